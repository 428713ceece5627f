version: 2
updates:
  - package-ecosystem: npm
    # The site and the example app have lock files of their own.
    directories: [/, /site, /examples/next-app]
    schedule:
      interval: monthly
    # A bad release is usually withdrawn within days.
    cooldown:
      default-days: 7
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # The example app takes these from this repository.
      - dependency-name: "@x/*"
      # The types must be those of the oldest Node that we support. Changesets 3 and openai 7 need Node 22.
      - dependency-name: "@types/node"
        update-types: [version-update:semver-major]
      - dependency-name: "@changesets/cli"
        update-types: [version-update:semver-major]
      - dependency-name: openai
        update-types: [version-update:semver-major]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    groups:
      actions:
        patterns: ["*"]
    ignore:
      # Its version 2 needs Changesets 3.
      - dependency-name: changesets/action
        update-types: [version-update:semver-major]
