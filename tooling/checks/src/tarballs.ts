import { existsSync } from 'node:fs';
import { cp, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CHECKS, COMPILERS, failIfAny, inScratchFolder, LIBRARIES, PACKAGES, ROOT, run } from './workspace.js';

const REQUIRED_FILES = ['package.json', 'README.md', 'LICENSE'];
const ALLOWED_FILE =
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|bin\/.+\.js|src\/.+(?<!\.test)\.ts|dist\/.+\.(js|d\.ts)(\.map)?)$/;

/** Packs every package, and uses the tarballs as a user would, outside the checkout. */
export function checkTarballs(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const tarballs = new Map(PACKAGES.map((name) => [name, join(folder, `${name}.tgz`)]));
    for (const [name, tarball] of tarballs) {
      await run(join(ROOT, 'packages', name), 'pnpm', 'pack', '--out', tarball);
      await run(CHECKS, 'node_modules/.bin/publint', '--strict', tarball);
      if (LIBRARIES.includes(name)) await run(CHECKS, 'node_modules/.bin/attw', '--profile', 'esm-only', tarball);
    }
    console.log('  publint and arethetypeswrong pass');

    await cp(join(CHECKS, 'consumer'), folder, { recursive: true });
    await writeFile(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...(await librariesOfCommand()));
    // Offline, so that a sibling can come only from its tarball.
    await run(folder, 'npm', 'install', '--offline', '--no-audit', '--no-fund', ...tarballs.values());
    for (const name of PACKAGES) failIfAny(await faultsInFiles(join(folder, 'node_modules/@x', name)));
    console.log('  npm installs them, with no stray file, and their source maps resolve');

    for (const [compiler, tsc] of Object.entries(COMPILERS)) {
      await run(folder, 'node', tsc, '--project', '.');
      await run(folder, 'node', tsc, '--project', '.', '--noEmit', '--module', 'preserve');
      expectOutput(await run(folder, 'node', 'program.js'), 'application/x-ndjson 2 3,4\n');
      console.log(`  a program compiles with ${compiler}, and runs`);
    }
    expectOutput(await run(folder, 'node', 'require.cjs'), 'a b\n');
    await writeFile(join(folder, 'rows.ndjson'), '{"id":9007199254740993}\r\n');
    expectOutput(await run(folder, 'node_modules/.bin/chunkcat', 'rows.ndjson'), '{"id":9007199254740993}\n');
    console.log('  require() and chunkcat work');
  });
}

/** What chunkcat needs from the registry. No other package may need anything. */
async function librariesOfCommand(): Promise<string[]> {
  const { dependencies } = JSON.parse(await readFile(join(ROOT, 'packages/chunked-cli/package.json'), 'utf8'));
  const specifiers = Object.entries(dependencies).map(([name, range]) => `${name}@${range}`);
  return specifiers.filter((specifier) => !specifier.startsWith('@x/'));
}

async function faultsInFiles(folder: string): Promise<string[]> {
  const files = (await readdir(folder, { recursive: true })).filter((path) => /\.|LICENSE/.test(path));
  const faults = [
    ...REQUIRED_FILES.filter((file) => !files.includes(file)).map((file) => `${file} is missing`),
    ...files.filter((file) => !ALLOWED_FILE.test(file)).map((file) => `${file} should not be packed`),
  ];
  for (const map of files.filter((file) => file.endsWith('.map'))) {
    const { sources }: { sources: string[] } = JSON.parse(await readFile(join(folder, map), 'utf8'));
    const isResolved = sources.every((source) => existsSync(join(folder, dirname(map), source)));
    if (!isResolved) faults.push(`${map} names a source that is not packed`);
  }
  return faults.map((fault) => `${folder}: ${fault}`);
}

function expectOutput(actual: string, wanted: string): void {
  if (actual !== wanted) throw new Error(`The output was ${JSON.stringify(actual)}, not ${JSON.stringify(wanted)}`);
}
