packages:
  - packages/*
  - tooling/*

# Lets `pnpm start` and `pnpm test` work in a fresh clone.
verifyDepsBeforeRun: install

catalog:
  "@types/node": ^20.19.0
  fast-check: ^4.3.0
  typescript: ^7.1.2
  vitest: ^4.1.12

# Its binary comes in an optional dependency; the script only checks that.
ignoredBuiltDependencies:
  - esbuild
