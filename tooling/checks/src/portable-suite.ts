import { build } from 'esbuild';
import { liveServer } from './live-server.js';
import { whileServing } from './serving.js';
import { CHECKS, failIfAny } from './workspace.js';

export interface SuiteReport {
  readonly streamCases: number;
  readonly samples: number;
  readonly faults: readonly string[];
}

/** The suite as one module. A server runtime is left to load the packages itself, as it would a user's. */
export async function bundleSuite(packages: 'bundle' | 'external', format: 'esm' | 'cjs' = 'esm'): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: CHECKS,
    entryPoints: ['portable/suite.js'],
    bundle: true,
    packages,
    format,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

export function expectSuiteToPass(runtime: string, runSuite: (origin: string) => Promise<SuiteReport>): Promise<void> {
  return whileServing(liveServer(), async (origin) => {
    const { streamCases, samples, faults } = await runSuite(origin);
    failIfAny(faults.map((fault) => `${runtime}: ${fault}`));
    console.log(`  ${runtime}: ${streamCases} stream cases at every split, and ${samples} other tests`);
  });
}
