// Runs one contestant: a timed pass for each line on standard input, and a line of JSON back.
import process from 'node:process';
import { createInterface } from 'node:readline';
import { contestantsOf } from './workload.js';
import { workloads } from './workloads/index.js';

const [id, name = ''] = process.argv.slice(2);
const workload = workloads.find((candidate) => candidate.id === id);
const prepare = workload && contestantsOf(workload)[name];
if (!prepare) throw new RangeError(`No contestant "${name}" in workload "${id}"`);

const pass = await prepare();
for await (const _request of createInterface({ input: process.stdin })) {
  const start = performance.now();
  const checksum = await pass();
  console.log(JSON.stringify({ ms: performance.now() - start, checksum }));
}
