import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { installTool } from '@x/runtimes';
import { bundleSuite, expectSuiteToPass } from './portable-suite.js';
import { inScratchFolder, run } from './workspace.js';

const VERSION = '1.20261117.1';

/** Node's APIs differ by date and by flag, and the libraries use them where they find them. */
const SETTINGS = [
  { date: '2024-01-01', flags: [] },
  { date: '2025-10-01', flags: ['nodejs_compat'] },
  { date: '2026-11-17', flags: [] },
];

const MAIN = `import { runSuite } from './suite.js';
export default { test: async (_, { origin }) => console.log(JSON.stringify(await runSuite(origin))) };`;

/** The worker listens on nothing, and each `fetch` of its own goes to the suite's server. */
function configOf(origin: string, date: string, flags: readonly string[]): string {
  return `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "server", external = (address = "${new URL(origin).host}", http = ())),
  (name = "suite", worker = (
    modules = [(name = "main.js", esModule = embed "main.js"), (name = "suite.js", esModule = embed "suite.js")],
    bindings = [(name = "origin", text = "${origin}")],
    globalOutbound = "server",
    compatibilityDate = "${date}",
    compatibilityFlags = ${JSON.stringify(flags)},
  )),
]);`;
}

export function checkWorkerd(): Promise<void> {
  return inScratchFolder(async (folder) => {
    const workerd = join(await installTool(`workerd@${VERSION}`), '.bin/workerd');
    await writeFile(join(folder, 'suite.js'), await bundleSuite('bundle'));
    await writeFile(join(folder, 'main.js'), MAIN);
    for (const { date, flags } of SETTINGS) {
      await expectSuiteToPass(`workerd ${VERSION} (${[date, ...flags].join(', ')})`, async (origin) => {
        await writeFile(join(folder, 'config.capnp'), configOf(origin, date, flags));
        return JSON.parse(await run(folder, workerd, 'test', 'config.capnp', 'suite'));
      });
    }
  });
}
