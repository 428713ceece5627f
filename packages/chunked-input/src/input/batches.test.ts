import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { drain, probe, utf8 } from '../../test/sources.js';
import { followEvents, readLines, readNdjson } from '../index.js';

afterEach(() => vi.useRealTimers());

function liveSource() {
  let controller;
  const stream = new ReadableStream({ start: (given) => (controller = given) });
  return { stream, send: (text) => controller.enqueue(utf8(text)) };
}

describe('batches', () => {
  it('are full, but for the one at the end or before an error', async () => {
    expect(await drain(readNdjson('1\n2\n3\n4\n').batches(2))).toEqual({
      chunks: [
        [1, 2],
        [3, 4],
      ],
    });
    expect(await drain(readNdjson('').batches(2))).toEqual({ chunks: [] });
    expect(await drain(readNdjson('1\n2\n3\nx\n').batches(2))).toMatchObject({
      chunks: [[1, 2], [3]],
      error: { code: 'MALFORMED' },
    });
  });

  it('end at maxWaitMs even if more chunks are ready', async () => {
    vi.useFakeTimers();
    const validate = (value) => vi.advanceTimersByTime(10) && { value };
    const input = readNdjson('1\n2\n3\n4\n5\n', { schema: { '~standard': { version: 1, validate } } });
    expect((await input.batches(100, { maxWaitMs: 15 }).next()).value).toEqual([1, 2, 3]);
  });

  it('wait for maxWaitMs after their first chunk, and the checkpoint stays before them meanwhile', async () => {
    vi.useFakeTimers();
    const { stream, send } = liveSource();
    const validate = vi.fn((value) => ({ value }));
    const input = readNdjson(stream, { schema: { '~standard': { validate } } });
    const batches = input.batches(10, { maxWaitMs: 100 });
    const delivered = vi.fn();
    batches.next().then(delivered);
    await vi.advanceTimersByTimeAsync(500);
    send('1\n');
    await vi.advanceTimersByTimeAsync(60);
    send('2\n');
    await vi.advanceTimersByTimeAsync(39);
    expect([delivered.mock.calls, input.checkpoint]).toEqual([[], null]);
    await vi.advanceTimersByTimeAsync(1);
    expect(delivered.mock.calls).toEqual([[{ value: [1, 2], done: false }]]);

    // Nothing is decoded while the caller works on a batch.
    send('3\n');
    await vi.advanceTimersByTimeAsync(500);
    expect([validate.mock.calls.length, input.checkpoint.index, vi.getTimerCount()]).toEqual([2, 2, 0]);
    expect(await input.read()).toBe(3);
  });

  it('close the input when the loop is left, even while one is filling', async () => {
    const source = probe([utf8('1\n2\n3\n')], { open: true });
    const input = readNdjson(source.stream);
    const batches = input.batches(2);
    await batches.next();
    const filling = batches.next();
    await source.starved;
    await batches.return();
    expect([(await filling).done, source.cancelled, input.checkpoint.index]).toEqual([true, true, 2]);
    expect((await drain(input.batches(2))).error.code).toBe('CLOSED');
  });

  it('make one request at a time for followEvents, though a wait is cut short', async () => {
    vi.useFakeTimers();
    const replies = ['data: a\n\n', 'data: b\n\n', new Response(null, { status: 204 })];
    const connect = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 300, replies.shift())));
    const outcome = drain(followEvents(connect, { retryMs: 10 }).batches(5, { maxWaitMs: 100 }));
    await vi.runAllTimersAsync();
    expect((await outcome).chunks).toMatchObject([[{ data: 'a' }], [{ data: 'b' }]]);
    expect(connect).toHaveBeenCalledTimes(3);
  });

  it.each([
    [[], TypeError],
    [['2'], TypeError],
    [[0], RangeError],
    [[1.5], RangeError],
    [[1, { maxWaitMs: -1 }], RangeError],
  ])('refuse the arguments %j', (args, kind) => expect(() => readLines('').batches(...args)).toThrow(kind));
});

describe('progress', () => {
  const text = 'é\n'.repeat(100);
  const packed = gzipSync(text);
  const coded = { 'Content-Encoding': 'gzip', 'Content-Length': String(packed.length) };

  it.each([
    ['a string', () => text, 300, 300],
    ['a Blob', () => new Blob([text]), 300, 300],
    ['a compressed file', () => packed, packed.length, packed.length],
    ['a stream', () => new Blob([text]).stream(), 300, undefined],
    ['a response', () => new Response(text, { headers: { 'Content-Length': '300' } }), 300, 300],
    ['a response that fetch has decoded', () => new Response(text, { headers: coded }), 300, undefined],
    ['one that we decode', () => ({ statusCode: 200, headers: coded, body: [packed] }), packed.length, packed.length],
  ])('counts the bytes of %s', async (_, source, bytes, totalBytes) => {
    const input = readLines(source(), { decompress: true });
    expect(input.progress).toEqual({ bytes: 0, totalBytes });
    await input.toArray();
    expect(input.progress).toEqual({ bytes, totalBytes });
  });
});
