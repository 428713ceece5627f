// Each of two server processes produces half of the answers, and sends the other half to their clients.
import { setTimeout as sleep } from 'node:timers/promises';
import { table, withCommas } from '../markdown.js';
import { type Crowd, withCrowd } from './crowd.js';
import { inKib, inMs, mediansOf, numbered, quantile } from './figures.js';
import { type RedisServer, withRedis } from './redis-server.js';
import { type Server, withServers } from './server.js';

const ANSWERS = 10_000;
/** Two cores cannot carry 20 tokens a second for all of them, so the others are running but silent. */
const TALKING = 200;
const TOKENS = 100;
const PAUSE_MS = 50;
const IDLE_MS = 3400;

const sum = async (values: Promise<number>[]): Promise<number> => (await Promise.all(values)).reduce((a, b) => a + b);

async function measure(servers: readonly Server[], crowd: Crowd, redis: RedisServer): Promise<Record<string, number>> {
  const memory = (): Promise<number> => sum(servers.map((server) => server.order('liveBytes')));
  const usage = async (): Promise<{ commands: number; redisCpu: number; cpu: number; at: number }> => ({
    commands: await redis.info('total_commands_processed'),
    redisCpu: await redis.cpuSeconds(),
    cpu: await sum(servers.map((server) => server.order('cpuSeconds'))),
    at: performance.now(),
  });
  const idsOf = (n: number, count: number): string[] => numbered(`${n % 2}-`, count / 2);
  const talk = (tokens: number, delays?: number[]): Promise<unknown> =>
    Promise.all([
      crowd.receive(TALKING * tokens, delays),
      ...servers.map((server, n) => server.order('talk', idsOf(n, TALKING), tokens, PAUSE_MS)),
    ]);

  const emptyBytes = await memory();
  await Promise.all(servers.map((server, n) => server.order('start', idsOf(n, ANSWERS))));
  for (const [n, { port }] of servers.entries())
    await crowd.join(
      port,
      idsOf(n + 1, ANSWERS).map((path) => ({ path })),
    );
  const bytes = ((await memory()) - emptyBytes) / ANSWERS;
  await talk(20);
  await sleep(500);

  const start = await usage();
  await sleep(IDLE_MS);
  const idle = await usage();
  const storedBytes = await redis.info('used_memory');
  const delays: number[] = [];
  await talk(TOKENS, delays);
  const busy = await usage();
  /** What the tokens cost, beyond what the silent answers cost in the same time. */
  const perToken = (name: 'commands' | 'redisCpu' | 'cpu'): number =>
    (busy[name] - idle[name] - ((idle[name] - start[name]) * (busy.at - idle.at)) / (idle.at - start.at)) /
    delays.length;
  return {
    connections: ((await redis.info('connected_clients')) - 1) / servers.length,
    bytes,
    median: quantile(delays, 0.5),
    slowest: quantile(delays, 0.99),
    idleCommands: ((idle.commands - start.commands) * 1000) / (idle.at - start.at) / ANSWERS,
    commands: perToken('commands'),
    redisMicroseconds: perToken('redisCpu') * 1e6,
    microseconds: perToken('cpu') * 1e6,
    storedBytes: ((await redis.info('used_memory')) - storedBytes) / delays.length,
  };
}

export async function measureManyAnswers(): Promise<string> {
  const [figures = {}] = await mediansOf([
    () =>
      withRedis((redis) =>
        withServers(2, 'ResumableStreams', redis.url, (servers) =>
          withCrowd((crowd) => measure(servers, crowd, redis)),
        ),
      ),
  ]);
  const figure = (name: string): number => figures[name] ?? Number.NaN;
  return [
    `**${withCommas(ANSWERS)} running answers on two processes,** each with a client on the other process. ${TALKING} of them give 20 tokens a second, and the rest are silent, as this machine cannot carry them all at that pace.`,
    table(
      ['Figure', 'Value'],
      [
        ['Connections to Redis for each process', `${figure('connections')}`],
        ["Memory for each answer, with its client's connection", inKib(figure('bytes'))],
        [
          'Delay from producer to client: median, 99th percentile',
          `${inMs(figure('median'))}, ${inMs(figure('slowest'))}`,
        ],
        ["Redis's commands for each token, with those inside the script", figure('commands').toFixed(1)],
        ["Redis's commands a second for a silent answer", figure('idleCommands').toFixed(1)],
        [
          'CPU for each token: Redis, both servers',
          `${figure('redisMicroseconds').toFixed(0)} µs, ${figure('microseconds').toFixed(0)} µs`,
        ],
        ["Redis's memory for each token", `${figure('storedBytes').toFixed(0)} bytes`],
      ],
    ),
  ].join('\n\n');
}
