import { gzipSync } from 'node:zlib';
import { httpGet, serve } from '@x/testing';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import nodeFetch from 'node-fetch';
import { request as undiciRequest } from 'undici';
import { describe, expect, it, vi } from 'vitest';
import { fileServer } from '../../test/file-server.js';
import { concat, drain } from '../../test/sources.js';
import { readChunks, readLines, readNdjson, resumableDownload } from '../index.js';

const numbers = Array.from({ length: 100 }, (_, i) => 100 + i);
const body = `${numbers.join('\n')}\n`;
const DATE = 'Tue, 01 Sep 2026 12:00:01 GMT';
const SECOND_BEFORE = 'Tue, 01 Sep 2026 12:00:00 GMT';
const status = (code, headers) => new Response('No', { status: code, headers });

async function download(file, plan, options, readOptions) {
  const server = fileServer({ body, ...file }, plan);
  const retries = [];
  const source = resumableDownload(server, {
    retryMs: 0,
    maxRetryMs: 0,
    onRetry: (retry) => retries.push(retry),
    ...options,
  });
  const input = readNdjson(source, readOptions);
  return { ...(await drain(input)), ranges: server.ranges(), requests: server.requests, retries, input };
}

describe('resumableDownload', () => {
  it('asks for the rest after each cut, and for no coding', async () => {
    const { chunks, error, requests, input } = await download({}, [{ cutAfter: 10 }, { cutAfter: 0 }, { endAfter: 7 }]);
    expect([chunks, error]).toEqual([numbers, undefined]);
    expect(requests.map(({ headers }) => headers)).toEqual(
      [undefined, 'bytes=10-', 'bytes=10-', 'bytes=17-'].map((Range) => ({ 'Accept-Encoding': 'identity', Range })),
    );
    expect(requests.every(({ signal }) => signal.aborted)).toBe(true);
    expect(input.progress).toEqual({ bytes: 400, totalBytes: 400 });
  });

  it.each([
    ['ignores the range', { ignoresRange: true }, [undefined, 'bytes=10-']],
    ['starts the range earlier', { shift: -6 }, [undefined, 'bytes=10-']],
    ['starts the range later', { shift: 6 }, [undefined, 'bytes=10-', undefined]],
    ['gives short ranges', { maxRange: 200 }, [undefined, 'bytes=10-', 'bytes=210-']],
    ['hides Content-Range', { headers: { ETag: '"1"', 'Content-Range': '' } }, [undefined, 'bytes=10-', undefined]],
    ['sends a range with status 200', { rangeStatus: 200, hasNoLength: true }, [undefined, 'bytes=10-']],
    [
      'gives short ranges of an unknown total',
      { maxRange: 200, total: '*', hasNoLength: true },
      [undefined, 'bytes=10-', 'bytes=210-', 'bytes=400-'],
    ],
    ['sends more than its range says', { shift: -10, claimedStart: 10 }, [undefined, 'bytes=10-', undefined]],
    ['gives no length', { hasNoLength: true }, [undefined, 'bytes=10-']],
    [
      'has only Last-Modified',
      { headers: { ETag: 'W/"1"', 'Last-Modified': SECOND_BEFORE, Date: DATE } },
      [undefined, 'bytes=10-'],
    ],
  ])('gives each byte once from a server that %s', async (_, file, expected) => {
    const { chunks, error, ranges, retries } = await download(file, [{ cutAfter: 10 }]);
    expect([chunks, error, ranges, retries.length]).toEqual([numbers, undefined, expected, 1]);
  });

  it('ends well if the cut comes after the last byte', async () => {
    expect(await download({}, [{ cutAfter: 400 }])).toMatchObject({ chunks: numbers, ranges: [undefined] });
    const { chunks, error, ranges } = await download({ hasNoLength: true }, [{ cutAfter: 400 }]);
    expect([chunks, error, ranges]).toEqual([numbers, undefined, [undefined, 'bytes=400-', undefined]]);
  });

  it.each([
    ['another ETag', { headers: { ETag: '"2"' } }],
    ['no ETag', { headers: {} }],
    ['another ETag, and no range', { headers: { ETag: '"2"' }, ignoresRange: true }],
    ['another length', { body: `${body}1\n` }],
    ['fewer bytes than have come', { body: '1\n' }],
  ])('is CHANGED at a response with %s, whatever shouldRetry says', async (_, change) => {
    const { chunks, error } = await download({}, [{ cutAfter: 10 }, change, change], { shouldRetry: () => true });
    expect(chunks).toEqual([100, 101]);
    expect(error).toMatchObject({ code: 'SOURCE', cause: { code: 'CHANGED' }, index: 2, offset: 8, line: 3 });
  });

  it.each([{}, { ETag: 'W/"1"' }, { 'Last-Modified': DATE, Date: DATE }, { 'Last-Modified': SECOND_BEFORE }])(
    'is NOT_RESUMABLE with only %j, unless no byte has come',
    async (headers) => {
      const { chunks, error, ranges } = await download({ headers }, [{ cutAfter: 10 }]);
      expect([chunks, error.code, error.cause.code, ranges.length]).toEqual([[100, 101], 'SOURCE', 'NOT_RESUMABLE', 1]);
      expect((await download({ headers }, [{ cutAfter: 0, body: 'an older one' }])).chunks).toEqual(numbers);
    },
  );

  it('does not take one error value for an abort, if bytes come in between', async () => {
    const cutError = new Error('reset');
    expect((await download({ cutAfter: 90, cutError }, [])).chunks).toEqual(numbers);
  });

  it('counts ten retries since the last new byte', async () => {
    const fruitless = Array(10).fill({ cutAfter: 5, ignoresRange: true });
    expect(
      (await download({}, [{ cutAfter: 10 }, ...fruitless.slice(1), { cutAfter: 1 }, ...fruitless.slice(1)])).chunks,
    ).toEqual(numbers);
    const { error, retries } = await download({}, [{ cutAfter: 10 }, ...fruitless]);
    expect([error.code, error.cause.message, retries.length]).toEqual(['SOURCE', 'terminated', 10]);
  });

  it('retries the statuses and failures that followEvents does, and reports the others', async () => {
    const { error, retries } = await download({}, [
      status(503),
      { cutAfter: 10 },
      new TypeError('fetch failed'),
      status(403),
    ]);
    expect(retries.map(({ error }) => error.code)).toEqual(['HTTP_STATUS', 'SOURCE', 'SOURCE']);
    expect(error).toMatchObject({ code: 'HTTP_STATUS', status: 403, body: 'No', index: 2 });
    expect((await download({}, [new ReferenceError('x')])).requests).toHaveLength(1);
  });

  it.each([
    [{ idleTimeoutMs: 20 }, {}],
    [{}, { idleTimeoutMs: 20 }],
  ])('retries a stall, given %j and for the reader %j', async (options, readOptions) => {
    const plan = [{ stallAfter: 10 }, new Promise(() => {})];
    const { chunks, retries } = await download({}, plan, options, readOptions);
    expect([chunks, retries.map(({ error }) => error.code)]).toEqual([numbers, ['IDLE_TIMEOUT', 'IDLE_TIMEOUT']]);
    expect((await download({}, plan, { ...options, maxRetries: 0 }, readOptions)).error.code).toBe('IDLE_TIMEOUT');
  });

  it("passes on a callback's error and an abort unchanged, also through decompression", async () => {
    const reason = new Error('Stop');
    const file = { body: gzipSync(body) };
    const onRetry = () => Promise.reject(reason);
    expect((await download(file, [{ cutAfter: 50 }], { onRetry }, { decompress: true })).error).toBe(reason);
    const controller = new AbortController();
    const options = { signal: controller.signal, retryMs: 60_000, onRetry: () => controller.abort(reason) };
    expect((await download({}, [{ cutAfter: 10 }], options)).error).toBe(reason);
  });

  it('sends nothing until it is read, and nothing after it is closed', async () => {
    const server = fileServer({ body }, [{ cutAfter: 0 }]);
    const input = readNdjson(resumableDownload(server, { retryMs: 0, onRetry: () => input.close() }));
    await new Promise(setImmediate);
    expect(server.requests).toHaveLength(0);
    vi.useFakeTimers();
    await input.read();
    await vi.runAllTimersAsync();
    vi.useRealTimers();
    expect(server.requests).toHaveLength(1);
  });

  it('is an iterable of bytes, which can be read once and left at any time', async () => {
    const source = resumableDownload(fileServer({ body }, [{ cutAfter: 10 }]), { retryMs: 0 });
    expect(concat(...(await drain(source)).chunks)).toEqual(concat(body));
    expect(() => readLines(source)).toThrow('already been read');
    const server = fileServer({ body }, [{ stallAfter: 1 }]);
    const bytes = resumableDownload(server)[Symbol.asyncIterator]();
    await bytes.next();
    const waiting = bytes.next();
    await bytes.return();
    expect([(await waiting).done, server.requests[0].signal.aborted]).toEqual([true, true]);
  });

  it("gives the reader the response's headers", async () => {
    const input = readChunks(
      resumableDownload(fileServer({ body, headers: { 'Content-Type': 'application/x-ndjson' } })),
    );
    expect(await input.toArray()).toEqual(numbers);
    expect(input.headers.getFirst('Content-Length')).toBe('400');
  });

  it.each([[5], [() => {}, { maxRetries: -1 }], [() => {}, { idleTimeoutMs: 0 }], [() => {}, null]])(
    'refuses wrong arguments at the call: %#',
    (...args) => expect(() => resumableDownload(...args)).toThrow(/must be|needs/),
  );
});

describe.each([
  ['fetch', (url, init) => fetch(url, init), false],
  ['ky', (url, init) => ky(url, { ...init, retry: 0 }), false],
  ['node-fetch', (url, init) => nodeFetch(url, init), false],
  ['axios', (url, init) => axios.get(url, { ...init, responseType: 'stream' }), false],
  ['got', (url, init) => got.stream(url, init), false],
  ['undici', (url, init) => undiciRequest(url, init), true],
  ['node:http', (url, { headers }) => httpGet(url, headers), true],
])('with %s', (_, client, leavesCoding) => {
  const rows = Array.from({ length: 3000 }, (_, i) => Math.sin(i));
  const text = rows.join('\n');

  /** The first response stops half way, and is cut when `cut` is called. The second has status 503. */
  async function start(bytes, headers) {
    const ranges = [];
    const server = await serve((request, response) => {
      const { range } = request.headers;
      if (ranges.push(range) === 2) return void response.writeHead(503).end();
      const start = Number(/\d+/.exec(range ?? '0')[0]);
      if (range) response.setHeader('Content-Range', `bytes ${start}-${bytes.length - 1}/${bytes.length}`);
      response.writeHead(range ? 206 : 200, { ETag: '"1"', 'Content-Length': bytes.length - start, ...headers });
      if (ranges.length === 1) response.write(bytes.subarray(0, bytes.length >> 1));
      else response.end(bytes.subarray(start));
    });
    const input = readNdjson(resumableDownload((init) => client(server.url, init), { retryMs: 0 }));
    const first = await input.read();
    server.cut();
    expect([first, ...(await input.toArray())]).toEqual(rows);
    expect(input.checkpoint.skip).toBe(headers ? 'bytes' : 'range');
    return { usedRange: ranges[2] !== undefined, progress: input.progress };
  }

  it('resumes by range', async () => {
    const progress = { bytes: text.length, totalBytes: text.length };
    expect(await start(Buffer.from(text))).toEqual({ usedRange: true, progress });
  });

  it('resumes a file that is stored with a Content-Encoding', async () => {
    const bytes = gzipSync(text);
    expect(await start(bytes, { 'Content-Encoding': 'gzip' })).toEqual({
      usedRange: leavesCoding,
      progress: leavesCoding ? { bytes: bytes.length, totalBytes: bytes.length } : { bytes: text.length },
    });
  });
});

describe('an end or a version that is in doubt', () => {
  const closing = { hasNoLength: true, headers: { ETag: '"1"', Connection: 'close' } };

  it.each([
    ['was cut', {}, [{ endAfter: 10 }], [undefined, 'bytes=10-']],
    ['was whole', {}, [], [undefined, 'bytes=400-']],
    [
      'was cut, from a server that ignores ranges',
      { ignoresRange: true },
      [{ endAfter: 10 }],
      [undefined, 'bytes=10-', 'bytes=400-'],
    ],
    ['has no validator', { headers: { Connection: 'close' } }, [], [undefined]],
  ])('asks for the rest of a body that only a close ends, which %s', async (_, file, plan, expected) => {
    const { chunks, error, ranges, retries } = await download({ ...closing, ...file }, plan);
    expect([chunks, error, ranges, retries]).toEqual([numbers, undefined, expected, []]);
  });

  it('refuses a file whose weak ETag has changed, after a cut and after a restart', async () => {
    const withEtag = (ETag) => ({ headers: { ETag, 'Last-Modified': SECOND_BEFORE, Date: DATE } });
    const cut = await download(withEtag('W/"1"'), [{ cutAfter: 10 }, withEtag('W/"2"')]);
    const checkpoint = JSON.parse(JSON.stringify(cut.input.checkpoint));
    const restarted = await download(withEtag('W/"2"'), [], {}, { checkpoint });
    expect([cut.error.cause.code, restarted.error.cause.code]).toEqual(['CHANGED', 'CHANGED']);
    expect((await download(withEtag('"1"'), [], {}, { checkpoint })).chunks).toEqual(numbers.slice(2));
  });

  it('does not take a decoded part for the whole file', async () => {
    const part = gzipSync(body.slice(0, 40));
    const { url } = await serve((_request, response) => {
      const range = `bytes 0-${part.length - 1}/${part.length + 50}`;
      response.writeHead(206, { ETag: '"1"', 'Content-Encoding': 'gzip', 'Content-Range': range }).end(part);
    });
    const { error } = await drain(readNdjson(resumableDownload((init) => fetch(url, init))));
    expect(error.cause.code).toBe('NOT_RESUMABLE');
  });

  it('stops at an abort while onRetry is pending', async () => {
    const controller = new AbortController();
    const onRetry = () => new Promise(() => setTimeout(() => controller.abort()));
    const { error } = await download({}, [{ cutAfter: 10 }], { onRetry, signal: controller.signal });
    expect(error.name).toBe('AbortError');
  });
});
