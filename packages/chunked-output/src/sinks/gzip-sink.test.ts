import { randomBytes } from 'node:crypto';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { httpGet, outcomeOf, serve } from '@x/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failingAfter } from '../../test/helpers.js';
import { ChunkedOutput, writeEvents, writeLines, writeNdjson } from '../index.js';

const GZIP = { acceptEncoding: 'gzip' };
const bodyOf = async (output) => Buffer.from(await output.toResponse().arrayBuffer());
const soFar = (pieces) => gunzipSync(Buffer.concat(pieces), { finishFlush: constants.Z_SYNC_FLUSH }).toString();

describe('acceptEncoding', () => {
  it.each([
    ...['gzip', 'br, GZip ; Q=0.1', 'x-gzip', '*', 'identity;q=0.5, gzip', ['br', 'gzip']].map((value) => [
      value,
      'gzip',
    ]),
    ...[
      undefined,
      null,
      '',
      'br',
      'gzip;q=0',
      'gzip; q=0.000, *',
      '*;q=0',
      'gzip;q=x',
      'gzipped',
      'gzip;q=0.5, identity',
    ].map((value) => [value, null]),
  ])('of %j gives the coding %s, and Vary', (acceptEncoding, coding) => {
    const { headers } = writeLines([], { acceptEncoding }).toResponse({ headers: { Vary: 'Origin' } });
    expect([headers.get('content-encoding'), headers.get('vary')]).toEqual([coding, 'Origin, Accept-Encoding']);
  });

  it('must be text', () => expect(() => writeLines({ acceptEncoding: true })).toThrow(TypeError));

  it('gives a plain Response in Next, which would remove the Content-Encoding', async () => {
    vi.stubGlobal('fetch', { __nextPatched: true });
    onTestFinished(() => void vi.unstubAllGlobals());
    const response = writeLines(['a'], GZIP).toResponse();
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual([null, 'a\n']);
  });

  it('gives a plain body where there is no zlib', async () => {
    const spy = vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    onTestFinished(() => spy.mockRestore());
    const response = writeLines(['a'], GZIP).toResponse();
    expect([response.headers.get('content-encoding'), await response.text()]).toEqual([null, 'a\n']);
  });
});

describe('a gzipped body', () => {
  it('has each chunk at once, and refers to earlier ones', async () => {
    const data = randomBytes(300).toString('hex');
    const output = writeEvents(GZIP);
    const reader = output.toReadableStream().getReader();
    const pieces = [];
    for (const count of [1, 2, 3]) {
      output.write({ data });
      pieces.push((await reader.read()).value);
      expect(soFar(pieces)).toBe(`data: ${data}\n\n`.repeat(count));
    }
    expect(pieces[2].length).toBeLessThan(30);
    await reader.cancel();
  });

  it.each([0, 1, 20_000])('of %d rows is whole, and about as small as it can be', async (length) => {
    const rows = Array.from({ length }, (_, id) => ({ id, name: `row ${id * 7919}` }));
    const [plain, gzipped] = [await bodyOf(writeNdjson(rows)), await bodyOf(writeNdjson(rows, GZIP))];
    expect(gunzipSync(gzipped).equals(plain)).toBe(true);
    expect(gzipped.length).toBeLessThan(gzipSync(plain).length * 1.02 + 10);
  });

  it('that fails has its good chunks and no trailer', async () => {
    const { chunks, error } = await outcomeOf(writeLines(failingAfter(['a'], 'fault'), GZIP).toReadableStream());
    expect([soFar(chunks), error.cause]).toEqual(['a\n', 'fault']);
    expect(() => gunzipSync(Buffer.concat(chunks))).toThrow('unexpected end');
  });

  it("is not gzipped again if the caller's chunks already are", async () => {
    const make = () => new ChunkedOutput([gzipSync('a')], { ...GZIP, chunkDelimiter: '' });
    const { url } = await serve((_, response) => make().sendTo(response.setHeader('Content-Encoding', 'gzip')));
    expect(await (await fetch(url)).text()).toBe('a');
    const response = make().toResponse({ headers: { 'Content-Encoding': 'gzip' } });
    expect(gunzipSync(await response.arrayBuffer()).toString()).toBe('a');
  });

  it('is sent plain if the headers have gone', async () => {
    const { url } = await serve((_, response) => writeLines(['a'], GZIP).sendTo(response.writeHead(200)));
    expect(Buffer.concat(await (await httpGet(url)).toArray()).toString()).toBe('a\n');
  });
});
