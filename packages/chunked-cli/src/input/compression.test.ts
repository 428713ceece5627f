import { execFileSync } from 'node:child_process';
import zlib, { constants, gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { BIN, chunkcat, file, live, success } from '../../test/chunkcat.js';

const hasZstd = 'zstdCompressSync' in zlib;

describe.each([
  ['gzip', gzipSync],
  ['zstd', zlib.zstdCompressSync],
])('%s', (_, compress) => {
  const test = it.skipIf(!compress);

  test('is known by its magic number, whatever the name or the type', async () => {
    const event = '{"event":"message","id":"","data":"a"}';
    expect(await chunkcat([], compress('data: a\n\n'))).toEqual(success(event));
    expect(await chunkcat([file('a.log', compress('1\n'))])).toEqual(success('"1"'));
    expect(await chunkcat([file('a.log.zst', compress('1\n'))])).toEqual(success('"1"'));
    const { url } = await serve((_, response) => response.setHeader('Content-Type', 'text/csv').end(compress('1\n')));
    expect(await chunkcat([url])).toEqual(success('"1"'));
  });

  test('is read through files that were joined, at every split', async () => {
    const bytes = Buffer.concat(['1\n', '', '2\n', '3\n'].map((text) => compress(text)));
    for (let at = 1; at <= bytes.length; at++) {
      expect(await chunkcat([], [bytes.subarray(0, at), bytes.subarray(at)]), at).toEqual(success('1', '2', '3'));
    }
  });

  test('may hold far more than one read', async () => {
    const text = `"${'x'.repeat(997)}"\n`.repeat(1000);
    expect((await chunkcat([], Buffer.concat([compress(text), compress(text)]))).out).toHaveLength(2_000_000);
  });

  test.each([
    ['is cut', (bytes) => bytes.subarray(0, 7)],
    ['is followed by something else', () => Buffer.from('something else')],
  ])('gives its good chunks and then a fault if it %s', async (_, damage) => {
    const result = await chunkcat([], [compress('1\n'), damage(compress('2\n'))]);
    expect(result).toEqual({ status: 1, out: '1\n', err: expect.stringContaining('SOURCE') });
  });

  test('fails at every cut after its magic number', async () => {
    for (const text of ['1\n', '1\n'.repeat(500)]) {
      const bytes = compress(text);
      for (let size = 4; size < bytes.length; size++) {
        const { status, err } = await chunkcat([], bytes.subarray(0, size));
        expect([size, status, err]).toEqual([size, 1, expect.stringContaining('unexpected end of file')]);
      }
    }
  });

  test('gives its good chunks before a broken connection', async () => {
    const { url } = await serve((_, response) => response.write(compress('1\n'), () => response.destroy()));
    expect(await chunkcat([url])).toEqual({ status: 1, out: '1\n', err: expect.stringContaining('aborted') });
  });
});

it('prints what a live gzip stream has flushed', async () => {
  const { stdin, stdout, status } = live(['-n', '2']);
  stdin.write(gzipSync('1\n', { finishFlush: constants.Z_SYNC_FLUSH }));
  await vi.waitFor(() => expect(stdout.text).toBe('1\n'));
  stdin.end();
  expect(await status).toBe(1);
});

it('reads gzip on a Node before 20.15, which has neither getBuiltinModule nor crc32', () => {
  const oldNode = file('old-node.cjs', "delete require('node:zlib').crc32; delete process.getBuiltinModule;");
  const input = Buffer.concat([gzipSync(`"${'x'.repeat(50_000)}"\n`), Buffer.alloc(3), gzipSync('2\n')]);
  expect(execFileSync(process.execPath, ['--require', oldNode, BIN], { input, encoding: 'utf8' })).toMatch(/x"\n2\n$/);
});

it('ignores the zeros that pad a gzip file', async () => {
  expect(await chunkcat([], Buffer.concat([gzipSync('1\n'), Buffer.alloc(9)]))).toEqual(success('1'));
});

it.runIf(hasZstd)('skips the frame that pzstd writes first', async () => {
  const skippable = Buffer.from('502a4d180400000000000000', 'hex');
  expect(await chunkcat([], Buffer.concat([skippable, zlib.zstdCompressSync('1\n')]))).toEqual(success('1'));
});

it.skipIf(hasZstd)('says so where Node has no zstd', async () => {
  const err = expect.stringMatching(/This is zstd, which Node [\d.]+ cannot undo.*zstd -dc/);
  expect(await chunkcat([], '\x28\xb5\x2f\xfd\0')).toEqual({ status: 1, out: '', err });
});

it("goes by the name for a framing of the user's own, whose length may look like a magic number", async () => {
  const frame = `\x1f\x8b\x08${'a'.repeat(29)}`;
  const line = `{"flags":0,"encoding":"base64","data":"${btoa(frame.slice(1))}"}`;
  expect(await chunkcat(['--length-prefix', '1'], frame)).toEqual(success(line));
  const zipped = file('frames.gz', gzipSync(Buffer.from(frame, 'latin1')));
  expect(await chunkcat(['--length-prefix', '1', zipped])).toEqual(success(line));
});

it('reads a gzip member that follows padding, at every split, and reports anything else there', async () => {
  const padded = Buffer.concat([gzipSync('1\n'), Buffer.alloc(3)]);
  const bytes = Buffer.concat([padded, gzipSync('2\n'), Buffer.alloc(2)]);
  for (let at = 1; at <= bytes.length; at++) {
    expect(await chunkcat([], [bytes.subarray(0, at), bytes.subarray(at)]), at).toEqual(success('1', '2'));
  }
  expect(await chunkcat([], [padded, 'text'])).toEqual({
    status: 1,
    out: '1\n',
    err: expect.stringContaining('SOURCE'),
  });
});

it.skipIf(!hasZstd)('knows where zstd ends, with a checksum, several blocks, runs and no declared size', async () => {
  const text = `${'\n'.repeat(400_000)}1\n`;
  const params = { [constants.ZSTD_c_checksumFlag]: 1, [constants.ZSTD_c_contentSizeFlag]: 0 };
  for (const bytes of [zlib.zstdCompressSync(text), zlib.zstdCompressSync(text, { params })]) {
    expect(await chunkcat([], bytes)).toEqual(success('1'));
    expect((await chunkcat([], bytes.subarray(0, -1))).status).toBe(1);
  }
});
