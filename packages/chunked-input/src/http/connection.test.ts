import { once } from 'node:events';
import { Readable } from 'node:stream';
import { deflateSync, gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { drain, probe, utf8 } from '../../test/sources.js';
import { readChunks, readForm, readLines, readNdjson } from '../index.js';

async function* generate(...pieces) {
  yield* pieces;
}

describe('a source', () => {
  const text = 'é\n🙂\n';
  const post = (body, headers) => new Request('http://localhost/', { method: 'POST', body, headers });

  it.each([
    ['a Response', () => new Response(text)],
    ['a Request', () => post(text)],
    ['a gzipped Request', () => post(gzipSync(text), { 'Content-Encoding': 'gzip' })],
    ['a ReadableStream', () => probe([utf8(text)]).stream],
    ['a Node stream', () => Readable.from([Buffer.from(text)])],
    ['an async iterable of bytes and strings', () => generate(utf8('é'), '', '\n🙂\n')],
    ['strings cut inside a surrogate pair', () => generate(...text.split(''))],
    ['a Blob', () => new Blob([text])],
    ['a view into a larger buffer', () => new DataView(utf8(`x${text}x`).buffer, 1, 8)],
    ['an ArrayBuffer', () => utf8(text).buffer],
    ['a string', () => text],
  ])('may be %s', async (_, make) => {
    expect(await readLines(make()).toArray()).toEqual(['é', '🙂']);
  });

  it.each(['gzip', 'deflate', 'br'])('may be empty though it names the coding %s', async (coding) => {
    expect(await readLines(post('', { 'Content-Encoding': coding })).toArray()).toEqual([]);
  });

  it('is released when its compressed data ends before it does', async () => {
    const message = Object.assign(new Readable({ read() {} }), {
      statusCode: 200,
      rawHeaders: ['Content-Encoding', 'deflate'],
    });
    message.push(Buffer.concat([deflateSync('a\n'), utf8('padding')]));
    expect([await readLines(message).toArray(), message.destroyed]).toEqual([['a'], true]);
  });

  it('gives its type if it is a Blob, unless the options give another', async () => {
    const blob = new Blob(['1\n'], { type: 'application/x-ndjson' });
    expect(await readChunks(blob).toArray()).toEqual([1]);
    expect(await readChunks(blob, { headers: { 'content-type': 'text/plain' } }).toArray()).toEqual(['1']);
  });

  it('is not decoded twice if it gives strings', async () => {
    expect(await readLines('é', { contentType: 'text/plain; charset=utf-16' }).toArray()).toEqual(['é']);
  });

  it('has half a surrogate pair reported, not replaced', async () => {
    expect(await drain(readLines('a\n\ud83d\n'))).toMatchObject({ chunks: ['a'], error: { code: 'MALFORMED' } });
  });

  it('may reuse its buffer without changing a delivered chunk', async () => {
    async function* reusing() {
      const buffer = new Uint8Array(3);
      for (const piece of ['a\nb', 'c\nd']) {
        buffer.set(utf8(piece));
        yield buffer;
      }
    }
    const chunks = await readLines(reusing(), { chunkType: 'application/octet-stream' }).toArray();
    expect(chunks).toEqual(['a', 'bc', 'd'].map(utf8));
  });

  it('has its failure reported after the good chunks, and no cut tail delivered', async () => {
    const cause = new Error('gone');
    expect(await drain(readNdjson(probe(['1\n2', cause]).stream))).toMatchObject({
      chunks: [1],
      error: { code: 'SOURCE', cause },
    });
  });

  it('fails clearly if it gives something other than bytes', async () => {
    expect((await drain(readLines(generate({})))).error.message).toMatch(/not bytes or a string/);
  });

  it('is told to finish if it is a generator', async () => {
    const source = generate('1\n', '2\n');
    for await (const _chunk of readNdjson(source)) break;
    expect(await source.next()).toEqual({ done: true, value: undefined });
  });

  it.each([undefined, null, 1, {}])('cannot be %j', (source) => {
    expect(() => readLines(source)).toThrow(TypeError);
  });

  it('cannot be a promise, or a body that was read', async () => {
    expect(() => readLines(Promise.resolve(''))).toThrow(/await/);
    const response = new Response('a');
    await response.text();
    expect(() => readLines(response)).toThrow(/already been read/);
  });
});

describe('a body that was made from a FormData', () => {
  const form = new FormData();
  for (const name of ['a', 'b', 'c']) form.append(name, new File([new Uint8Array(100_000)], name));
  const request = () => new Request('http://localhost/', { method: 'POST', body: form });

  // Vitest fails the run if Node throws in the background, as it does if such a body is simply cancelled.
  it.each([
    ['a Request', () => [request()]],
    ['a Response', () => [new Response(form)]],
    ['the stream of one', ({ body, headers } = request()) => [body, { headers }]],
  ])('can be refused in %s', async (_, make) => {
    const [source, options] = make();
    await expect(readForm(source, { ...options, maxParts: 1 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
    // Node has finished with the refused body by the time that it has made another.
    await request().arrayBuffer();
  });

  it('still has its connection closed if it came through one', async () => {
    const made = new Response(form);
    const bytes = new Uint8Array(await made.arrayBuffer());
    let closed;
    const { url } = await serve((_, response) => {
      closed = once(response, 'close');
      response.setHeader('Content-Type', made.headers.get('Content-Type')).write(bytes.subarray(0, -50));
    });
    await expect(readForm(await fetch(url), { maxParts: 1 })).rejects.toMatchObject({ code: 'TOO_LARGE' });
    await closed;
  });
});
