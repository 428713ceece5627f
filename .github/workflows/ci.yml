name: CI

on:
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, because Ubuntu's packages of Chromium and Firefox are snaps.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
      # The container's user does not own the checkout, and the checks run git in it.
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The checks install the other versions of Node from conda-forge with it.
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: bash .ci/run
