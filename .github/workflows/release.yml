# npm trusts this workflow by its file name. CONTRIBUTING.md has the steps that turn publishing on.
name: Release

on:
  push:
    branches: [main]

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    # Trusted publishing works only on GitHub's own runners.
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
      id-token: write # npm exchanges this OIDC token for the right to publish
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: pnpm/action-setup@v6
      # pnpm 10 publishes through npm. Trusted publishing needs npm 11.5.1, which Node has had since 24.5.
      - uses: actions/setup-node@v7
        with:
          node-version: ^24.5.0
      - run: pnpm install --frozen-lockfile
      # Do not set NPM_TOKEN: the action would then use it in place of OIDC.
      - name: Open the version pull request, or publish
        # Version 2 needs Changesets 3, which does not run on Node 20.
        uses: changesets/action@v1
        with:
          title: Version the packages
          commit: Version the packages
          publish: ${{ vars.PUBLISH_TO_NPM == 'true' && 'pnpm release' || '' }}
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
