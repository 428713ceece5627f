import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { drain, latin1, utf8 } from '../../test/sources.js';

/** The polyfill, as it is where there is no Buffer. It has neither `fatal` nor `stream`. */
function polyfill() {
  const scope = {};
  const source = readFileSync(createRequire(import.meta.url).resolve('fast-text-encoding'), 'utf8');
  new Function('window', 'Buffer', source)(scope, undefined);
  return scope;
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each([
  ['the polyfill fast-text-encoding', polyfill],
  ['no TextDecoder or TextEncoder', () => ({})],
])('with %s', (_, codecs) => {
  const good = utf8('\ufeffé🙂\ufffd\n');

  async function load() {
    const { TextDecoder, TextEncoder } = codecs();
    vi.resetModules();
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    const library = await import('../index.js');
    vi.stubGlobal('TextDecoder', TextDecoder);
    vi.stubGlobal('TextEncoder', TextEncoder);
    return library;
  }

  it('UTF-8 is read from bytes and from strings', async () => {
    const { readLines } = await load();
    const oneByOne = Array.from(good, (byte) => Uint8Array.of(byte));
    expect([await readLines(oneByOne).toArray(), await readLines('é🙂\n').toArray()]).toEqual([['é🙂\ufffd'], ['é🙂']]);
  });

  it.each([
    ['a\xe9\nb\n', 'MALFORMED'],
    ['\xed\xa0\x80\n', 'MALFORMED'],
    ['a\xf0\x9f', 'TRUNCATED'],
  ])('the bytes %j are still %s', async (bytes, code) => {
    const { readLines } = await load();
    expect(await drain(readLines([good, latin1(bytes)]))).toMatchObject({ chunks: ['é🙂\ufffd'], error: { code } });
  });

  it('another charset is refused, with the reason', async () => {
    const { readLines } = await load();
    const { error } = await drain(readLines(good.subarray(3), { contentType: 'text/plain; charset=latin1' }));
    expect(error).toMatchObject({ code: 'UNSUPPORTED', message: expect.stringContaining('TextDecoder') });
  });
});
