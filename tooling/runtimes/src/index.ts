import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export interface Runtime {
  /** With its version. */
  readonly name: string;
  readonly program: string;
  /** What goes before the script's path. */
  readonly flags: readonly string[];
}

const RUNTIMES = [
  { title: 'Node', command: 'node', version: '20.20.2', flags: [] },
  { title: 'Node', command: 'node', version: '24.21.0', flags: [] },
  { title: 'Bun', command: 'bun', version: '1.5.0', flags: ['--no-install'] },
  {
    title: 'Deno',
    command: 'deno',
    version: '2.9.6',
    flags: ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual'],
  },
];

// They are large, so they are fetched on first use, and not with the workspace's dependencies.
const CACHE = fileURLToPath(new URL('../node_modules/.cache', import.meta.url));

/** Node 20 first, then the others. Each comes from npm. */
export async function installRuntimes(): Promise<Runtime[]> {
  const runtimes: Runtime[] = [];
  for (const { title, command, version, flags } of RUNTIMES) {
    const prefix = join(CACHE, `${command}-${version}`);
    const program = join(prefix, 'node_modules/.bin', command);
    if (!existsSync(program)) {
      await mkdir(prefix, { recursive: true });
      await promisify(execFile)('npm', ['install', '--prefix', prefix, '--no-audit', `${command}@${version}`]);
    }
    runtimes.push({ name: `${title} ${version}`, program, flags });
  }
  return runtimes;
}
