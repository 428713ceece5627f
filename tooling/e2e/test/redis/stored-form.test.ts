// What is in Redis outlives a release. Add to these tests when the form gains something, and never change them.
import { writeEvents } from '@x/chunked-output';
import { expect, it } from 'vitest';
import { describeEachClient, joinRoom, KEY, openRoom, startRedis } from './setup.js';

const stored = (previous, event, retry, type, data, batch = 'c0ffee0123456789') =>
  Object.entries({ previous, batch, event, retry, type, data }).flat();

describeEachClient((connect) => {
  it('writes the documented form, under one key', async () => {
    const redis = await startRedis();
    const room = openRoom(await connect(redis.port));
    const [a, b] = await Promise.all([
      room.broadcast({ data: 'zoë\n' }),
      room.broadcast({ event: 'score', data: { home: 1 }, retry: 500 }),
    ]);
    const entries = await redis.send('XRANGE', KEY, '-', '+');
    const [[start]] = entries;
    const batch = expect.stringMatching(/^[0-9a-f]{16}$/);
    expect(entries).toEqual([
      [start, ['previous', '']],
      [a, stored(start, '', '', 'text', 'zoë\n', batch)],
      [b, stored(a, 'score', '500', 'raw', '{"home":1}', batch)],
    ]);
    const sequences = [start, a, b].map((id) => Number(id.split('-')[1]));
    expect(sequences.map((sequence) => sequence - sequences[0])).toEqual([0, 1, 2]);
    expect([await redis.send('KEYS', '*'), await redis.send('TTL', KEY)]).toEqual([[KEY], -1]);
  });

  it('reads and continues a stream that 1.0 wrote, even if the clock has gone back since', async () => {
    const redis = await startRedis();
    const room = openRoom(await connect(redis.port));
    const [start, a, b] = ['1700000000000-4294967295', '1700000000005-4294967296', '9700000000000-4294967297'];
    await redis.send('XADD', KEY, start, 'previous', '');
    await redis.send('XADD', KEY, a, ...stored(start, '', '', 'text', 'zoë'));
    await redis.send('XADD', KEY, b, ...stored(a, 'score', '500', 'raw', '{"home":1}'), 'unknown', 'is ignored');
    const output = writeEvents({ chunkType: 'application/json' });
    expect(await room.add(output, { lastEventId: start })).toBe(true);
    const c = await room.broadcast({ data: null });
    output.close();
    // The time is not that of `b`, or an event that a restart had lost could have had this id.
    expect(c).toMatch(/^97000000[0-5]\d{4}-4294967298$/);
    expect(await output.toResponse().text()).toBe(
      `id: ${a}\ndata: "zoë"\n\nevent: score\nid: ${b}\nretry: 500\ndata: {"home":1}\n\nid: ${c}\ndata: null\n\n`,
    );
  });

  it('takes over a stream that another program filled, but replays none of its entries', async () => {
    const redis = await startRedis();
    const room = openRoom(await connect(redis.port));
    await redis.send('XADD', KEY, '5-1', 'data', 'a');
    await redis.send('XADD', KEY, '5-2', 'data', 'b');
    const member = await joinRoom(room, '5-1');
    await room.broadcast({ data: 1 });
    expect([member.isComplete, await member.numbers(1)]).toEqual([false, [1]]);
  });
});
