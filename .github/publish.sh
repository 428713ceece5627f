#!/usr/bin/env bash
set -euo pipefail

# Provenance is refused unless a package names the repository that built it.
for directory in packages/*; do
  (cd "$directory" && npm pkg set repository.type=git repository.directory="$directory" \
    repository.url="git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git")
done
pnpm release
