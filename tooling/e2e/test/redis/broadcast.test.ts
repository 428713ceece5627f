import { writeEvents, writeLines } from '@x/chunked-output';
import { RedisBroadcaster } from '@x/chunked-output/redis';
import { outcomeOf } from '@x/testing';
import { Cluster, Redis } from 'ioredis';
import { createClient, createCluster, RESP_TYPES } from 'redis';
import { expect, it, vi } from 'vitest';
import { describeWith } from '../programs.js';
import {
  broadcastAll,
  clients,
  describeEachClient,
  joinRoom,
  KEY,
  openRoom,
  SERVER,
  startingId,
  startProxy,
  startRedis,
  upTo,
} from './setup.js';

describeEachClient((connect) => {
  async function twoRooms(options = {}) {
    const redis = await startRedis();
    const here = openRoom(await connect(redis.port), options);
    return { redis, here, there: openRoom(await connect(redis.port), options) };
  }

  it('gives every member the same order when two rooms broadcast at once', async () => {
    const { here, there } = await twoRooms();
    const members = await Promise.all([joinRoom(here), joinRoom(there)]);
    const ids = await Promise.all([broadcastAll(here, upTo(2000)), broadcastAll(there, upTo(2000, 2000))]);
    const [first, second] = await Promise.all(members.map((member) => member.take(4000)));
    expect(first).toEqual(second);
    const received = first.map(({ id, data }) => [id, Number(data)]);
    expect(received.filter(([, n]) => n < 2000)).toEqual(ids[0].map((id, n) => [id, n]));
    expect(received.filter(([, n]) => n >= 2000)).toEqual(ids[1].map((id, n) => [id, n + 2000]));
  });

  it('sends the same bytes to a local member, a remote one and one that resumes', async () => {
    const { here, there } = await twoRooms();
    const start = await startingId(here);
    const [local, remote, resumed] = upTo(3).map(() => writeEvents({ chunkType: 'application/json' }));
    await here.add(local, { lastEventId: start });
    await there.add(remote, { lastEventId: start });
    const witness = await joinRoom(there);
    const changing = { n: 1 };
    const sent = [
      here.broadcast({ event: 'zoë', data: 'a\n"🙂"' }),
      here.broadcast({ data: changing, retry: 0 }),
      here.broadcast({ data: new TextEncoder().encode('\ufeffé\r\nid: 1') }),
    ];
    changing.n = 2;
    const [a, b, c] = await Promise.all(sent);
    await witness.take(3);
    await there.add(resumed, { lastEventId: start });
    here.closeAll();
    there.closeAll();
    for (const output of [local, remote, resumed]) {
      expect(await output.toResponse().text()).toBe(
        `event: zoë\nid: ${a}\ndata: "a\\n\\"🙂\\""\n\nid: ${b}\nretry: 0\ndata: {"n":1}\n\n` +
          `id: ${c}\ndata: \ufeffé\ndata: id: 1\n\n`,
      );
    }
  });

  it('gives a new member nothing from before it joined', async () => {
    const { here, there } = await twoRooms();
    await joinRoom(there);
    for (const n of upTo(20)) {
      await here.broadcast({ data: -1 });
      const member = await joinRoom(there);
      await here.broadcast({ data: n });
      expect(await member.numbers(1)).toEqual([n]);
    }
  });

  it('resumes many members from different ids while events go on', async () => {
    const { here, there } = await twoRooms();
    const ids = await broadcastAll(here, upTo(1200));
    const joining = [];
    for (const n of upTo(40)) {
      joining.push(joinRoom(there, ids[n * 30]));
      await broadcastAll(here, upTo(5, 1200 + n * 5));
    }
    for (const [n, member] of (await Promise.all(joining)).entries()) {
      const next = n * 30 + 1;
      expect(member.isComplete).toBe(true);
      expect((await member.numbers(1400 - next)).join()).toBe(upTo(1400 - next, next).join());
    }
  });

  it('loses and repeats nothing that arrives while add waits for Redis', async () => {
    const { redis, here } = await twoRooms();
    const proxy = await startProxy(redis.port);
    const room = openRoom(await connect(proxy.port));
    const witness = await joinRoom(room);
    const [id] = await broadcastAll(here, upTo(3));
    proxy.links[0].holdRepliesFrom('maxBytes');
    const joining = joinRoom(room, id);
    await vi.waitFor(() => expect(proxy.links[0].isHoldingReplies).toBe(true), 10_000);
    await broadcastAll(here, [3, 4]);
    await witness.take(5);
    proxy.links[0].releaseReplies();
    const member = await joining;
    await here.broadcast({ data: 5 });
    expect(await member.numbers(5)).toEqual([1, 2, 3, 4, 5]);
  });

  it('resumes from the id of an empty room, until its first events are trimmed', async () => {
    const { redis, here, there } = await twoRooms();
    const start = await startingId(here);
    await broadcastAll(here, upTo(10_000));
    const member = await joinRoom(there, start, { maxQueuedBytes: 1000 });
    expect(member.isComplete).toBe(true);
    expect((await member.numbers(10_000)).join()).toBe(upTo(10_000).join());
    member.input.close();
    await broadcastAll(here, upTo(2000));
    expect((await joinRoom(there, start)).isComplete).toBe(false);
    expect(await redis.send('XLEN', KEY)).toBe(10_000);
  });

  it('gives false for an id that it cannot resume from, and then sends what comes next', async () => {
    const { redis, here, there } = await twoRooms();
    const ids = await broadcastAll(here, upTo(10));
    const otherRoomsId = await openRoom(await connect(redis.port), { key: 'other' }).broadcast({ data: 0 });
    await redis.send('XTRIM', KEY, 'MAXLEN', 3);
    const [time, sequence] = ids[9].split('-').map(Number);
    const future = [`${time + 1}-${sequence}`, `${time}-${sequence + 1}`, '99999999999999-0', `${'9'.repeat(30)}-0`];
    const notIds = ['$', '+', '-', '0', '0-0', `${time}`, ` ${ids[8]}`, `0${ids[8]}`, 'zoë', [ids[8], ids[9]]];
    const members = await Promise.all([ids[5], otherRoomsId, ...future, ...notIds].map((id) => joinRoom(there, id)));
    expect(await (await joinRoom(there, ids[6])).numbers(3)).toEqual([7, 8, 9]);
    await here.broadcast({ data: 10 });
    for (const member of members) expect([member.isComplete, await member.numbers(1)]).toEqual([false, [10]]);
  });

  it('sends what the caller writes after a false before any event', async () => {
    const { here } = await twoRooms();
    for (const n of upTo(20)) {
      await here.broadcast({ data: n });
      // The replies to this broadcast and to `add` come together.
      const sending = here.broadcast({ data: n });
      const { output, take } = await joinRoom(here, 'unknown');
      output.write({ data: 'state' });
      await sending;
      expect(await take(1)).toMatchObject([{ data: 'state' }]);
    }
  });

  it('replays no more than a short history, and still delivers a longer burst', async () => {
    const { here, there } = await twoRooms({ history: 2 });
    const member = await joinRoom(there);
    const ids = await broadcastAll(here, upTo(80));
    expect(await member.numbers(80)).toEqual(upTo(80));
    expect((await joinRoom(there, ids[76])).isComplete).toBe(false);
    expect(await (await joinRoom(there, ids[77])).numbers(2)).toEqual([78, 79]);
  });

  it('cannot resume an output that refuses a missed event, and leaves it open', async () => {
    const { here, there } = await twoRooms();
    const names = ['old', 'old', 'new', 'old'];
    const ids = await Promise.all(names.map((event, n) => here.broadcast({ event, data: `${n}` })));
    const options = { events: { old: 'text' } };
    const [before, after] = await Promise.all([joinRoom(there, ids[0], options), joinRoom(there, ids[2], options)]);
    await here.broadcast({ event: 'old', data: '4' });
    expect([before.isComplete, await before.numbers(1)]).toEqual([false, [4]]);
    expect([after.isComplete, await after.numbers(2)]).toEqual([true, [3, 4]]);
  });

  it('opens one connection for any number of members, and closes it when they have left', async () => {
    const { redis, here, there } = await twoRooms();
    const members = await Promise.all(upTo(200).map(() => joinRoom(here)));
    await there.broadcast({ data: 0 });
    await members[199].take(1);
    expect([here.size, (await redis.connections()).length]).toEqual([200, 3]);
    for (const { input } of members) input.close();
    await vi.waitFor(async () => expect([here.size, (await redis.connections()).length]).toEqual([0, 2]), 10_000);
    const late = await joinRoom(here);
    await there.broadcast({ data: 1 });
    expect(await late.numbers(1)).toEqual([1]);
  });

  it('adds an output once, and sends nothing to one that was removed or closed while it joined', async () => {
    const { here } = await twoRooms();
    const [twice, removed, closed] = upTo(3).map(() => writeEvents());
    const start = await startingId(here);
    const adding = [twice, twice, removed, closed].map((output) => here.add(output, { lastEventId: start }));
    expect([here.remove(removed), here.remove(removed)]).toEqual([true, false]);
    closed.close();
    expect(await Promise.all(adding)).toEqual([true, true, false, false]);
    const id = await here.broadcast({ data: 'a' });
    here.closeAll();
    expect([here.size, removed.isClosed()]).toEqual([0, false]);
    removed.close();
    expect(await twice.toResponse().text()).toBe(`id: ${id}\ndata: a\n\n`);
    expect(await removed.toResponse().text()).not.toContain('data');
  });

  it('drops a member that is too slow, or that cannot carry an event, and no other', async () => {
    const failures = [];
    const { here, there } = await twoRooms({ onException: (_output, error) => failures.push(error.message) });
    await there.add(writeEvents({ maxQueuedBytes: 100 }));
    const marked = await joinRoom(there, undefined, { endMarker: '29' });
    const member = await joinRoom(there);
    for (const n of upTo(30)) {
      await here.broadcast({ data: n });
      expect(await member.numbers(1)).toEqual([n]);
    }
    expect(await outcomeOf(marked.input)).toMatchObject({ chunks: { length: 29 }, error: { code: 'SOURCE' } });
    expect(failures).toEqual([expect.stringContaining('100 bytes behind'), expect.stringContaining('end marker')]);
  });

  it('shuts down after the events that it was given, and leaves only the client that it was given', async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis.port);
    const client = await connect(proxy.port);
    const room = openRoom(client);
    const other = openRoom(await connect(redis.port));
    const member = await joinRoom(room);
    await other.broadcast({ data: 0 });
    await member.take(1);
    proxy.links[1].holdReplies();
    await other.broadcast({ data: 1 });
    room.broadcast({ data: 2 });
    const [outcome] = await Promise.all([outcomeOf(member.input), room.shutdown()]);
    expect(outcome).toEqual({ chunks: [1, 2].map((n) => expect.objectContaining({ data: `${n}` })) });
    const late = await joinRoom(room);
    expect([late.isComplete, late.output.isClosed()]).toEqual([false, true]);
    proxy.links[1].releaseReplies();
    await vi.waitFor(async () => expect(await redis.connections()).toHaveLength(2), 10_000);
    expect(await client.ping()).toBe('PONG');
  });
});

describeWith(SERVER, () => {
  const typeMapping = { [RESP_TYPES.BLOB_STRING]: Buffer, [RESP_TYPES.MAP]: Map };
  it.each([
    ['node-redis', { RESP: 2 }],
    ['node-redis', { RESP: 3, disableOfflineQueue: true, pingInterval: 50 }],
    ['node-redis', { RESP: 3, commandOptions: { typeMapping } }],
    ['node-redis', { RESP: 3, commandOptions: { typeMapping: { [RESP_TYPES.MAP]: Array } } }],
    ['node-redis', { RESP: 3, clientSideCache: { ttl: 0 } }],
    ['node-redis', { keyPrefix: 'app:', database: 3 }],
    ['ioredis', { protocol: 2 }],
    ['ioredis', { protocol: 3, replyMapping: 'resp3' }],
    ['ioredis', { enableOfflineQueue: false, enableAutoPipelining: true, stringNumbers: true }],
    ['ioredis', { keyPrefix: 'app:', db: 3 }],
  ])('works with %s and %j', async (name, options) => {
    const redis = await startRedis();
    const room = openRoom(await clients[name](redis.port, options));
    const key = `${options.keyPrefix ?? ''}${KEY}`;
    const plain = openRoom(await clients.ioredis(redis.port, { db: options.db ?? options.database ?? 0 }), { key });
    const [id] = await broadcastAll(room, ['', 'é']);
    const member = await joinRoom(room, id);
    await plain.broadcast({ data: '🙂' });
    expect((await member.take(2)).map(({ data }) => data)).toEqual(['é', '🙂']);
  });

  it('needs only the commands and the key that the manual lists', async () => {
    const redis = await startRedis();
    const commands = ['eval', 'time', 'xadd', 'xtrim', 'xrange', 'xrevrange', 'xread'].map((name) => `+${name}`);
    await redis.send('ACL', 'SETUSER', 'feed', 'on', '>secret', `~${KEY}`, ...commands);
    const login = { username: 'feed', password: 'secret' };
    const here = openRoom(await clients['node-redis'](redis.port, login));
    const there = openRoom(await clients.ioredis(redis.port, { ...login, enableReadyCheck: false }));
    const [id] = await broadcastAll(here, [0, 1]);
    const members = [await joinRoom(here, id), await joinRoom(there, id)];
    await here.broadcast({ data: 2 });
    await there.broadcast({ data: 3 });
    for (const member of members) expect(await member.numbers(3)).toEqual([1, 2, 3]);
  });
});

it('refuses wrong arguments at the call', () => {
  // None of these clients ever connects.
  const client = createClient();
  const make = (options) => () => new RedisBroadcaster({ client, key: KEY, ...options });
  expect(make({ client: undefined })).toThrow(/client must come from createClient/);
  expect(make({ client: Promise.resolve(client) })).toThrow(/await it first/);
  expect(make({ client: createCluster({ rootNodes: [] }) })).toThrow(/cluster/);
  expect(make({ client: new Cluster([], { lazyConnect: true }) })).toThrow(/cluster/);
  expect(make({ client: createClient({ legacyMode: true }) })).toThrow(/legacyMode/);
  expect(make({ client: new Redis({ lazyConnect: true }) })).not.toThrow();
  for (const key of [undefined, '', 1]) expect(make({ key })).toThrow(/key must/);
  for (const history of [-1, 1.5, Number.POSITIVE_INFINITY]) expect(make({ history })).toThrow(RangeError);
  const room = make({})();
  expect(() => room.add(writeLines())).toThrow(/writeEvents/);
  expect(() => room.broadcast({ data: 1, id: 7 })).toThrow(/Redis gives each event its id/);
  for (const event of [{}, { data: 1, event: 'a\nb' }, { data: Symbol() }, { data: Uint8Array.of(255) }]) {
    expect(() => room.broadcast(event)).toThrow(TypeError);
  }
});
