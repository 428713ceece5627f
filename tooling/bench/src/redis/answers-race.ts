import { execFile } from 'node:child_process';
import process from 'node:process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { table } from '../markdown.js';
import { inMs, quantile, RUNS } from './figures.js';
import { withRedis } from './redis-server.js';

const PEERS = { 'resumable-stream': 'No', 'assistant-stream': 'Yes' };
const PROGRAM = fileURLToPath(new URL('answers-process.js', import.meta.url));

function timeOf(name: string): Promise<number> {
  return withRedis(async ({ url }) =>
    Number((await promisify(execFile)(process.execPath, [PROGRAM, name, url])).stdout),
  );
}

export async function raceAnswers(): Promise<string> {
  const runs: Record<string, number>[] = [];
  for (let run = 0; run < RUNS; run++) {
    const times: Record<string, number> = {};
    for (const name of ['ours', ...Object.keys(PEERS)]) times[name] = await timeOf(name);
    runs.push(times);
  }
  const time = (name: string): string =>
    inMs(
      quantile(
        runs.map((times) => times[name] as number),
        0.5,
      ),
    );
  const rows = Object.entries(PEERS).map(([name, isStored]) => {
    const ratios = runs.map((times) => (times[name] as number) / (times.ours as number));
    const [median, low, high] = [quantile(ratios, 0.5), Math.min(...ratios), Math.max(...ratios)].map((ratio) =>
      ratio.toFixed(2),
    );
    return [name, isStored, time(name), `${median}× (${low}–${high})`];
  });
  return [
    '**200 answers of 250 tokens,** each produced through one connection and followed through another. Each answer gives one token in each turn of the event loop.',
    table(
      ['Package', 'Stores the tokens', 'Time', 'Our speed over its'],
      [['`ResumableStreams`', 'Yes', time('ours'), ''], ...rows],
    ),
  ].join('\n\n');
}
