import { fork } from 'node:child_process';
import { once } from 'node:events';
import { Channels, ResumableStreams } from '@x/chunked-output';
import { RedisStore } from '@x/chunked-output/redis';
import { Cluster } from 'ioredis';
import { createCluster } from 'redis';
import { expect, onTestFinished } from 'vitest';
import { eventually, upTo } from '../../../../packages/chunked-output/test/subscribing.js';
import { freePort } from '../programs.js';
import { startRedis } from './setup.js';

export * from '../../../../packages/chunked-output/test/subscribing.js';

const host = '127.0.0.1';

/** Each connects to a cluster by the port of one node, for the length of one test. */
export const clusterClients = {
  async 'node-redis'(port, options = {}) {
    const client = createCluster({ rootNodes: [{ url: `redis://${host}:${port}` }], ...options }).on('error', () => {});
    onTestFinished(() => client.destroy());
    return await client.connect();
  },
  async ioredis(port, options = {}) {
    const client = new Cluster([{ host, port }], options).on('error', () => {});
    onTestFinished(() => client.disconnect());
    await once(client, 'ready');
    return client;
  },
};

/** Three masters, each with a third of the slots. */
export async function startCluster(cleanUp = onTestFinished) {
  const nodes = [];
  for (const n of upTo(3)) {
    const busPort = await freePort();
    const node = await startRedis(['cluster-enabled yes', `cluster-port ${busPort}`], cleanUp);
    await node.send('CLUSTER', 'ADDSLOTSRANGE', n * 5462, Math.min(n * 5462 + 5461, 16_383));
    await node.send('CLUSTER', 'SET-CONFIG-EPOCH', n + 1);
    for (const other of nodes) await other.send('CLUSTER', 'MEET', host, node.port, busPort);
    nodes.push(node);
  }
  for (const node of nodes) {
    await eventually(async () => expect(await node.send('CLUSTER', 'INFO')).toContain('cluster_state:ok'));
  }
  return nodes;
}

/** Streams and channels on one store, as one process has them. */
export function openStore(client, { prefix, ...options } = {}) {
  const store = new RedisStore({ client, prefix });
  const exceptions = [];
  const streams = new ResumableStreams({ store, onException: (_id, error) => exceptions.push(error), ...options });
  const channels = new Channels({ store, ...options });
  const shutdown = () => Promise.all([streams.shutdown(), channels.shutdown()]);
  onTestFinished(shutdown);
  return { streams, channels, exceptions, shutdown };
}

export async function expectExpiries(redis, prefix = 'chunked:') {
  for (const key of await redis.send('KEYS', '*')) {
    expect([key, key.startsWith(prefix), await redis.send('PTTL', key)]).toEqual([
      key,
      true,
      expect.not.toBeOneOf([-1]),
    ]);
  }
}

/** A process of store-server.js. */
export async function startServer(settings) {
  const child = fork(new URL('store-server.js', import.meta.url), [JSON.stringify(settings)], { execArgv: [] });
  onTestFinished(() => void child.kill('SIGKILL'));
  const reports = [];
  const [port] = await once(child, 'message');
  child.on('message', (report) => reports.push(report));
  return { child, reports, url: `http://${host}:${port}` };
}
