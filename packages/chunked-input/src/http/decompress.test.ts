import { request } from 'node:http';
import zlib, { deflateSync, gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { briefly, outcomeOf } from '../../test/outcome.js';
import { concat, drain, latin1, probe } from '../../test/sources.js';
import { readLines, readNdjson } from '../index.js';

/** Reads a body as the request that a server got. */
const coded = (coding) => (body, options) =>
  readNdjson(
    new Request('http://localhost/', { method: 'POST', body, duplex: 'half', headers: { 'Content-Encoding': coding } }),
    options,
  );
const gzipped = coded('gzip');
const rows = gzipSync('1\n2\n');

describe('gzip', () => {
  it.each(['rubbish', '<', '\x1f\x8b\x08'])(
    'gives its rows before the %j that follows it, and then fails',
    async (rest) => {
      expect(await briefly(gzipped, concat(rows, latin1(rest)))).toEqual([1, 2, 'SOURCE']);
    },
  );

  it('reads several members, and takes zeros after them for padding', async () => {
    expect(await briefly(gzipped, concat(rows, gzipSync(''), gzipSync('3\n'), new Uint8Array(3)))).toEqual([1, 2, 3]);
  });

  it('reads a member that follows zeros, and reports anything else that does', async () => {
    expect(await briefly(gzipped, concat(rows, new Uint8Array(3), gzipSync('3\n')))).toEqual([1, 2, 3]);
    expect(await briefly(gzipped, concat(rows, '\0\0text'))).toEqual([1, 2, 'SOURCE']);
  });

  it('passes over the optional fields of a header', async () => {
    const header = Uint8Array.of(0x1f, 0x8b, 8, 2 | 4 | 8 | 16, 0, 0, 0, 0, 0, 3);
    const fields = latin1('\x03\0a\0bname\0comment\0xx');
    expect(await briefly(gzipped, concat(header, fields, rows.subarray(10)))).toEqual([1, 2]);
  });

  it.each([8, 4])('fails if the check %i bytes from its end is wrong', async (back) => {
    const wrong = rows.map((byte, i) => (i === rows.length - back ? byte ^ 1 : byte));
    expect(await briefly(gzipped, wrong)).toEqual([1, 2, 'SOURCE']);
  });

  it('fails at every cut', async () => {
    for (let size = 1; size < rows.length; size++) {
      expect((await outcomeOf(gzipped, [rows.subarray(0, size)])).error?.code).toBe('SOURCE');
    }
  });

  it('may be called deflate, and the other way round', async () => {
    expect([await briefly(coded('deflate'), rows), await briefly(gzipped, deflateSync('1\n'))]).toEqual([[1, 2], [1]]);
  });

  it('holds the source back while its output is not taken', async () => {
    const source = probe([gzipSync('1\n'.repeat(1_000_000)), rows, rows]);
    const input = gzipped(source.stream);
    for (let count = 0; count < 500_000; count++) await input.read();
    input.close();
    expect([source.reads, source.cancelled]).toEqual([1, true]);
  });
});

describe.skipIf(!zlib.zstdCompressSync)('zstd', () => {
  const { zstdCompressSync: zstd } = zlib;
  const skippable = latin1('\x5e\x2a\x4d\x18\x02\0\0\0ab');

  it('reads every frame, and passes over skippable ones', async () => {
    expect(await briefly(coded('zstd'), concat(zstd('1\n'), skippable, zstd(''), zstd('2\n')))).toEqual([1, 2]);
  });

  it('gives its rows before other data that follows it, and then fails', async () => {
    expect(await briefly(coded('zstd'), concat(zstd('1\n'), 'rubbish'))).toEqual([1, 'SOURCE']);
  });

  it('fails at every cut', async () => {
    const bytes = zstd('1\n'.repeat(500), { params: { [zlib.constants.ZSTD_c_checksumFlag]: 1 } });
    for (let size = 1; size < bytes.length; size++) {
      const { error } = await outcomeOf(coded('zstd'), [bytes.subarray(0, size)]);
      expect(error?.message).toContain('unexpected end of file');
    }
  });
});

describe('a body that is compressed several times', () => {
  const MIB = 1_048_576;
  const twice = coded('gzip, gzip');
  const repeated = (bytes, size) => Buffer.alloc(size - (size % bytes.length), bytes);
  const codeOf = async (input) => (await drain(input)).error?.code;
  const withName = latin1('\x1f\x8b\x08\x08\0\0\0\0\0\x03');

  it.each([
    ['zeros', Buffer.alloc(2 * MIB)],
    ['empty members', repeated(gzipSync(''), 2 * MIB)],
    ['a file name', concat(withName, repeated('n', 2 * MIB), '\0', gzipSync('').subarray(10))],
  ])('has %s in any layer counted for maxBytes', async (_, filler) => {
    const inner = concat(rows, filler, gzipSync('3\n'));
    for (const [read, body] of [
      [gzipped, inner],
      [twice, gzipSync(inner)],
      [coded('gzip, gzip, gzip'), gzipSync(concat(gzipSync(rows), filler, gzipSync(gzipSync('3\n'))))],
    ]) {
      expect(await read(body, { maxBytes: 3 * MIB }).toArray()).toEqual([1, 2, 3]);
      expect(await drain(read(body, { maxBytes: MIB }))).toMatchObject({
        chunks: [1, 2],
        error: { code: 'TOO_LARGE', index: 2, message: expect.stringContaining('maxBytes, which is 1048576') },
      });
    }
  });

  it('fits a maxBytes that its plain form fits, though compression made it longer', async () => {
    expect(await twice(gzipSync(rows), { maxBytes: 4 }).toArray()).toEqual([1, 2]);
  });

  it.each([
    ['tiny members', repeated(gzipSync('\n'), MIB)],
    ['empty blocks', concat(rows.subarray(0, 10), repeated(latin1('\0\0\0\xff\xff'), 8 * MIB), rows.subarray(10))],
  ])('may not cause far more work than its size with %s', async (_, inner) => {
    expect(await codeOf(twice(gzipSync(inner), { maxBytes: 100 * MIB }))).toBe('TOO_LARGE');
  });

  it('may be large if what was sent is large too', async () => {
    const stored = (bytes) => gzipSync(bytes, { level: 0 });
    const body = stored(stored(repeated(`"${'x'.repeat(1021)}"\n`, 8 * MIB)));
    expect(await twice(body, { maxBytes: 8 * MIB }).toArray()).toHaveLength(8192);
  });

  it('is given up when its client leaves, though there is no limit', async () => {
    // The innermost layer has a terabyte of padding.
    const zeros = gzipSync(concat(rows, Buffer.alloc(MIB)));
    const body = gzipSync(repeated(gzipSync(repeated(zeros, MIB)), 4 * MIB));
    let report;
    const outcome = new Promise((resolve) => {
      report = resolve;
    });
    const { url } = await serve((incoming) => {
      report(drain(readNdjson(incoming)));
      incoming.once('readable', () => client.destroy());
    });
    const client = request(url, { method: 'POST', headers: { 'Content-Encoding': 'gzip, gzip, gzip, gzip' } });
    client.on('error', () => {}).end(body);
    expect((await outcome).error).toMatchObject({
      code: 'SOURCE',
      message: expect.stringContaining('client has left'),
    });
  });
});

describe('the option decompress', () => {
  const detecting = (source, options) => readNdjson(source, { ...options, decompress: true });

  it('undoes gzip in any source, also after a Content-Encoding', async () => {
    expect(await briefly(detecting, concat(rows, gzipSync('3\n')))).toEqual([1, 2, 3]);
    expect(await gzipped(gzipSync(rows), { decompress: true }).toArray()).toEqual([1, 2]);
  });

  it('undoes zstd where the runtime has it, and is UNSUPPORTED elsewhere', async () => {
    const frame = latin1('\x28\xb5\x2f\xfd\x20\x02\x11\0\x001\n');
    const expected = zlib.createZstdDecompress ? [1] : ['UNSUPPORTED'];
    expect(await briefly(detecting, frame)).toEqual(expected);
    expect(await briefly(detecting, concat('P*M\x18\0\0\0\0', frame))).toEqual(expected);
  });

  it.each(['', 'a', '(', 'P*M', 'P*\nb', '\x1f\n'])('leaves %j alone, and does not wait', async (text) => {
    const read = (source, options) => readLines(source, { ...options, decompress: true });
    for (const open of [false, true]) {
      expect(await briefly(read, text, { open })).toEqual(await briefly(readLines, text, { open }));
    }
  });

  it('leaves strings as text that is already decoded', async () => {
    expect(await readLines('é', { charset: 'latin1', decompress: true }).toArray()).toEqual(['é']);
  });

  it("reports the source's own failure, and lets go of the source", async () => {
    const cause = new Error('gone');
    for (const first of [rows, latin1('(')]) {
      expect((await drain(detecting(probe([first, cause]).stream))).error.cause).toBe(cause);
      const source = probe([first], { open: true });
      await drain(detecting(source.stream), source.starved);
      expect(source.cancelled).toBe(true);
    }
  });

  it('must be a boolean', () => {
    expect(() => readNdjson('', { decompress: 'gzip' })).toThrow(TypeError);
  });
});

describe('without node:zlib', () => {
  afterEach(() => vi.restoreAllMocks());

  it('gzip and deflate are undone by DecompressionStream, and br is UNSUPPORTED', async () => {
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    expect(await briefly(gzipped, rows)).toEqual([1, 2]);
    expect(await briefly(coded('deflate'), deflateSync('1\n'))).toEqual([1]);
    expect((await outcomeOf(gzipped, [rows.subarray(0, -1)])).error.code).toBe('SOURCE');
    expect(await briefly(coded('br'), 'a')).toEqual(['UNSUPPORTED']);
  });
});
