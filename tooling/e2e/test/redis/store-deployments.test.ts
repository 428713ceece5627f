import { once } from 'node:events';
import { RedisStore } from '@x/chunked-output/redis';
import { Redis } from 'ioredis';
import { createClient, createSentinel, RESP_TYPES } from 'redis';
import { describe, expect, it, onTestFinished } from 'vitest';
import { describeWith } from '../programs.js';
import { clients, joinRoom, openRoom, SERVER, startProxy, startRedis } from './setup.js';
import {
  clusterClients,
  eventually,
  expectExpiries,
  manualSource,
  openStore,
  startCluster,
  subscribe,
  upTo,
} from './store-setup.js';

/** A stream and a channel go from one store to the other while they are followed, and the stream is then cancelled. */
async function expectLiveEvents(here, there, name = 'é', whenSubscribed = async () => {}) {
  const source = manualSource();
  const { finished } = await here.streams.start(name, source.produce);
  const followers = [await subscribe(there.streams, name), await subscribe(there.channels, [name])];
  for (const data of ['🙂', 'second', 'third']) {
    source.push(data);
    await here.channels.publish(name, { data });
    for (const { take } of followers) expect(await take(1)).toMatchObject([{ data }]);
    if (data === '🙂') await whenSubscribed();
  }
  expect(await there.streams.cancel(name)).toBe(true);
  await finished;
}

/** With a lease this long, only a message can bring an event in time. */
const open = (client, options = {}) => openStore(client, { leaseMs: 600_000, ...options });
const topicsOn = (redis, kind = 'CHANNELS') => redis.send('PUBSUB', kind, '*chunked:*');

describeWith(SERVER, () => {
  const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.MAP]: Map };
  it.each([
    ['node-redis', { RESP: 2 }],
    ['node-redis', { RESP: 3, disableOfflineQueue: true, pingInterval: 50, commandOptions: { typeMapping } }],
    ['node-redis', { RESP: 3, clientSideCache: { ttl: 0 } }],
    ['node-redis', { keyPrefix: 'app:', database: 3 }],
    ['ioredis', { protocol: 2 }],
    ['ioredis', { enableOfflineQueue: false, enableAutoPipelining: true, stringNumbers: true }],
    ['ioredis', { keyPrefix: 'app:', db: 3 }],
  ])('works with %s and %j', async (name, options) => {
    const redis = await startRedis();
    const prefix = `${options.keyPrefix ?? ''}chunked:`;
    const plain = open(await clients.ioredis(redis.port, { db: options.db ?? options.database ?? 0 }), { prefix });
    const configured = open(await clients[name](redis.port, options));
    const isSubscribed = () => eventually(async () => expect(await topicsOn(redis)).toContain(`${prefix}channel:{a}`));
    await expectLiveEvents(plain, configured, 'a', isSubscribed);
    await expectLiveEvents(configured, plain, 'b');
  });

  it('takes no event from another database, though the two share their topics', async () => {
    const redis = await startRedis();
    const [one, other] = [open(await clients.ioredis(redis.port)), open(await clients.ioredis(redis.port, { db: 1 }))];
    await expectLiveEvents(one, one, 'a', () => expectLiveEvents(other, other, 'a'));
  });

  it('needs only the commands, keys and channels that the manual lists', async () => {
    const redis = await startRedis();
    const commands =
      'eval evalsha subscribe unsubscribe ping hget hmget hset hdel pexpire pttl publish zadd zscore zremrangebyscore';
    const rules = commands.split(' ').map((name) => `+${name}`);
    await redis.send('ACL', 'SETUSER', 'app', 'on', '>secret', '~chunked:*', '&chunked:*', ...rules);
    const login = { username: 'app', password: 'secret' };
    const here = open(await clients['node-redis'](redis.port, login), { history: 2 });
    const there = open(await clients.ioredis(redis.port, { ...login, enableReadyCheck: false }), { history: 2 });
    await expectLiveEvents(here, there, 'a', () =>
      eventually(async () => expect(await topicsOn(redis)).toHaveLength(2)),
    );
    expect((await (await subscribe(here.streams, 'a')).rest()).data).toHaveLength(3);
  });

  describe.each(Object.keys(clusterClients))('on a cluster, with %s', (name) => {
    it('subscribes once on each node, and follows a key to another node', async () => {
      const nodes = await startCluster();
      const [here, there] = await Promise.all(
        [0, 1].map(async (n) => open(await clusterClients[name](nodes[n].port, { keyPrefix: 'app:' }))),
      );
      for (const n of upTo(30)) (await subscribe(there.channels, [`${n}`])).rest();
      const topics = async () => (await Promise.all(nodes.map((node) => topicsOn(node, 'SHARDCHANNELS')))).flat();
      await eventually(async () => expect(await topics()).toHaveLength(30));
      for (const node of nodes)
        expect((await node.connections()).filter((line) => /ssub=[1-9]/.test(line))).toHaveLength(1);

      await expectLiveEvents(here, there, 'moving', async () => {
        await eventually(async () => expect(await topics()).toHaveLength(32));
        const slot = await nodes[0].send('CLUSTER', 'KEYSLOT', 'moving');
        const from = nodes[Math.floor(slot / 5462)];
        const to = nodes.find((node) => node !== from);
        const [fromId, toId] = await Promise.all([from, to].map((node) => node.send('CLUSTER', 'MYID')));
        await to.send('CLUSTER', 'SETSLOT', slot, 'IMPORTING', fromId);
        await from.send('CLUSTER', 'SETSLOT', slot, 'MIGRATING', toId);
        await from.send(
          'MIGRATE',
          '127.0.0.1',
          to.port,
          '',
          0,
          5000,
          'KEYS',
          ...(await from.send('CLUSTER', 'GETKEYSINSLOT', slot, 10)),
        );
        for (const node of [to, ...nodes]) await node.send('CLUSTER', 'SETSLOT', slot, 'NODE', toId);
        await eventually(async () =>
          expect(await topicsOn(to, 'SHARDCHANNELS')).toContain('app:chunked:channel:{moving}'),
        );
      });
      for (const node of nodes) await expectExpiries(node, 'app:chunked:');
    });
  });

  it('goes on through a failover by Sentinel, when the first sentinel does not answer', async () => {
    const master = await startRedis(['repl-diskless-sync-delay 0']);
    const replica = await startRedis([`replicaof 127.0.0.1 ${master.port}`]);
    await eventually(async () => expect(await replica.send('INFO', 'replication')).toContain('master_link_status:up'));
    const sentinel = await startRedis([
      `sentinel monitor main 127.0.0.1 ${master.port} 1`,
      'sentinel down-after-milliseconds main 1500',
    ]);
    await eventually(async () => expect((await sentinel.send('SENTINEL', 'REPLICAS', 'main')).flat()).toContain('ok'));
    const first = await startProxy(sentinel.port);
    async function connect() {
      const sentinels = [first, sentinel].map(({ port }) => ({ host: '127.0.0.1', port }));
      const client = new Redis({ name: 'main', sentinels }).on('error', () => {});
      onTestFinished(() => client.disconnect());
      await once(client, 'ready');
      return client;
    }
    const both = [await connect(), await connect()];
    first.isSilent = true;

    const [sender, room] = both.map((client) => openRoom(client));
    const member = await joinRoom(room);
    await sender.broadcast({ data: 1 });
    expect(await member.numbers(1)).toEqual([1]);
    await room.shutdown();

    const [here, there] = both.map((client) => open(client));
    await expectLiveEvents(here, there, 'a', async () => {
      await eventually(async () => expect(await topicsOn(master)).toHaveLength(2));
      first.isSilent = false;
      await eventually(async () => expect(await replica.send('HGET', 'chunked:channel:{a}', 'last')).toBe('1'));
      await eventually(async () => expect(await replica.send('HGET', 'chunked:stream:{a}', 'last')).toBe('1'));
      await sentinel.send('SENTINEL', 'FAILOVER', 'main');
      await eventually(async () => expect(await topicsOn(replica)).toHaveLength(2));
      await eventually(() =>
        expect(both.map(({ status, stream }) => status === 'ready' && stream.remotePort)).toEqual([
          replica.port,
          replica.port,
        ]),
      );
    });
  });
});

it('refuses wrong arguments at the call', () => {
  // None of these clients ever connects.
  const make = (options) => () => new RedisStore({ client: createClient(), ...options });
  expect(make({ client: undefined })).toThrow(/client must come from/);
  expect(make({ client: createSentinel({ name: 'main', sentinelRootNodes: [] }) })).toThrow(/createSentinel/);
  expect(make({ prefix: 1 })).toThrow(TypeError);
});
