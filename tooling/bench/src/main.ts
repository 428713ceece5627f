// `pnpm bench`. docs/benchmarks.md describes its arguments and the method.
import { execFileSync } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { installRuntimes, type Runtime } from '@x/runtimes';
import { drawChart } from './chart.js';
import { measureLoadTimes } from './load-times.js';
import { withSection } from './markdown.js';
import { raceOtherBuild } from './other-build.js';
import { type RacePlan, type RaceResult, race } from './race.js';
import { runScript } from './run-script.js';
import { formatSpread } from './spread.js';
import { type Standing, standingIn } from './standing.js';
import { absentPeers, peerTable, runtimeTable, speedTable } from './tables.js';
import type { Workload } from './workload.js';
import { workloads } from './workloads/index.js';

const ROOT = new URL('../../../', import.meta.url);
const HEADLINE_RUNTIME = 'node26';
const STREAM_MEASUREMENTS = ['streams', 'downloads', 'retention', 'uploads', 'exports', 'partial-json'];

const OTHER_RUNTIMES = ['node24', 'bun', 'deno'];
const FEWEST_PUBLISHED_RUNS = 3;

const FULL: RacePlan = { processes: 2, fewestRounds: 6, roundsTimeMs: 2000, withFloor: true, keepSlowPeers: false };
const BRIEF: RacePlan = { processes: 1, fewestRounds: 4, roundsTimeMs: 2000, withFloor: false, keepSlowPeers: false };
const EVERY_PEER: RacePlan = { ...FULL, withFloor: false, keepSlowPeers: true };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    update: { type: 'boolean' },
    scaling: { type: 'boolean' },
    load: { type: 'boolean' },
    peers: { type: 'boolean' },
    against: { type: 'string' },
    runtime: { type: 'string', default: HEADLINE_RUNTIME },
    runs: { type: 'string', default: `${FEWEST_PUBLISHED_RUNS}` },
  },
});
const runCount = Number(values.runs);
const fewestRuns = values.update ? FEWEST_PUBLISHED_RUNS : 1;
if (!Number.isInteger(runCount) || runCount < fewestRuns) {
  throw new RangeError(`--runs must be a whole number, ${fewestRuns} or more, not ${values.runs}`);
}
const runtimes = await installRuntimes();

function runtimeNamed(wanted: string): Runtime {
  const runtime = runtimes.find(({ name }) => name.toLowerCase().replace(' ', '').startsWith(wanted));
  if (!runtime)
    throw new RangeError(`${wanted} is not installed. The runtimes are node26, node24, node20, bun and deno`);
  return runtime;
}

/** Each run goes through all the workloads, so that one busy minute on the machine cannot spoil every run of a row. */
async function raceAll(chosen: readonly Workload[], runtime: Runtime, plan: RacePlan): Promise<Standing[]> {
  const results: RaceResult[] = [];
  for (let run = 1; run <= runCount; run++) {
    for (const workload of chosen) {
      const result = await race(workload, [runtime.program, ...runtime.flags], plan);
      const { ratio, peer } = standingIn([result]);
      console.error(`${runtime.name}, run ${run}, ${workload.id}: ${formatSpread(ratio)} (${peer})`);
      for (const [peer, why] of result.failures) console.error(`  ${peer} did not run: ${why}`);
      results.push(result);
    }
  }
  return chosen.map((workload) => standingIn(results.filter((result) => result.workload === workload)));
}

function measureScaling(names: readonly string[], { program }: Runtime): string {
  return names.map((name) => runScript(program, 'scaling-process.js', name)).join('\n\n');
}

/** What measures each section of docs/benchmarks.md, and gives its text. */
const SECTIONS: Readonly<Record<string, (headline: Runtime) => string | Promise<string>>> = {
  async speed(headline) {
    const standings = await raceAll(workloads, headline, FULL);
    await writeFile(new URL('docs/benchmarks.svg', ROOT), drawChart(standings, headline.name));
    const machine = `${headline.name}, ${process.platform}, ${cpus().length} cores (${cpus()[0]?.model.trim()})`;
    return `${speedTable(standings)}\n\nMeasured in ${runCount} runs on ${machine}. ${absentPeers(new Map([[headline.name, standings]]))}`;
  },
  load: (headline) => measureLoadTimes(headline.program, runCount),
  streams: (headline) => measureScaling(STREAM_MEASUREMENTS, headline),
  maps: (headline) => measureScaling(['maps'], headline),
  redis: (headline) => measureScaling(['redis'], headline),
  async runtimes() {
    const others = new Map<string, Standing[]>();
    for (const runtime of OTHER_RUNTIMES.map(runtimeNamed)) {
      others.set(runtime.name, await raceAll(workloads, runtime, BRIEF));
    }
    return `${runtimeTable(others)}\n\n${absentPeers(others)}`;
  },
};

/** Each section is saved as soon as it is measured, so a failure in a later one loses nothing. */
async function updateDocs(names: readonly string[]): Promise<void> {
  if (!names.every((name) => name in SECTIONS))
    throw new RangeError(`Choose from: ${Object.keys(SECTIONS).join(', ')}`);
  const path = new URL('docs/benchmarks.md', ROOT);
  for (const [name, measure] of Object.entries(SECTIONS)) {
    if (names.length > 0 && !names.includes(name)) continue;
    const start = performance.now();
    const text = await measure(runtimeNamed(HEADLINE_RUNTIME));
    await writeFile(path, withSection(await readFile(path, 'utf8'), name, text.trim()));
    execFileSync('node_modules/.bin/biome', ['format', '--write', 'docs/benchmarks.md'], { cwd: ROOT });
    console.error(`Updated "${name}" in ${Math.round((performance.now() - start) / 1000)} s`);
  }
}

function workloadsStartingWith(prefixes: readonly string[]): readonly Workload[] {
  const chosen = workloads.filter(({ id }) => prefixes.length === 0 || prefixes.some((name) => id.startsWith(name)));
  if (chosen.length === 0) throw new RangeError(`Choose from: ${workloads.map(({ id }) => id).join(', ')}`);
  return chosen;
}

const runtime = runtimeNamed(values.runtime);
if (values.update) {
  await updateDocs(positionals);
} else if (values.scaling) {
  console.log(
    measureScaling(
      positionals.length > 0 ? positionals : [...STREAM_MEASUREMENTS, 'maps', 'redis'],
      runtimeNamed(HEADLINE_RUNTIME),
    ),
  );
} else if (values.load) {
  console.log(measureLoadTimes(runtimeNamed(HEADLINE_RUNTIME).program, runCount));
} else if (values.against) {
  const command = [runtime.program, ...runtime.flags];
  console.log(await raceOtherBuild(values.against, workloadsStartingWith(positionals), command, runCount));
} else if (values.peers) {
  console.log(peerTable(await raceAll(workloadsStartingWith(positionals), runtime, EVERY_PEER)));
} else {
  console.log(speedTable(await raceAll(workloadsStartingWith(positionals), runtime, FULL)));
  if (positionals.length === 0 && values.runtime === HEADLINE_RUNTIME)
    console.log(`\n${measureLoadTimes(runtime.program, runCount)}`);
}
