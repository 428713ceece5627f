import { join } from 'node:path';
import { installTool } from './install-tool.js';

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

/** Node 20 first, then the others. Each comes from npm. */
export async function installRuntimes(): Promise<Runtime[]> {
  const runtimes: Runtime[] = [];
  for (const { title, command, version, flags } of RUNTIMES) {
    const program = join(await installTool(`${command}@${version}`), '.bin', command);
    runtimes.push({ name: `${title} ${version}`, program, flags });
  }
  return runtimes;
}
