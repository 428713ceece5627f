// Two server processes share 1,000 clients, and every client gets every event. Through Redis, each process publishes
// half of the bursts. With a `Broadcaster` in each, which share nothing, each has to broadcast all of them.
// A burst has the same size in all, because the cost is mostly one write to each client for each burst.
import { setTimeout as sleep } from 'node:timers/promises';
import { table, withCommas } from '../markdown.js';
import { type Crowd, withCrowd } from './crowd.js';
import { inMib, inMs, mediansOf, quantile } from './figures.js';
import { withRedis } from './redis-server.js';
import { type Server, withServers } from './server.js';
import type { Bursts, Kind } from './server-process.js';

const KINDS: readonly Kind[] = ['Channels', 'RedisBroadcaster', 'Broadcaster'];
const CLIENTS = 1000;
const ROUNDS = 3;
const TURNS = 30;
const PACED: Bursts = { turns: 10, eventsPerTurn: 1, pauseMs: 100 };
/** Enough to fill the history. Memory is measured after one of these, and after ten. */
const BULK: Bursts = { turns: 4, eventsPerTurn: 250, pauseMs: 0 };

type Figures = Record<'singly' | 'inTens' | 'delayMs' | 'earlyBytes' | 'lateBytes', number>;

async function measure(kind: Kind, servers: readonly Server[], crowd: Crowd): Promise<Figures> {
  async function send(bursts: Bursts, delays?: number[]): Promise<void> {
    const { turns, eventsPerTurn, pauseMs } = bursts;
    const received = crowd.receive(turns * eventsPerTurn * CLIENTS, delays);
    const half: Bursts = { turns: turns / 2, eventsPerTurn, pauseMs: pauseMs * 2 };
    const sending = servers.map(async (server, n) => {
      if (kind === 'Broadcaster') return server.order('publish', ['prices'], bursts);
      await sleep(n * pauseMs);
      return server.order('publish', ['prices'], half);
    });
    await Promise.all([received, ...sending]);
  }
  async function rate(eventsPerTurn: number): Promise<number> {
    const rates: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      const start = performance.now();
      await send({ turns: TURNS, eventsPerTurn, pauseMs: 0 });
      rates.push((TURNS * eventsPerTurn * 1000) / (performance.now() - start));
    }
    return quantile(rates, 0.5);
  }
  const memory = async (): Promise<number> =>
    Math.max(...(await Promise.all(servers.map((server) => server.order('liveBytes')))));

  for (const { port } of servers) await crowd.join(port, Array(CLIENTS / servers.length).fill({ path: 'prices' }));
  await send(BULK);
  const earlyBytes = await memory();
  for (let n = 1; n < 10; n++) await send(BULK);
  const lateBytes = await memory();
  const [singly, inTens] = [await rate(1), await rate(10)];
  const delays: number[] = [];
  await send(PACED, delays);
  return { singly, inTens, delayMs: quantile(delays, 0.5), earlyBytes, lateBytes };
}

export async function measureFanOut(): Promise<string> {
  const run = (kind: Kind) => (): Promise<Figures> =>
    withRedis(({ url }) => withServers(2, kind, url, (servers) => withCrowd((crowd) => measure(kind, servers, crowd))));
  const rows = (await mediansOf(KINDS.map(run))).map(({ singly, inTens, delayMs, earlyBytes, lateBytes }, n) => [
    KINDS[n] === 'Broadcaster' ? 'A `Broadcaster` in each process' : `\`${KINDS[n]}\``,
    ...[singly, inTens].map((rate) => withCommas(Math.round(rate))),
    inMs(delayMs),
    `${inMib(earlyBytes)}, ${inMib(lateBytes)}`,
  ]);
  return [
    `**One channel to ${withCommas(CLIENTS)} clients on two processes.** A rate is events a second, in awaited bursts. The delay to a client is the median at 10 events a second. Memory is one process's, after 1,000 events and after 10,000.`,
    table(['Sent through', 'Bursts of 1', 'Bursts of 10', 'Delay', 'Memory'], rows),
  ].join('\n\n');
}
