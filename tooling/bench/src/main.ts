import { readFile, writeFile } from 'node:fs/promises';
import { cpus } from 'node:os';
import process from 'node:process';
import { parseArgs } from 'node:util';
import { installRuntimes, type Runtime } from '@x/runtimes';
import { drawChart } from './chart.js';
import { measureMaps } from './map-measurements.js';
import { withSection } from './markdown.js';
import { race } from './race.js';
import { type Standing, standingIn, times } from './standing.js';
import { measureStreams } from './stream-measurements.js';
import { absentPeers, runtimeTable, speedTable } from './tables.js';
import type { Workload } from './workload.js';
import { workloads } from './workloads/index.js';

const DOCS = new URL('../../../docs/', import.meta.url);
/** Best times differ from one process to the next, so each contestant gets several. */
const PROCESSES = 3;
const ROUNDS_PER_PROCESS = 8;

const THIS_NODE: Runtime = { name: `Node ${process.versions.node}`, program: process.execPath, flags: [] };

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

async function updateDocs(): Promise<void> {
  const standings = await raceAll(workloads, THIS_NODE);
  const others = new Map<string, Standing[]>();
  for (const runtime of await installRuntimes()) {
    if (runtime.name !== THIS_NODE.name) others.set(runtime.name, await raceAll(workloads, runtime));
  }
  const machine = `${THIS_NODE.name}, ${process.platform}, ${cpus().length} cores (${cpus()[0]?.model.trim()})`;
  const sections = {
    speed: `${speedTable(standings)}\n\nMeasured on ${machine}. ${absentPeers(new Map([[THIS_NODE.name, standings]]))}`,
    runtimes: `${runtimeTable(others)}\n\n${absentPeers(others)}`,
    streams: await measureStreams(),
    maps: await measureMaps(),
  };
  const path = new URL('benchmarks.md', DOCS);
  let page = await readFile(path, 'utf8');
  for (const [name, text] of Object.entries(sections)) page = withSection(page, name, text.trim());
  await writeFile(path, page);
  await writeFile(new URL('benchmarks.svg', DOCS), drawChart(standings, THIS_NODE.name));
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { update: { type: 'boolean' }, scaling: { type: 'boolean' } },
});
if (values.update) await updateDocs();
else if (values.scaling) console.log(`${await measureStreams()}\n\n${await measureMaps()}`);
else {
  const chosen = workloads.filter(
    ({ id }) => positionals.length === 0 || positionals.some((name) => id.startsWith(name)),
  );
  if (chosen.length === 0) throw new RangeError(`Choose from: ${workloads.map(({ id }) => id).join(', ')}`);
  console.log(speedTable(await raceAll(chosen, THIS_NODE)));
}
