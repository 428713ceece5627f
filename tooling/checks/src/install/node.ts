import { join } from 'node:path';
import { installTool } from '@x/runtimes';
import { expectOutput, run } from '../workspace.js';

/** Node learnt to `require` an ES module in 20.19. Before that, `require` gets the CommonJS copy. */
const COPIES_BY_VERSION = { '20.0.0': 2, '20.19.0': 1, '24.21.0': 1 };

export async function checkNode(project: string): Promise<void> {
  for (const [version, copies] of Object.entries(COPIES_BY_VERSION)) {
    const node = join(await installTool(`node@${version}`), '.bin/node');
    expectOutput(await run(project, node, 'both-ways.cjs'), `a b\na b\ncopies: ${copies}\n`);
    console.log(`  Node ${version}: import and require work, and load ${copies === 1 ? 'one copy' : 'a copy each'}`);
  }
}
