// Vitest finds this file from each package.
import { join } from 'node:path';
import { entryPoints, packageFolders, ROOT } from './tooling/build/src/packages.js';

// A test that imports a sibling gets its source, so nothing has to be built first and watch mode sees every edit.
const alias = packageFolders()
  .flatMap(entryPoints)
  .map(({ specifier, source }) => ({ find: new RegExp(`^${specifier}$`), replacement: source }));

export default {
  resolve: { alias: [...alias, { find: '@x/runtimes', replacement: join(ROOT, 'tooling/runtimes/src/index.ts') }] },
  test: {
    globalSetup: join(ROOT, 'tooling/build/src/test-setup.js'),
    // The limit only catches a hang. A long property run has none.
    testTimeout: process.env.PROPERTY_FACTOR ? 0 : 60_000,
    coverage: { include: ['packages/*/src/**/*.ts'], reporter: ['text', 'html'], skipFull: true },
  },
};
