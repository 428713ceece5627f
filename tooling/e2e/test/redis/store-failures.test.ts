import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { publishAll, startingId } from '../../../../packages/chunked-output/test/channel-rules.js';
import { aborted } from '../../../../packages/chunked-output/test/helpers.js';
import { describeWith } from '../programs.js';
import { clients, describeEachClient, SERVER, startProxy, startRedis } from './setup.js';
import { answerTo, eventually, expectExpiries, manualSource, openStore, subscribe, upTo } from './store-setup.js';

const onError = ({ state }) => ({ event: 'ended', data: state });
const onGap = (name) => ({ event: 'reload', data: name });
const reconnected = (client) => new Promise((resolve) => client.once('ready', resolve));
const subscribed = (redis, count) =>
  eventually(async () =>
    expect((await redis.connections()).filter((line) => / sub=[1-9]/.test(line))).toHaveLength(count),
  );

/** A producer behind a proxy, and a subscriber that is not behind it, and has had event 0. */
async function runningStream(connect, options = {}) {
  const redis = await startRedis();
  const proxy = await startProxy(redis.port);
  const both = [await connect(proxy.port), await connect(redis.port)];
  const [here, there] = both.map((client) => openStore(client, options));
  const source = manualSource();
  const { finished } = await here.streams.start('a', source.produce);
  const client = await subscribe(there.streams, 'a', undefined, { onError });
  source.push(0);
  const [{ id }] = await client.take(1);
  await subscribed(redis, 2);
  const [shared, own] = proxy.links;
  async function restart() {
    const ready = both.map(reconnected);
    await redis.kill();
    await Promise.all([redis.start(), ...ready]);
  }
  return { redis, proxy, shared, own, here, there, source, finished, client, id, restart, proxied: both[0] };
}

describeEachClient((connect, name) => {
  it('reads the events and the end whose messages were lost', async () => {
    const { own, here, there, source, client } = await runningStream(connect, { leaseMs: 600_000 });
    const local = await subscribe(here.streams, 'a');
    const channel = await subscribe(here.channels, ['news']);
    await there.channels.publish('news', { data: 0 });
    await Promise.all([local.take(1), channel.take(1)]);
    own.holdReplies();
    source.push(1, 2);
    await Promise.all([client.take(2), there.channels.publish('news', { data: 1 })]);
    await there.streams.cancel('a');
    own.cut();
    expect([await local.rest(), await channel.numbers(1)]).toEqual([{ data: ['1', '2'], isBroken: true }, [1]]);
    await aborted(source.signal);
  });

  it("follows the application's client to a new master, though the old one still answers", async () => {
    const { proxy, shared, here } = await runningStream(connect);
    const client = await subscribe(here.channels, ['news'], '', { onGap });
    await here.channels.publish('news', { data: 0 });
    await client.take(1);
    const next = await startRedis();
    proxy.target = next.port;
    shared.cut();
    await subscribed(next, 1);
  });

  it('goes on by reading while it cannot open its own connection', async () => {
    const { redis, own, here, there } = await runningStream(connect, { leaseMs: 600_000 });
    await redis.send('CONFIG', 'SET', 'maxclients', 1);
    own.cut();
    const channel = await subscribe(here.channels, ['news']);
    for (const n of upTo(2)) {
      await there.channels.publish('news', { data: n });
      expect(await channel.numbers(1)).toEqual([n]);
    }
    await redis.send('CONFIG', 'SET', 'maxclients', 100);
    await subscribed(redis, 2);
  });

  it.each(['request', 'reply'])('stores an event of a stream once when its %s is lost', async (what) => {
    const { shared, source, client, here } = await runningStream(connect);
    if (what === 'request') shared.cutAtRequest('data: 1');
    else shared.holdRepliesFrom('data: 1');
    source.push(1);
    expect(await client.numbers(1)).toEqual([1]);
    source.push(2);
    source.end();
    shared.cut();
    expect([await client.rest(), here.exceptions]).toEqual([{ data: ['2'], isBroken: false }, []]);
  });

  it('publishes once when the reply is lost, even if the event has left the history', async () => {
    const { shared, here, there, proxied } = await runningStream(connect, { history: 2 });
    const client = await subscribe(there.channels, ['news']);
    await here.channels.publish('news', { data: 0 });
    await client.take(1);
    shared.holdRepliesFrom('data: 1');
    const outcome = here.channels.publish('news', { data: 1 }).catch((error) => error);
    for (const n of upTo(4, 1)) {
      expect(await client.numbers(1)).toEqual([n]);
      await there.channels.publish('news', { data: n + 1 });
    }
    shared.cut();
    await reconnected(proxied);
    // ioredis sends the command again, and node-redis gives up.
    expect(await outcome).toEqual(name === 'ioredis' ? undefined : expect.any(Error));
    await here.channels.publish('news', { data: 6 });
    expect(await client.numbers(2)).toEqual([5, 6]);
  });

  it('gives the true result of a start or a cancel whose reply is lost, or rejects', async () => {
    const { shared, here, there } = await runningStream(connect, { leaseMs: 2000 });
    shared.holdReplies();
    const outcomes = Promise.allSettled([here.streams.start('b', () => []), here.streams.cancel('a')]);
    await eventually(async () =>
      expect([await there.streams.state('a'), await there.streams.state('b')]).toEqual(['cancelled', 'running']),
    );
    shared.cut();
    const [started, cancelled] = await outcomes;
    if (name === 'ioredis') expect([started.value.isNew, cancelled.value]).toEqual([true, true]);
    else expect([started.status, cancelled.status]).toEqual(['rejected', 'rejected']);
    const ending = name === 'ioredis' ? [] : ['abandoned'];
    expect((await (await subscribe(there.streams, 'b', '', { onError })).rest()).data).toEqual(ending);
  });

  it('goes on after a restart that lost nothing', async () => {
    const { redis, restart, there, source, id } = await runningStream(connect);
    const position = await startingId(there.channels, ['news']);
    await redis.send('SAVE');
    await restart();
    source.push(1);
    source.end();
    await there.channels.publish('news', { data: 1 });
    expect(await (await subscribe(there.streams, 'a', id)).rest()).toEqual({ data: ['1'], isBroken: false });
    expect(await (await subscribe(there.channels, ['news'], position)).numbers(1)).toEqual([1]);
  });

  it('abandons a stream whose newest events a restart has lost', async () => {
    const { redis, restart, there, source, client, id, finished } = await runningStream(connect);
    await redis.send('SAVE');
    source.push(1);
    const [lost] = await client.take(1);
    await restart();
    source.push(2);
    await Promise.all([aborted(source.signal), finished]);
    expect(await client.rest()).toEqual({ data: [], isBroken: true });
    expect(await answerTo(there.streams, 'a', lost.id)).toEqual([404, '']);
    expect(await answerTo(there.streams, 'a', id)).toEqual([410, '{"state":"abandoned"}']);
  });

  it('tells of a gap when a restart has lost events of a channel, although others have taken their place', async () => {
    const { redis, restart, here, there } = await runningStream(connect);
    const client = await subscribe(there.channels, ['news'], '', { onGap });
    await here.channels.publish('news', { data: 0 });
    await redis.send('SAVE');
    await here.channels.publish('news', { data: 1 });
    const [kept, lost] = await client.take(2);
    await restart();
    await publishAll(here.channels, 'news', [2, 3]);
    expect(await answerTo(there.channels, ['news'], lost.id)).toEqual([410, '']);
    expect(await (await subscribe(there.channels, ['news'], kept.id)).numbers(2)).toEqual([2, 3]);
    // The open output is told, unless it was broken while Redis was away.
    expect(
      await client.input.read().then(
        ({ event }) => event,
        ({ code }) => code,
      ),
    ).toBeOneOf(['reload', 'SOURCE']);
  });

  it('aborts the producer and breaks the outputs of a stream that was deleted, and tells a channel of its gap', async () => {
    const { redis, here, there, source, client, finished } = await runningStream(connect, { leaseMs: 1500 });
    const channel = await subscribe(there.channels, ['news'], '', { onGap });
    await here.channels.publish('news', { data: 0 });
    await channel.take(1);
    await redis.send('FLUSHALL');
    await here.channels.publish('news', { data: 1 });
    await Promise.all([aborted(source.signal), finished]);
    expect(await client.rest()).toEqual({ data: [], isBroken: true });
    expect(await channel.take(1)).toMatchObject([{ event: 'reload' }]);
    expect([here.exceptions[0].message, await there.streams.state('a')]).toEqual([
      'The store has lost the stream',
      undefined,
    ]);
    await expectExpiries(redis);
  });

  it("rejects with Redis's error while it is out of memory, and still ends its streams", async () => {
    const { redis, here, source, client, finished } = await runningStream(connect, { leaseMs: 1500 });
    await redis.send('CONFIG', 'SET', 'maxmemory', 1);
    await expect(here.channels.publish('news', { data: 0 })).rejects.toThrow(/OOM/);
    await expect(here.streams.start('b', () => [])).rejects.toThrow(/OOM/);
    source.push(1);
    expect(await client.rest()).toEqual({ data: ['abandoned'], isBroken: false });
    await finished;
    expect([source.signal.aborted, here.exceptions[0].cause.message]).toEqual([true, expect.stringContaining('OOM')]);
  });

  it('opens one connection, sends nothing for quiet channels, and leaves none after the last shutdown', async () => {
    const redis = await startRedis();
    const { streams, channels } = openStore(await connect(redis.port), { leaseMs: 600_000 });
    const unsent = await channels.subscribe(['unsent'], { lastEventId: undefined });
    expect([unsent.status, (await redis.connections()).length]).toEqual([200, 1]);
    for (const n of upTo(50)) {
      await streams.start(`${n}`, manualSource().produce);
      for (const client of [await subscribe(streams, `${n}`), await subscribe(channels, [`${n}`, 'all'])])
        client.rest();
    }
    await eventually(async () => expect(await redis.send('PUBSUB', 'CHANNELS')).toHaveLength(101));
    await eventually(async () => {
      await redis.send('CONFIG', 'RESETSTAT');
      await sleep(300);
      expect(await redis.send('INFO', 'commandstats')).not.toContain('eval');
    });
    await streams.shutdown();
    await eventually(async () => expect(await redis.send('PUBSUB', 'CHANNELS')).toHaveLength(51));
    expect(await redis.connections()).toHaveLength(2);
    await channels.shutdown();
    await eventually(async () => expect(await redis.connections()).toHaveLength(1));
  });

  it('replays more than Redis may buffer for a client', async () => {
    const redis = await startRedis(['client-output-buffer-limit normal 8mb 0 0']);
    const { channels } = openStore(await connect(redis.port));
    const id = await startingId(channels, ['news']);
    await publishAll(
      channels,
      'news',
      upTo(150).map((n) => `${n} ${'x'.repeat(100_000)}`),
    );
    const events = await (await subscribe(channels, ['news'], id)).take(150);
    expect(events.map(({ data }) => Number.parseInt(data, 10))).toEqual(upTo(150));
  });
});

describeWith(SERVER, () => {
  // Each waits out the store's time limits, so they share one test.
  it('notices connections that have died silently, with either client', async () => {
    async function replacesItsOwn(connect) {
      const { own, here, there } = await runningStream(connect);
      const client = await subscribe(here.channels, ['news']);
      await there.channels.publish('news', { data: 0 });
      await client.take(1);
      own.holdReplies();
      await there.channels.publish('news', { data: 1 });
      expect(await client.numbers(1)).toEqual([1]);
    }
    async function givesUp(connect) {
      const { shared, own, here, source, client, finished } = await runningStream(connect, { leaseMs: 3000 });
      const { streams, channels } = here;
      const local = await subscribe(streams, 'a', '', { onError });
      await local.take(1);
      for (const link of [shared, own]) link.holdRequests();
      own.holdReplies();
      const calls = [
        streams.start('b', () => []),
        streams.cancel('c'),
        streams.state('a'),
        channels.publish('d', { data: 1 }),
      ];
      const refused = [subscribe(streams, 'a', '', { onError }), subscribe(channels, ['d'], '', { onGap })];
      await Promise.all(calls.map((call) => expect(call).rejects.toThrow(/did not answer/)));
      for (const { output, rest } of [...(await Promise.all(refused)), local]) {
        expect([output.status, await rest()]).toEqual([200, { data: [], isBroken: true }]);
      }
      await finished;
      expect([source.signal.aborted, (await client.rest()).data]).toEqual([true, ['abandoned']]);
    }
    await Promise.all(Object.values(clients).flatMap((each) => [replacesItsOwn(each), givesUp(each)]));
  });
});
