import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { turns } from '../../test/helpers.js';
import { Broadcaster, writeEvents, writeLines } from '../index.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => void vi.useRealTimers());

async function wait(ms) {
  await turns(3);
  vi.advanceTimersByTime(ms);
  await turns(3);
}

describe('sendTimeoutMs', () => {
  const options = { sendTimeoutMs: 1000 };

  it('drops a client that takes nothing, however much is written meanwhile', async () => {
    const onException = vi.fn();
    const output = writeLines(options);
    new Broadcaster({ onException }).add(output);
    output.toReadableStream();
    await wait(999);
    expect(await output.write('a')).toBe(true);
    await wait(1);
    expect(output.signal.reason).toMatchObject({ name: 'TimeoutError', message: expect.stringContaining('1000 ms') });
    expect(onException.mock.calls).toEqual([[output, output.signal.reason]]);
  });

  it.each(['close', 'abort'])('also applies after %s()', async (method) => {
    const output = writeLines(options);
    const reader = output.toReadableStream().getReader();
    output.write('a');
    output[method]();
    await wait(1000);
    await wait(100);
    await expect(reader.read()).rejects.toMatchObject({ cause: { name: 'TimeoutError' } });
  });

  it('keeps a client that is slow but moving, even through one large chunk', async () => {
    const output = writeLines(['x'.repeat(200_000)], options);
    let length = 0;
    let reads = 0;
    for await (const bytes of output.toReadableStream()) {
      length += bytes.length;
      reads++;
      await wait(999);
    }
    expect([length, reads, output.signal.aborted, vi.getTimerCount()]).toEqual([200_001, 13, false, 0]);
  });

  it('keeps a client whose progress shows just after the timer, as it does when the event loop was blocked', async () => {
    const output = writeLines(options);
    const reader = output.toReadableStream().getReader();
    output.write('a');
    await turns(3);
    vi.advanceTimersByTime(1000);
    await reader.read();
    await turns(3);
    expect(output.isClosed()).toBe(false);
  });

  it('lets a single chunk be larger than maxQueuedBytes', async () => {
    const output = writeLines({ ...options, maxQueuedBytes: 1000 });
    output.write('x'.repeat(200_000));
    await output.toReadableStream().getReader().read();
    output.write('a');
    expect(output.isClosed()).toBe(false);
  });

  it('does not count the silence of the source, or the time before the output is sent', async () => {
    const output = writeLines(options);
    output.write('a');
    await wait(5000);
    await output.toReadableStream().getReader().read();
    await wait(5000);
    expect(output.isClosed()).toBe(false);
  });

  it.each([undefined, 2 ** 31, Number.POSITIVE_INFINITY])('sets no limit if it is %s', async (sendTimeoutMs) => {
    const output = writeLines(['a'], { sendTimeoutMs });
    output.toReadableStream();
    await wait(1e9);
    expect(output.isClosed()).toBe(false);
  });

  it.each([
    [0, RangeError],
    [Number.NaN, RangeError],
    ['1', TypeError],
  ])('is refused as %o', (sendTimeoutMs, type) => expect(() => writeLines({ sendTimeoutMs })).toThrow(type));
});

it('shutdown() keeps a slow member that is in the middle of one large chunk', async () => {
  const room = new Broadcaster();
  const output = writeLines();
  room.add(output);
  room.broadcast('x'.repeat(200_000));
  const sizes = [];
  let shutdown;
  for await (const bytes of output.toReadableStream()) {
    shutdown ??= room.shutdown();
    sizes.push(bytes.length);
    await wait(4999);
  }
  await shutdown;
  expect([sizes, output.signal.aborted]).toEqual([[65_536, 65_536, 65_536, 3393], false]);
});

it('a replay is exempt from maxQueuedBytes only until the client has taken it', async () => {
  const room = new Broadcaster({ history: 10 });
  room.broadcast({ id: 1, data: '' });
  room.broadcast({ data: 'x'.repeat(10_000) });
  const output = writeEvents({ maxQueuedBytes: 1000 });
  room.add(output, { lastEventId: '1' });
  room.broadcast({ data: 'a' });
  expect(output.isClosed()).toBe(false);
  await output.toReadableStream().getReader().read();
  room.broadcast({ data: 'x'.repeat(2000) });
  room.broadcast({ data: 'a' });
  expect(output.signal.reason).toBeInstanceOf(RangeError);
});
