import { readEvents } from '@x/chunked-input';
import { writeEvents } from '@x/chunked-output';
import { outcomeOf } from '@x/testing';
import { expect, it, vi } from 'vitest';
import {
  broadcastAll,
  clients,
  describeEachClient,
  joinRoom,
  KEY,
  openRoom,
  startingId,
  startProxy,
  startRedis,
  upTo,
} from './setup.js';

const large = (count, bytes, from = 0) => upTo(count, from).map((n) => `${n} ${'x'.repeat(bytes)}`);
const numbersIn = (events) => events.map(({ data }) => Number.parseInt(data, 10));
const bytesSent = async (redis) => Number(/total_net_output_bytes:(\d+)/.exec(await redis.send('INFO', 'stats'))[1]);

describeEachClient((connect) => {
  /** A room whose clients have missed 15 MB, which is more than Redis may buffer for a connection. */
  async function farBehind() {
    const redis = await startRedis(['client-output-buffer-limit normal 8mb 0 0']);
    const room = openRoom(await connect(redis.port));
    const start = await startingId(room);
    await broadcastAll(room, large(150, 100_000));
    return { redis, room, start };
  }

  it('replays at the pace of the client, and before what is broadcast, written or closed afterwards', async () => {
    const { redis, room, start } = await farBehind();
    const before = await bytesSent(redis);
    const member = await joinRoom(room, start, { maxQueuedBytes: 1000 });
    const [first] = await member.take(1);
    await room.broadcast({ data: 150 });
    member.output.write({ data: 151 });
    member.output.close();
    expect((await bytesSent(redis)) - before).toBeLessThan(5_000_000);
    expect([member.isComplete, numbersIn([first, ...(await member.input.toArray())])]).toEqual([true, upTo(152)]);
  });

  it('has queued the whole replay for an output of version 1.0.0 when add resolves', async () => {
    const { room, start } = await farBehind();
    const output = writeEvents();
    const key = Symbol.for('@x/chunked-output/writer/1');
    const released = { [key]: Object.assign(output[key], { pushReplay: undefined }) };
    expect(await room.add(released, { lastEventId: start })).toBe(true);
    output.write({ data: 150 });
    output.close();
    expect(numbersIn(await readEvents(output.toReadableStream()).toArray())).toEqual(upTo(151));
  });

  it('reads a page once for the members that need it together', async () => {
    const { redis, room, start } = await farBehind();
    const before = await bytesSent(redis);
    const members = await Promise.all(upTo(20).map(() => joinRoom(room, start)));
    await Promise.all(members.map((member) => member.take(10)));
    expect((await bytesSent(redis)) - before).toBeLessThan(10_000_000);
  });

  it('breaks a replay whose events are trimmed on the way, with no end marker', async () => {
    const { redis, room, start } = await farBehind();
    const output = writeEvents({ endMarker: 'end' });
    expect(await room.add(output, { lastEventId: start })).toBe(true);
    output.close();
    await redis.send('XTRIM', KEY, 'MAXLEN', 1);
    // The pages that `add` has read are kept for a second.
    await new Promise((resolve) => setTimeout(resolve, 1100));
    const { chunks, error } = await outcomeOf(readEvents(output.toReadableStream()));
    expect([numbersIn(chunks), error.code]).toEqual([upTo(chunks.length), 'SOURCE']);
    expect((await joinRoom(room, chunks.at(-1)?.id ?? start)).isComplete).toBe(false);
  });

  it('gives false if the output refuses an event at the end of a long replay', async () => {
    const { room, start } = await farBehind();
    await room.broadcast({ event: 'new', data: '' });
    expect((await joinRoom(room, start, { events: { message: 'text' } })).isComplete).toBe(false);
  });

  it('does not drop a member when its process catches up on more than maxQueuedBytes', async () => {
    const redis = await startRedis();
    const proxy = await startProxy(redis.port);
    const [room, sender] = [openRoom(await connect(proxy.port)), openRoom(await connect(redis.port))];
    const member = await joinRoom(room, undefined, { maxQueuedBytes: 6_000_000 });
    await sender.broadcast({ data: 0 });
    await member.take(1);
    proxy.links[1].holdRequests();
    await broadcastAll(sender, large(200, 100_000, 1));
    proxy.links[1].releaseRequests();
    await sender.broadcast({ data: 201 });
    const witness = await joinRoom(room);
    await sender.broadcast({ data: 202 });
    await witness.take(1);
    expect(numbersIn(await member.take(202))).toEqual(upTo(202, 1));
  });

  it('does not give the id of a lost event to the next, when the clock is behind', async () => {
    const redis = await startRedis();
    await redis.send('XADD', KEY, `${Date.now() + 3_600_000}-5`, 'previous', '');
    await redis.send('SAVE');
    const lost = await openRoom(await connect(redis.port)).broadcast({ data: 'lost' });
    await redis.kill();
    await redis.start();
    const room = openRoom(await connect(redis.port));
    expect(await room.broadcast({ data: 'next' })).not.toBe(lost);
    expect((await joinRoom(room, lost)).isComplete).toBe(false);
  });

  it('stores an event in a few commands, though the whole history is replaced during each', async () => {
    const redis = await startRedis();
    const busy = openRoom(await clients.ioredis(redis.port), { history: 100 });
    const client = await connect(redis.port);
    const method = 'call' in client ? 'call' : 'sendCommand';
    const send = client[method].bind(client);
    const slow = vi
      .spyOn(client, method)
      .mockImplementation((...words) => broadcastAll(busy, upTo(101)).then(() => send(...words)));
    const id = await openRoom(client, { history: 100 }).broadcast({ data: 'mine' });
    expect(slow.mock.calls.length).toBeLessThan(3);
    const entries = await redis.send('XRANGE', KEY, '-', '+');
    expect(entries.filter(([, fields]) => fields.includes('mine')).map(([id]) => id)).toEqual([id]);
  });
});
