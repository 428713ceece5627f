import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { Worker } from 'node:worker_threads';
import { gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { atEverySplit, briefly } from '../../test/outcome.js';
import { drain, probe, utf8 } from '../../test/sources.js';
import { ChunkedInputError, readEvents, readJsonArray, readLines, readNdjson } from '../index.js';
import * as mini from '../mini/index.js';

afterEach(() => vi.restoreAllMocks());

it('does not take an empty read for a sign of life', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  async function* emptyReads() {
    for (let i = 0; i < 10; i++) yield await new Promise((resolve) => setTimeout(resolve, 40, new Uint8Array(0)));
  }
  const outcome = drain(readLines(emptyReads(), { idleTimeoutMs: 100 }));
  await vi.runAllTimersAsync();
  expect((await outcome).error).toMatchObject({ code: 'IDLE_TIMEOUT' });
});

describe('maxBytes', () => {
  it.each([
    [6, [1, 2, 3]],
    [5, [1, 2, 'TOO_LARGE']],
    [4, [1, 2, 'TOO_LARGE']],
    [3, [1, 'TOO_LARGE']],
    [0, ['TOO_LARGE']],
  ])('of %i delivers the chunks that end within it', async (maxBytes, expected) => {
    expect(await briefly(readNdjson, '1\n2\n3\n', { maxBytes })).toEqual(expected);
  });

  it('names the option, and the place after the last chunk', async () => {
    const { error } = await atEverySplit(readLines, 'abc\n'.repeat(50), { maxBytes: 150 });
    expect(error).toMatchObject({ index: 37, offset: 148, line: 38 });
    expect(error.message).toContain('The body is longer than maxBytes, which is 150');
  });

  it('counts bytes that are skipped', async () => {
    expect(await briefly(readEvents, ': comment\n'.repeat(9), { maxBytes: 50 })).toEqual(['TOO_LARGE']);
    const body = `{"other":"${'x'.repeat(50)}","rows":[1]}`;
    expect(await briefly(readJsonArray, body, { path: ['rows'], maxBytes: 50 })).toEqual(['TOO_LARGE']);
  });

  it('counts bytes after decompression', async () => {
    const body = gzipSync('\n'.repeat(1_000_000));
    const request = () =>
      new Request('http://localhost/', { method: 'POST', body, headers: { 'Content-Encoding': 'gzip' } });
    expect((await drain(readNdjson(request(), { maxBytes: 999_999 }))).error.code).toBe('TOO_LARGE');
    expect(await readNdjson(request(), { maxBytes: 1_000_000 }).toArray()).toEqual([]);
  });

  it('does not mind what follows the end marker', async () => {
    expect(await briefly(readLines, 'a\nend\nmore\n', { maxBytes: 6, endMarker: 'end' })).toEqual(['a']);
  });

  it('cancels the source at once', async () => {
    const source = probe([utf8('1\n2\n3\n')], { open: true });
    expect([await readNdjson(source.stream, { maxBytes: 4 }).read(), source.cancelled]).toEqual([1, true]);
  });

  it.each([-1, Number.NaN])('must not be %d', (maxBytes) => {
    expect(() => readLines('', { maxBytes })).toThrow(RangeError);
  });
});

describe('idleTimeoutMs', () => {
  // The server has a thread of its own, so that it can send while this one is blocked.
  const SERVER = `
    const { parentPort, workerData: hasSent } = require('node:worker_threads');
    const server = require('node:http').createServer((request, response) => {
      const isGzip = request.url === '/gzip';
      response.writeHead(200, isGzip ? { 'Content-Encoding': 'gzip' } : {}).flushHeaders();
      response.on('finish', () => { Atomics.store(hasSent, 0, 1); Atomics.notify(hasSent, 0); });
      parentPort.once('message', () => response.end(isGzip ? require('node:zlib').gzipSync('late') : 'late'));
    });
    server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));`;

  it.each(['/plain', '/gzip'])('does not count the time for which the event loop was blocked: %s', async (path) => {
    const hasSent = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(SERVER, { eval: true, workerData: hasSent });
    onTestFinished(() => worker.terminate());
    const [port] = await once(worker, 'message');
    const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
    // Timers come next after this phase of the loop, before any I/O.
    await new Promise(setImmediate);
    const lines = readLines(response, { idleTimeoutMs: 200 }).toArray();
    worker.postMessage('send');
    Atomics.wait(hasSent, 0, 0);
    Atomics.wait(hasSent, 0, 1, 250);
    expect(await lines).toEqual(['late']);
  });
});

describe.each([
  ['the full reader', readLines],
  ['the mini reader', mini.readLines],
])('a signal that was given to fetch, in %s', (_, read) => {
  it('gives an error that is named AbortError, with the code SOURCE', async () => {
    const server = createServer((_, response) => response.write('a\n')).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');
    const controller = new AbortController();
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { signal: controller.signal });
    const reading = async () => {
      for await (const _ of read(response)) controller.abort();
    };
    const error = await reading().catch((error) => error);
    expect(error).toBeInstanceOf(ChunkedInputError);
    expect(error).toMatchObject({ name: 'AbortError', code: 'SOURCE', cause: { name: 'AbortError' } });
  });

  it('leaves the name of any other failure', async () => {
    const { error } = await drain(read(probe([new Error('reset')]).stream));
    expect(error).toMatchObject({ name: 'ChunkedInputError', code: 'SOURCE' });
  });
});

it('names the reason of a source whose own error has no message', async () => {
  const bytes = new Blob([gzipSync('a\n').subarray(0, -6)]).stream().pipeThrough(new DecompressionStream('gzip'));
  expect((await drain(readLines(bytes))).error.message).toContain('The source failed: unexpected end of file');
});
