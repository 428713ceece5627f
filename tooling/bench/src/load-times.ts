import { table } from './markdown.js';
import { runScript } from './run-script.js';
import { spreadOf } from './spread.js';

/** A parser in one small file, which is about the least that an import can cost. */
const BASELINE = 'eventsource-parser';
const MODULES = [
  BASELINE,
  '@x/chunked-input',
  '@x/chunked-input/mini',
  '@x/chunked-output',
  '@x/partial-json',
  '@x/media-type',
  '@x/multivalued',
  '@x/hashmap-core',
];
const ROUNDS = 10;

/** A table of the time to import each package, with its siblings, in a new process. */
export function measureLoadTimes(node: string, runCount: number): string {
  const runs = Array.from({ length: runCount }, () => bestTimes(node));
  const rows = MODULES.map((name) => {
    const ms = spreadOf(runs.map((best) => best.get(name) as number)).median;
    const { median, low, high } = spreadOf(
      runs.map((best) => (best.get(name) as number) / (best.get(BASELINE) as number)),
    );
    const range = name === BASELINE ? '' : ` (${low.toFixed(1)}–${high.toFixed(1)})`;
    return [`\`${name}\``, `${ms.toFixed(1)} ms`, `${median.toFixed(1)}×${range}`];
  });
  return table(['Import', 'Time', `Over ${BASELINE}'s`], rows);
}

function bestTimes(node: string): Map<string, number> {
  const best = new Map<string, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of MODULES) {
      best.set(name, Math.min(Number(runScript(node, 'load-process.js', name)), best.get(name) ?? Infinity));
    }
  }
  return best;
}
