// One server process with 5,000 clients, which are quiet or all reconnect at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { table, withCommas } from '../markdown.js';
import { type Crowd, withCrowd } from './crowd.js';
import { inKib, inMib, inMs, inPercent, mediansOf, numbered } from './figures.js';
import { type RedisServer, withRedis } from './redis-server.js';
import { type Server, withServers } from './server.js';
import type { Kind } from './server-process.js';

const USERS = numbered('user:', 5000);
const USERS_AND_NEWS = USERS.map((name) => `${name},news`);
/** One period of the keep-alive comments, which are most of the work. */
const QUIET_SECONDS = 15;
const MISSED = 500;

const STORMS: readonly { title: string; kind: Kind; paths: readonly string[]; busy: readonly string[] }[] = [
  { title: '`Channels`, behind in the shared channel', kind: 'Channels', paths: USERS_AND_NEWS, busy: ['news'] },
  { title: '`Channels`, each behind in its own', kind: 'Channels', paths: USERS_AND_NEWS, busy: USERS },
  { title: '`RedisBroadcaster`', kind: 'RedisBroadcaster', paths: USERS, busy: [''] },
  { title: 'node:http alone, writing one ready buffer', kind: 'node:http', paths: USERS, busy: [''] },
];

function withOneServer<Result>(
  kind: Kind,
  work: (server: Server, crowd: Crowd, redis: RedisServer) => Promise<Result>,
): Promise<Result> {
  return withRedis((redis) =>
    withServers(1, kind, redis.url, ([server]) => withCrowd((crowd) => work(server as Server, crowd, redis))),
  );
}

export async function measureQuietUsers(): Promise<string> {
  const rows = await mediansOf([
    () =>
      withOneServer('Channels', async (server, crowd, redis) => {
        const [connections, bytes] = [await redis.info('connected_clients'), await server.order('liveBytes')];
        await crowd.join(
          server.port,
          USERS_AND_NEWS.map((path) => ({ path })),
        );
        await sleep(2000);
        const [commands, cpu] = [await redis.info('total_commands_processed'), await server.order('cpuSeconds')];
        await sleep(QUIET_SECONDS * 1000);
        return {
          commands: ((await redis.info('total_commands_processed')) - commands - 1) / QUIET_SECONDS,
          cpu: ((await server.order('cpuSeconds')) - cpu) / QUIET_SECONDS,
          connections: (await redis.info('connected_clients')) - connections,
          bytes: ((await server.order('liveBytes')) - bytes) / USERS.length,
        };
      }),
  ]);
  return [
    `**${withCommas(USERS.length)} quiet users,** each on a channel of their own and a shared one, for ${QUIET_SECONDS} seconds. Every 5 minutes, each channel's expiry is renewed with 4 commands, which adds 67 a second on average.`,
    table(
      ['More connections to Redis', 'Commands a second', 'Share of a core', 'Memory for each user'],
      rows.map(({ connections, commands, cpu, bytes }) => [
        `${connections}`,
        commands.toFixed(1),
        inPercent(cpu),
        inKib(bytes),
      ]),
    ),
  ].join('\n\n');
}

export async function measureReconnections(): Promise<string> {
  const figures = await mediansOf(
    STORMS.map(
      ({ kind, paths, busy }) =>
        () =>
          withOneServer(kind, async (server, crowd) => {
            const visits = await crowd.comeAndGo(
              server.port,
              paths.map((path) => ({ path })),
            );
            await server.order('publish', busy, { turns: 1, eventsPerTurn: MISSED, pauseMs: 0 });
            await server.order('liveBytes');
            await server.order('startWatching');
            const start = performance.now();
            await Promise.all([crowd.receive(MISSED * visits.length), crowd.join(server.port, visits)]);
            return { ms: performance.now() - start, ...(await server.order('stopWatching')) };
          }),
    ),
  );
  return [
    `**${withCommas(USERS.length)} clients reconnect at once, each ${MISSED} events behind.**`,
    table(
      ['Sent through', 'Until all have caught up', 'Largest heap', 'Longest block of the event loop'],
      figures.map(({ ms, heapBytes, blockedMs }, n) => [
        `${STORMS[n]?.title}`,
        `${(ms / 1000).toFixed(1)} s`,
        inMib(heapBytes),
        inMs(blockedMs),
      ]),
    ),
  ].join('\n\n');
}
