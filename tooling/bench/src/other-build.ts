// Races this checkout's build against that of another checkout, such as the last release.
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { table } from './markdown.js';
import { OTHER_BUILD, type RacePlan, type RaceResult, race } from './race.js';
import { formatSpread, verdictOf } from './spread.js';
import { standingIn } from './standing.js';
import type { Workload } from './workload.js';

const BENCH = fileURLToPath(new URL('../', import.meta.url));
const PACKAGES = join(BENCH, '../../packages');

const PLAN: RacePlan = { processes: 1, fewestRounds: 5, roundsTimeMs: 1000, withFloor: false, keepSlowPeers: true };
/** Between equal builds, one row in eight loses three runs of three. So a row that looks slower gets this many more. */
const CONFIRMING_RUNS = 4;
const SUSPECT_RATIO = 0.95;

/** A table of this build's speed over the other's, and a list of the rows that the other cannot run. */
export async function raceOtherBuild(
  checkout: string,
  workloads: readonly Workload[],
  runtime: readonly string[],
  runs: number,
): Promise<string> {
  // Inside this package, so that the scripts still find the peers.
  const scripts = await mkdtemp(join(BENCH, 'scratch-'));
  try {
    await cp(join(BENCH, 'dist'), scripts, { recursive: true });
    for (const name of await readdir(PACKAGES)) await linkPackage(name, checkout, scripts);
    const rows: string[][] = [];
    const absent: string[] = [];
    for (const workload of workloads) {
      const results = await raceRow(workload, runtime, { ...PLAN, otherScripts: scripts }, runs);
      const failure = results.at(-1)?.failures.get(OTHER_BUILD);
      if (failure === undefined) rows.push(rowOf(results));
      else absent.push(`- ${workload.id}: ${failure}`);
      console.error(failure === undefined ? rows.at(-1)?.join(', ') : `${workload.id}: not run`);
    }
    const ratios = table(['Row', 'This build', 'The other', 'Ratio', 'Runs'], rows);
    return absent.length > 0 ? `${ratios}\n\nThe other build cannot run these rows:\n\n${absent.join('\n')}` : ratios;
  } finally {
    await rm(scripts, { recursive: true });
  }
}

/** It stops at a run in which the other build fails. */
async function raceRow(
  workload: Workload,
  runtime: readonly string[],
  plan: RacePlan,
  runs: number,
): Promise<RaceResult[]> {
  const duel: Workload = { ...workload, peers: { [OTHER_BUILD]: workload.ours } };
  const results: RaceResult[] = [];
  for (let wanted = runs; results.length < wanted; ) {
    const result = await race(duel, runtime, plan);
    results.push(result);
    if (result.failures.size > 0) break;
    if (results.length !== runs) continue;
    const { ratio } = standingIn(results);
    if (verdictOf(ratio) === 'loss' || ratio.median < SUSPECT_RATIO) wanted += CONFIRMING_RUNS;
  }
  return results;
}

function rowOf(results: readonly RaceResult[]): string[] {
  const { workload, ourMs, peerMs, ratio } = standingIn(results);
  const text = formatSpread(ratio);
  const marked = verdictOf(ratio) === 'loss' ? `**${text}, slower**` : text;
  return [workload.id, `${ourMs.toFixed(1)} ms`, `${peerMs.toFixed(1)} ms`, marked, `${ratio.runs}`];
}

/**
 * Makes a package beside the scripts that exports the other checkout's bundles. A name that only this build has is
 * exported as `undefined`, so that every script still loads, and only the rows that use the name fail.
 */
async function linkPackage(folder: string, checkout: string, scripts: string): Promise<void> {
  const { name, exports = {} } = JSON.parse(await readFile(join(PACKAGES, folder, 'package.json'), 'utf8'));
  const target = join(scripts, 'node_modules', name);
  const links: Record<string, string> = {};
  await mkdir(target, { recursive: true });
  for (const [subpath, { default: bundle }] of Object.entries<{ default?: string }>(exports)) {
    if (!bundle) continue;
    const theirPath = resolve(checkout, 'packages', folder, bundle);
    const exists = existsSync(theirPath);
    if (!exists && subpath === '.') throw new Error(`${theirPath} is missing. Run "pnpm build" in that checkout`);
    const ours = await import(pathToFileURL(join(PACKAGES, folder, bundle)).href);
    const theirs = exists ? await import(pathToFileURL(theirPath).href) : {};
    const lines = Object.keys(ours).map((key) =>
      key in theirs
        ? `export { ${key} } from ${JSON.stringify(pathToFileURL(theirPath))};`
        : `export const ${key} = undefined;`,
    );
    const file = `./entry-${Object.keys(links).length}.js`;
    links[subpath] = file;
    await writeFile(join(target, file), lines.join('\n'));
  }
  await writeFile(join(target, 'package.json'), JSON.stringify({ name, type: 'module', exports: links }));
}
