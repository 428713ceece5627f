import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { installRuntimes } from '@x/runtimes';
import { bundleSuite, expectSuiteToPass } from './portable-suite.js';
import { checkWorkerd } from './workerd.js';
import { CHECKS, inScratchFolder, run } from './workspace.js';

export async function checkRuntimes(): Promise<void> {
  await inScratchFolder(async (folder) => {
    await writeFile(join(folder, 'suite.js'), await bundleSuite('external'));
    const main = "import { runSuite } from './suite.js'; console.log(JSON.stringify(await runSuite(process.argv[2])));";
    await writeFile(join(folder, 'main.js'), main);
    for (const { name, program, flags } of await installRuntimes()) {
      await expectSuiteToPass(name, async (origin) =>
        JSON.parse(await run(folder, program, ...flags, 'main.js', origin)),
      );
    }
  }, CHECKS);
  await checkWorkerd();
}
