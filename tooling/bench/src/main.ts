import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { installRuntimes, type Runtime } from '@x/runtimes';
import { drawChart } from './chart.js';
import { withSection } from './markdown.js';
import { race } from './race.js';
import { runScript } from './run-script.js';
import { type Standing, standingIn, times } from './standing.js';
import { absentPeers, runtimeTable, speedTable } from './tables.js';
import type { Workload } from './workload.js';
import { workloads } from './workloads/index.js';

const DOCS = new URL('../../../docs/', import.meta.url);
/** Best times differ from one process to the next, so each contestant gets several. */
const PROCESSES = 3;
const ROUNDS_PER_PROCESS = 8;
const STREAM_MEASUREMENTS = ['streams', 'uploads', 'partial-json'];

const runtimes = await installRuntimes();
const HEADLINE = runtimeNamed('node24');

function runtimeNamed(wanted: string): Runtime {
  const runtime = runtimes.find(({ name }) => name.toLowerCase().replace(' ', '').startsWith(wanted));
  if (!runtime) throw new RangeError('The runtime must be node24, node20, bun or deno');
  return runtime;
}

async function raceAll(chosen: readonly Workload[], { name, program, flags }: Runtime): Promise<Standing[]> {
  const standings: Standing[] = [];
  for (const workload of chosen) {
    const standing = standingIn(await race(workload, [program, ...flags], PROCESSES, ROUNDS_PER_PROCESS));
    console.error(`${name}, ${workload.id}: ${times(standing.ratio)}`);
    for (const [peer, why] of standing.failures) console.error(`  ${peer} did not run: ${why}`);
    standings.push(standing);
  }
  return standings;
}

function measureScaling(names: readonly string[]): string {
  return names.map((name) => runScript(HEADLINE.program, 'scaling-process.js', name)).join('\n\n');
}

async function updateDocs(): Promise<void> {
  const standings = await raceAll(workloads, HEADLINE);
  const others = new Map<string, Standing[]>();
  for (const runtime of runtimes) {
    if (runtime.name !== HEADLINE.name) others.set(runtime.name, await raceAll(workloads, runtime));
  }
  const machine = `${HEADLINE.name}, ${process.platform}, ${cpus().length} cores (${cpus()[0]?.model.trim()})`;
  const sections = {
    speed: `${speedTable(standings)}\n\nMeasured on ${machine}. ${absentPeers(new Map([[HEADLINE.name, standings]]))}`,
    runtimes: `${runtimeTable(others)}\n\n${absentPeers(others)}`,
    streams: measureScaling(STREAM_MEASUREMENTS),
    maps: measureScaling(['maps']),
  };
  const path = new URL('benchmarks.md', DOCS);
  let page = await readFile(path, 'utf8');
  for (const [name, text] of Object.entries(sections)) page = withSection(page, name, text.trim());
  await writeFile(path, page);
  await writeFile(new URL('benchmarks.svg', DOCS), drawChart(standings, HEADLINE.name));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    update: { type: 'boolean' },
    scaling: { type: 'boolean' },
    runtime: { type: 'string', default: 'node24' },
  },
});
if (values.update) await updateDocs();
else if (values.scaling)
  console.log(measureScaling(positionals.length > 0 ? positionals : [...STREAM_MEASUREMENTS, 'maps']));
else {
  const chosen = workloads.filter(
    ({ id }) => positionals.length === 0 || positionals.some((name) => id.startsWith(name)),
  );
  if (chosen.length === 0) throw new RangeError(`Choose from: ${workloads.map(({ id }) => id).join(', ')}`);
  console.log(speedTable(await raceAll(chosen, runtimeNamed(values.runtime))));
}
