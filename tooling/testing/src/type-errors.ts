import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const TSC = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin', 'tsc');

/** What the compiler says of a user's program under the given `lib`: an empty string when it type-checks. */
export function typeErrors(program: URL, lib: string = 'es2022,dom,dom.iterable'): string {
  const flags = ['--ignoreConfig', '--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022', '--lib', lib];
  const { status, stdout, stderr } = spawnSync(process.execPath, [TSC, ...flags, fileURLToPath(program)], {
    encoding: 'utf8',
  });
  return status === 0 ? '' : `tsc exited with ${status}\n${stdout}${stderr}`;
}
