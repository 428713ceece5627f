import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { readChunks, readEvents } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { failingAfter, readsOf, textOf, turn, turns } from '../test/helpers.js';
import { writeEvents, writeJsonArray, writeLines, writeNdjson, writeParts } from './index.js';

const KIB = 'x'.repeat(1023);
const SECRET = new Error('the password is wrong');

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe('headers', () => {
  it('keep proxies, compression and sniffing from holding the body back', () => {
    expect(Object.fromEntries(writeEvents().toResponse().headers)).toEqual({
      'content-type': 'text/event-stream',
      'cache-control': 'no-cache, no-transform',
      'x-accel-buffering': 'no',
      'x-content-type-options': 'nosniff',
    });
  });

  it("take the caller's, but none that describes another body", () => {
    const given = { 'cache-control': 'no-store', 'content-length': 5, 'content-encoding': 'gzip', a: '1', b: '1' };
    const output = writeLines({ headers: { ...given, 'content-type': 'text/csv' } });
    output.headers.add('Set-Cookie', 'c=1');
    const { status, headers } = output.toResponse({ status: 201, headers: { B: '2' } });
    expect(status).toBe(201);
    expect(Object.fromEntries(headers)).toMatchObject({
      a: '1',
      b: '2',
      'set-cookie': 'c=1',
      'content-type': 'text/csv',
    });
    expect(headers.get('cache-control')).toBe('no-store, no-transform');
    expect([headers.has('content-length'), headers.has('content-encoding')]).toEqual([false, false]);
  });
});

describe('writing', () => {
  it.each([
    ['works', setImmediate],
    ['is missing', undefined],
    ['throws', () => JSON.parse('{')],
  ])('sends the writes of one turn together where setImmediate %s', async (_, stub) => {
    vi.stubGlobal('setImmediate', stub);
    const output = writeLines();
    const reader = output.toReadableStream().getReader();
    for (const lines of [['a', 'b', 'c'], ['d']]) {
      const read = reader.read();
      for (const line of lines) expect(await output.write(line)).toBe(true);
      expect(Buffer.from((await read).value).toString()).toBe(`${lines.join('\n')}\n`);
    }
  });

  it("does not call setImmediate on Next's Edge runtime, which would log a warning", async () => {
    const stub = vi.fn();
    vi.stubGlobal('EdgeRuntime', 'edge-runtime').stubGlobal('setImmediate', stub);
    expect([await textOf(writeLines(['a'])), stub.mock.calls]).toEqual(['a\n', []]);
  });

  it('holds an awaited write until the client reads, and never drops it', async () => {
    const output = writeLines({ maxQueuedBytes: 10 });
    const settled = vi.fn();
    output.write(KIB).then(settled);
    await turns(5);
    expect(settled).not.toHaveBeenCalled();
    const text = textOf(output);
    await vi.waitFor(() => expect(settled).toHaveBeenCalledWith(true));
    for (let i = 0; i < 9; i++) expect(await output.write(KIB.repeat(100))).toBe(true);
    output.close();
    expect((await text).length).toBe(1024 + 9 * 102_301);
  });

  it('lets the event loop turn while a client keeps up with an endless producer', async () => {
    const output = writeLines();
    const reading = output.toReadableStream().pipeTo(new WritableStream());
    setTimeout(() => output.close(), 1);
    while (!output.isClosed()) await output.write(KIB);
    await expect(reading).resolves.toBeUndefined();
  });

  it('drops a client that falls more than maxQueuedBytes behind writes that are not awaited', async () => {
    const output = writeLines({ maxQueuedBytes: 200 * 1024 });
    const stream = output.toReadableStream();
    const writes = [];
    while (!output.isClosed()) writes.push(output.write(KIB));
    expect(writes.length).toBe(202);
    expect(await writes.at(-2)).toBe(false);
    expect(output.signal.reason.message).toBe('The client fell more than 204800 bytes behind');
    await expect(stream.getReader().read()).rejects.toMatchObject({ cause: output.signal.reason });
  });

  it('counts text beyond ASCII by its bytes', () => {
    const output = writeLines({ maxQueuedBytes: 3_000_000 });
    let writes = 0;
    for (; !output.isClosed(); writes++) output.write('東'.repeat(1000));
    expect(writes).toBeLessThan(1070);
  });

  it('gives false once the client has gone, also to a write that was waiting', async () => {
    const output = writeLines();
    const waiting = output.write(KIB.repeat(100));
    await output.toReadableStream().cancel();
    expect([await waiting, await output.write('a'), output.isClosed()]).toEqual([false, false, true]);
    expect(output.signal.reason.name).toBe('AbortError');
  });

  it('throws after close(), which leaves the signal alone', async () => {
    const output = writeLines({ endMarker: 'Z' });
    output.close();
    output.close();
    output.abort(SECRET);
    expect(() => output.write('a')).toThrow('after close()');
    expect([await textOf(output), output.signal.aborted]).toEqual(['Z\n', false]);
  });

  it('can be sent only once', () => {
    const output = writeLines();
    output.toResponse();
    expect(() => output.toReadableStream()).toThrow('only once');
  });
});

describe('a source', () => {
  it('is pulled only as fast as the client reads, and stopped when it leaves', async () => {
    let pulled = 0;
    const stopped = vi.fn();
    function* endless() {
      try {
        for (; ; pulled++) yield KIB;
      } finally {
        stopped();
      }
    }
    const reader = writeLines(endless()).toReadableStream().getReader();
    await turns(5);
    expect(pulled).toBe(0);
    await reader.read();
    await turns(20);
    expect(pulled).toBeLessThanOrEqual(128);
    await reader.cancel();
    expect(stopped).toHaveBeenCalledOnce();
  });

  const silentStream = (cancel) => new ReadableStream({ cancel });
  describe.each([
    ['a web stream', silentStream],
    ['a Node stream', (stop) => new PassThrough().on('close', stop)],
    ['a ChunkedInput', (stop) => readEvents(silentStream(stop))],
    [
      'an iterator',
      (stop) => ({ [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}), return: stop }) }),
    ],
  ])('that is %s, and silent,', (_, silent) => {
    it.each([
      ['the client leaves', (_, reader) => reader.cancel()],
      ['the output is closed', (output) => output.close()],
      ['the output is aborted', (output) => output.abort()],
    ])('is stopped when %s', async (_, end) => {
      const stop = vi.fn();
      const output = writeNdjson(silent(stop));
      const reader = output.toReadableStream().getReader();
      reader.read().catch(() => {});
      await turns(3);
      end(output, reader);
      await turns(3);
      expect([stop.mock.calls.length, output.signal.aborted]).toEqual([1, true]);
    });

    it('is stopped when the client left before the first read', async () => {
      const stop = vi.fn();
      writeNdjson(silent(stop), { signal: AbortSignal.abort() });
      await turns(3);
      expect(stop).toHaveBeenCalledOnce();
    });
  });

  it('that gives a bad chunk fails the output, and is stopped', async () => {
    const source = ['a', 'b\nc', 'd'].map(String).values();
    const stop = vi.fn();
    const { reads, error } = await readsOf(writeLines(Object.assign(source, { return: stop })));
    expect([reads, error.cause.name, stop.mock.calls.length]).toEqual([['a\n'], 'TypeError', 1]);
  });

  it('may fail to stop', async () => {
    const output = writeLines(silentStream(() => Promise.reject(SECRET)));
    await output.toReadableStream().cancel();
    await turn();
    expect(output.isClosed()).toBe(true);
  });

  it('ends the output, after which a write gives false', async () => {
    const output = writeLines(new Set(['a']));
    expect([await textOf(output), await output.write('b'), output.signal.aborted]).toEqual(['a\n', false, false]);
  });
});

describe('a failure', () => {
  it.each([
    [writeEvents, { data: 1 }, 'data: 1\n\n'],
    [writeJsonArray, 1, '[1\n'],
    [writeParts, { data: 1 }, '--b\r\nContent-Type: application/json\r\n\r\n1\r\n--b'],
  ])('in %o comes after the good chunks, with no closing and none of its text', async (write, chunk, wanted) => {
    const options = { endMarker: 'Z', contentType: 'multipart/mixed;boundary=b' };
    const { reads, error } = await readsOf(write(failingAfter([chunk], SECRET), options));
    expect(reads.join('')).toBe(wanted);
    expect(error).toMatchObject({ message: 'The stream failed before its end', cause: SECRET });
  });

  it('by abort() waits for a long queue to be read', async () => {
    const output = writeLines();
    for (let i = 0; i < 500; i++) output.write(KIB);
    output.abort(SECRET);
    expect([output.signal.reason, await output.write('late')]).toEqual([SECRET, false]);
    const { chunks, error } = await outcomeOf(readChunks(output.toResponse()));
    expect([chunks.length, error.code]).toEqual([500, 'SOURCE']);
  });

  it('is one even if what was thrown is undefined', async () => {
    expect((await readsOf(writeLines(failingAfter([], undefined)))).error).toBeInstanceOf(Error);
  });

  it('ends with the chunk from onError, and with no end marker', async () => {
    const onError = vi.fn(() => ({ event: 'failed', data: 'sorry' }));
    const output = writeEvents(failingAfter([{ data: 1 }], SECRET), { endMarker: 'Z', onError });
    expect(await textOf(output)).toBe('data: 1\n\nevent: failed\ndata: sorry\n\n');
    expect(onError.mock.calls).toEqual([[SECRET]]);
  });

  it.each([
    ['returns nothing', () => {}, SECRET.message],
    ['throws', () => JSON.parse('{'), /JSON/],
    ['returns a bad chunk', () => 'a\nb', /CR or LF/],
    ['is async and gives a chunk', async () => 'a', /promise/],
    ['is async and gives nothing', async () => {}, SECRET.message],
    ['rejects', () => turn().then(() => JSON.parse('{')), /JSON/],
  ])('still breaks the body if onError %s', async (_, onError, message) => {
    const { reads, error } = await readsOf(writeLines(failingAfter(['a'], SECRET), { onError }));
    expect(reads).toEqual(['a\n']);
    expect(error.cause.message).toMatch(message);
  });
});

it('logs a rejection of onError that comes after the client has left', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const output = writeLines({ onError: () => turns(2).then(() => Promise.reject(SECRET)) });
  output.abort();
  await output.toReadableStream().cancel();
  await turns(4);
  expect(log.mock.calls).toEqual([[SECRET]]);
  log.mockRestore();
});

describe('the signal option', () => {
  it('cuts the body at once, and is no failure for onError', async () => {
    const controller = new AbortController();
    const onError = vi.fn();
    const output = writeLines({ signal: controller.signal, onError });
    output.write('a');
    controller.abort(SECRET);
    expect(await readsOf(output)).toMatchObject({ reads: [], error: { cause: SECRET } });
    expect([output.signal.reason, onError.mock.calls]).toEqual([SECRET, []]);
  });

  it('is released at the end', async () => {
    const { signal } = new AbortController();
    await textOf(writeLines(['a'], { signal }));
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('keeping alive', () => {
  async function listen(options) {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    const output = writeEvents(options);
    const leaving = new AbortController();
    let text = '';
    const client = new WritableStream({
      write(bytes) {
        text += Buffer.from(bytes);
      },
    });
    output
      .toReadableStream()
      .pipeTo(client, { signal: leaving.signal })
      .catch(() => {});
    async function textAfter(ms) {
      await turns(3);
      vi.advanceTimersByTime(ms);
      await turns(3);
      return text;
    }
    return { output, textAfter, leave: () => leaving.abort() };
  }

  it('sends a comment at once, and after each 15 seconds of silence', async () => {
    const { output, textAfter } = await listen({});
    expect(await textAfter(14_999)).toBe(':\n\n');
    expect(await textAfter(1)).toBe(':\n\n:\n\n');
    await textAfter(10_000);
    output.write({ data: 1 });
    expect(await textAfter(14_999)).toBe(':\n\n:\n\ndata: 1\n\n');
    expect(await textAfter(1)).toBe(':\n\n:\n\ndata: 1\n\n:\n\n');
  });

  it.each([0, Number.POSITIVE_INFINITY])('sends only the first if keepAliveMs is %d', async (keepAliveMs) => {
    expect(await (await listen({ keepAliveMs })).textAfter(1e6)).toBe(':\n\n');
  });

  it.each([
    ['a close', ({ output }) => output.close()],
    ['an abort', ({ output }) => output.abort()],
    ['the client', ({ leave }) => leave()],
  ])('leaves no timer after %s', async (_, end) => {
    const stream = await listen({});
    await stream.textAfter(1);
    expect(vi.getTimerCount()).toBe(1);
    end(stream);
    await stream.textAfter(100);
    expect(vi.getTimerCount()).toBe(0);
  });
});

it('toRequestInit() gives the body with only the headers that suit a request', async () => {
  const output = writeLines(['a'], { headers: { Authorization: 'a', 'Content-Length': 9 }, acceptEncoding: '' });
  const { body, ...rest } = output.toRequestInit();
  const headers = { Authorization: 'a', 'Content-Type': 'text/plain;charset=utf-8' };
  expect(rest).toEqual({ headers, duplex: 'half', redirect: 'error' });
  expect(await new Response(body).text()).toBe('a\n');
});
