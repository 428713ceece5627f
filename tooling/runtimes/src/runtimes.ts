import { join } from 'node:path';
import process from 'node:process';
import { installTool } from './install-tool.js';
import { findNode } from './node.js';

export interface Runtime {
  /** With its version, such as `Bun 1.5.0`. */
  readonly name: string;
  readonly program: string;
  /** The arguments that go before the script's path. */
  readonly flags: readonly string[];
}

const NODE_VERSIONS = ['20', '24', '26'];

/** The makers of Bun and Deno publish them on npm. */
const FROM_NPM = [
  { title: 'Bun', command: 'bun', version: '1.5.0', flags: ['--no-install'] },
  {
    title: 'Deno',
    command: 'deno',
    version: '2.9.6',
    flags: ['run', '--allow-all', '--no-lock', '--node-modules-dir=manual'],
  },
];

/**
 * Node 20, 24 and 26, Bun and Deno, in that order. `pnpm test` must work with only one Node on the machine, so a Node
 * that cannot be found is left out with a warning. Where REQUIRE_SERVERS is set, as in CI, that is an error.
 */
export async function installRuntimes(): Promise<Runtime[]> {
  const runtimes: Runtime[] = [];
  for (const wanted of NODE_VERSIONS) {
    try {
      const { program, version } = await findNode(wanted);
      runtimes.push({ name: `Node ${version}`, program, flags: [] });
    } catch (error) {
      if (process.env.REQUIRE_SERVERS) throw error;
      console.warn(`SKIPPED: Node ${wanted}. ${(error as Error).message}`);
    }
  }
  for (const { title, command, version, flags } of FROM_NPM) {
    const program = join(await installTool(`${command}@${version}`), '.bin', command);
    runtimes.push({ name: `${title} ${version}`, program, flags });
  }
  return runtimes;
}
