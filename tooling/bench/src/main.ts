import { race } from './race.js';
import { workloads } from './workloads/index.js';

const prefixes = process.argv.slice(2);
for (const workload of workloads) {
  if (prefixes.length > 0 && !prefixes.some((prefix) => workload.id.startsWith(prefix))) continue;
  const { best, failures } = await race(workload, [process.execPath], 12);
  const fastest = Math.min(...Object.keys(workload.peers).map((name) => best.get(name) ?? Infinity));
  console.log(`${workload.id}: ${(fastest / (best.get('ours') ?? NaN)).toFixed(2)}× (target ${workload.target}×)`);
  for (const [name, ms] of best) console.log(`  ${name}: ${ms.toFixed(1)} ms`);
  for (const [name, why] of failures) console.log(`  ${name}: did not run (${why})`);
}
