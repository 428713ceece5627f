import { once } from 'node:events';
import { brotliCompressSync, createGzip, deflateSync, gzipSync } from 'node:zlib';
import { httpGet, serve } from '@x/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { drain } from '../../test/sources.js';
import { readChunks, readNdjson } from '../index.js';

const NDJSON = { 'Content-Type': 'application/x-ndjson' };
const serveOpen = (text, status = 200) => serve((_, response) => response.writeHead(status, NDJSON).write(text));

describe.each([
  ['fetch', fetch],
  ['http.get', httpGet],
])('through %s', (_, request) => {
  it('reads by the Content-Type, and shows the headers', async () => {
    const { url } = await serve((_, response) => response.writeHead(200, { ...NDJSON, 'X-A': '1' }).end('1\n2\n'));
    const input = readChunks(await request(url));
    expect([input.headers.getFirst('x-a'), await input.toArray()]).toEqual(['1', [1, 2]]);
  });

  it('closes the connection on break', async () => {
    const { url, closed } = await serveOpen('1\n2\n');
    for await (const _chunk of readChunks(await request(url))) break;
    await expect(closed).resolves.toBeTypeOf('boolean');
  });

  it('closes the connection on an abort, and rejects with its reason', async () => {
    const { url, closed } = await serveOpen('1\n');
    const controller = new AbortController();
    const input = readChunks(await request(url), { signal: controller.signal });
    await input.read();
    const waiting = input.read();
    controller.abort('enough');
    await expect(waiting).rejects.toBe('enough');
    await closed;
  });

  it.each([
    ['a bad chunk', '1\n{\n', {}, 'MALFORMED'],
    ['silence', '1\n', { idleTimeoutMs: 200 }, 'IDLE_TIMEOUT'],
    ['an end marker', '1\n[DONE]\n', { endMarker: '[DONE]' }, undefined],
  ])('closes the connection on %s', async (_, text, options, code) => {
    const { url, closed } = await serveOpen(text);
    const { chunks, error } = await drain(readChunks(await request(url), options));
    expect([chunks, error?.code]).toEqual([[1], code]);
    await closed;
  });

  it('reports a bad status with the start of a body that never ends', async () => {
    const { url, closed } = await serveOpen('x'.repeat(5000), 503);
    const { error } = await drain(readChunks(await request(url)));
    expect(error).toMatchObject({ code: 'HTTP_STATUS', status: 503, body: 'x'.repeat(4096) });
    await closed;
  });

  it('gives the good chunks and then the error for a reset in mid-stream', async () => {
    let socket;
    const { url } = await serve(({ url }, response) => {
      if (url === '/ping') return response.end();
      response.writeHead(200, NDJSON).write('1\n2\n3');
      socket = response.socket;
    });
    const input = readChunks(await request(url));
    expect(await input.read()).toBe(1);
    await once(socket.resetAndDestroy(), 'close');
    // The reset reaches the client before the answer to a later request does.
    await readNdjson(await request(`${url}/ping`)).toArray();
    expect(await drain(input)).toMatchObject({ chunks: [2], error: { code: 'SOURCE', cause: expect.any(Error) } });
  });

  it('holds the server back for a slow consumer', async () => {
    const line = `"${'x'.repeat(65_533)}"\n`;
    const total = 1000;
    const written = {};
    const { url } = await serve(async ({ url }, response) => {
      response.writeHead(200, NDJSON);
      for (written[url] = 0; written[url] < total; written[url]++) {
        if (!response.write(line)) await once(response, 'drain');
      }
      response.end();
    });
    const slow = readChunks(await request(`${url}/slow`));
    await slow.read();
    // A fast consumer gets all of its answer in the meantime.
    await readChunks(await request(`${url}/fast`)).forEach(() => {});
    expect(written['/slow']).toBeLessThan(total / 2);
    let count = 1;
    await slow.forEach(() => void count++);
    expect(count).toBe(total);
  });

  it('does not count the time that the consumer takes as idle', async () => {
    let open;
    const { url } = await serve((_, response) => {
      open = response.writeHead(200, NDJSON);
      open.write('1\n');
    });
    const input = readChunks(await request(url), { idleTimeoutMs: 60_000 });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    expect(await input.read()).toBe(1);
    vi.advanceTimersByTime(120_000);
    open.end('2\n');
    expect(await input.toArray()).toEqual([2]);
  });

  it('delivers each chunk of a gzipped stream as it is flushed', async () => {
    const gzip = createGzip();
    const { url, closed } = await serve((_, response) => {
      gzip.pipe(response.writeHead(200, { ...NDJSON, 'Content-Encoding': 'gzip' }));
      gzip.write('1\n', () => gzip.flush());
    });
    const input = readChunks(await request(url));
    expect(await input.read()).toBe(1);
    gzip.write('2\n', () => gzip.flush());
    expect(await input.read()).toBe(2);
    input.close();
    await closed;
  });
});

describe('an IncomingMessage', () => {
  async function readEncoded(coding, body) {
    const { url } = await serve((_, response) => response.writeHead(200, { 'Content-Encoding': coding }).end(body));
    const { chunks, error } = await drain(readNdjson(await httpGet(url)));
    return [...chunks, error?.code];
  }

  it.each([
    ['deflate', deflateSync('1\n')],
    ['br', brotliCompressSync('1\n')],
    ['GZIP, identity, br', brotliCompressSync(gzipSync('1\n'))],
  ])('is decompressed from %s', async (coding, body) => {
    expect(await readEncoded(coding, body)).toEqual([1, undefined]);
  });

  it('reports a cut gzip stream after its chunks, and an unknown coding at once', async () => {
    expect(await readEncoded('gzip', gzipSync('1\n').subarray(0, -4))).toEqual([1, 'SOURCE']);
    expect(await readEncoded('compress', '1\n')).toEqual(['UNSUPPORTED']);
  });

  it('keeps the chunks that arrived before a reset that came before the first read', async () => {
    const { url } = await serve((_, response) => response.write('1\n2\n', () => response.socket.destroy()));
    const message = await httpGet(url);
    const input = readNdjson(message);
    await new Promise((resolve) => message.on('close', resolve));
    expect(await drain(input)).toMatchObject({ chunks: [1, 2], error: { code: 'SOURCE' } });
  });

  it('can still be answered by a server that has found a fault in it', async () => {
    const { url } = await serve(async (request, response) => {
      const { error } = await drain(readChunks(request));
      response.writeHead(400).end(error.code);
    });
    const answer = await fetch(url, { method: 'POST', headers: NDJSON, body: '1\n{\n2\n' });
    expect([answer.status, await answer.text()]).toEqual([400, 'MALFORMED']);
  });
});
