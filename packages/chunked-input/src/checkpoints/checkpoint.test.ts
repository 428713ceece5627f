import { crc32, gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { fileServer } from '../../test/file-server.js';
import { atEverySplit, briefly } from '../../test/outcome.js';
import { drain, probe, utf8 } from '../../test/sources.js';
import * as lib from '../index.js';
import { ChunkedInput, readEvents, readJsonArray, readLines, readNdjson, resumableDownload } from '../index.js';

const numbers = Array.from({ length: 200 }, (_, i) => 100 + i);
const body = `${numbers.join('\n')}\n`;

async function after(count, input) {
  for (let i = 0; i < count; i++) await input.read();
  return JSON.parse(JSON.stringify(input.checkpoint));
}

describe('a stored checkpoint of version 1', () => {
  // Every later release must read these as they stand.
  it.each([
    [
      readNdjson,
      '1\r\n2\r\nx\r\n',
      {
        version: 1,
        format: 'ndjson',
        offset: 2,
        index: 1,
        hash: 4181027312,
        skip: 'bytes',
        line: 2,
        charset: 'utf-8',
        delimiterSuffixes: [[10]],
      },
      {},
      { chunks: [2], error: { line: 3, index: 2, offset: 6 } },
    ],
    [
      readEvents,
      'id: 7\nretry: 5\ndata: a\n\ndata: b\n\n',
      {
        version: 1,
        format: 'events',
        offset: 24,
        index: 1,
        hash: 2010004231,
        skip: 'bytes',
        line: 5,
        lastEventId: '7',
        retry: 5,
      },
      {},
      { chunks: [{ id: '7', data: 'b' }] },
    ],
    [
      readJsonArray,
      '[[1],[2]]',
      {
        version: 1,
        format: 'json-array',
        path: [null],
        offset: 3,
        index: 1,
        hash: 2537135334,
        skip: 'chunks',
        charset: 'utf-8',
      },
      { path: [lib.EACH] },
      { chunks: [2] },
    ],
  ])('is written and read: %#', async (read, text, checkpoint, options, outcome) => {
    const input = read(
      Array.from(utf8(text), (byte) => Uint8Array.of(byte)),
      options,
    );
    await input.read();
    expect(input.checkpoint).toStrictEqual(checkpoint);
    expect(checkpoint.hash).toBe(crc32(text.slice(0, checkpoint.offset)));
    expect(await atEverySplit(read, text, { ...options, checkpoint })).toMatchObject(outcome);
  });
});

describe('a checkpoint', () => {
  it('is null at the start, and stays what it was given until a chunk is delivered', async () => {
    expect(readNdjson(body, { checkpoint: null }).checkpoint).toBeNull();
    const checkpoint = await after(3, readNdjson(body));
    expect(readNdjson(body, { checkpoint }).checkpoint).toEqual(checkpoint);
  });

  it('does not pass what has been skipped since the last chunk, however much that is', async () => {
    const input = readNdjson(`1\n${'x\n'.repeat(5)}${'\n'.repeat(300_000)}`, { onInvalid() {} });
    await input.toArray();
    expect(input.checkpoint).toEqual(await after(1, readNdjson('1\n')));
  });

  it.each([
    ['isLast throws for', (fail) => ({ isLast: (n) => n === 150 && fail() })],
    [
      'closes the input in its schema',
      (_, close) => ({
        schema: { '~standard': { validate: (value) => ({ value: value === 150 ? close() : value }) } },
      }),
    ],
  ])('does not pass a chunk that %s', async (_, optionsOf) => {
    const input = readNdjson(
      body,
      optionsOf(expect.unreachable, () => input.close()),
    );
    expect((await drain(input)).chunks).toHaveLength(50);
    expect(input.checkpoint).toMatchObject({ index: 50, offset: 200 });
  });

  it('goes by range in a download, and counts progress and maxBytes from the start', async () => {
    const checkpoint = await after(150, readNdjson(resumableDownload(fileServer({ body })), { decompress: true }));
    expect(checkpoint).toMatchObject({ skip: 'range', etag: '"1"', totalBytes: 800 });
    const server = fileServer({ body });
    const input = readNdjson(resumableDownload(server), { checkpoint, decompress: true, maxBytes: 608 });
    expect(await drain(input)).toMatchObject({ chunks: [250, 251], error: { code: 'TOO_LARGE', line: 153 } });
    expect([server.ranges(), input.progress]).toEqual([['bytes=344-'], { bytes: 800, totalBytes: 800 }]);
  });

  it.each([
    ['compressed data', readNdjson, { body: gzipSync(body) }],
    ['a JSON document', readJsonArray, { body: `[${numbers}]` }],
    ['a file with no validator', readNdjson, { body, headers: {} }],
  ])('reads %s from the start', async (_, read, file) => {
    const server = fileServer(file);
    const checkpoint = await after(150, read(resumableDownload(server), { decompress: true }));
    expect(await read(resumableDownload(server), { checkpoint, decompress: true }).toArray()).toEqual(
      numbers.slice(150),
    );
    expect(server.ranges()).toEqual([undefined, undefined]);
  });

  it('is CHANGED for another version of a download, even with the same bytes before its place', async () => {
    const checkpoint = await after(150, readNdjson(resumableDownload(fileServer({ body }))));
    const source = resumableDownload(fileServer({ body, headers: { ETag: '"2"' } }));
    expect(await drain(readNdjson(source, { checkpoint }))).toMatchObject({
      chunks: [],
      error: { cause: { code: 'CHANGED' } },
    });
  });

  it.each([
    [readNdjson, '1\n2\n3\n', '1\n7\n3\n', 'CHANGED'],
    [readNdjson, '1\n2', '1\n23\n', 'CHANGED'],
    [readNdjson, '1\n2\n3\n', '1\n2', 'TRUNCATED'],
    [readNdjson, '1\n2\n3\n', '', 'TRUNCATED'],
    [readJsonArray, '[1,2,3]', '[1,7,3]', 'CHANGED'],
    [readJsonArray, '[1,2,3]', '[1,23]', 'CHANGED'],
    [readJsonArray, '[1,2,3]', '<html>', 'CHANGED'],
    [readJsonArray, '[1,2,3]', '[1]', 'TRUNCATED'],
    [readJsonArray, '[1,2,3]', '[1,', 'TRUNCATED'],
    [readJsonArray, `[111,"${'x'.repeat(300)}",3]`, `[1,1,"${'x'.repeat(300)}",3]`, 'CHANGED'],
  ])('refuses another body: %#', async (read, before, now, code) => {
    const checkpoint = await after(2, read(before));
    for (const source of [now, Array.from(now)]) {
      const { chunks, error } = await drain(read(source, { checkpoint }));
      expect([chunks, error.cause?.code ?? error.code]).toEqual([[], code]);
    }
  });

  it('gives no chunk at the end, and what a log has gained since', async () => {
    expect(await briefly(readLines, 'a\nb', { checkpoint: await after(3, readLines('a\nb')) })).toEqual([]);
    expect(await briefly(readLines, 'a\nb\n', { checkpoint: await after(2, readLines('a\n')) })).toEqual(['b']);
  });

  it('lets setParser and setChunkType be called again', async () => {
    const switched = (input) => {
      input.setParser(ChunkedInput.createParser('|'));
      input.setChunkType('application/json');
      return input;
    };
    const text = 'title\r\n1|2|3';
    const input = readLines(Array.from(text));
    const afterTitle = await after(1, input);
    const afterOne = await after(1, switched(input));
    expect(await switched(readLines(text, { checkpoint: afterTitle })).toArray()).toEqual([1, 2, 3]);
    expect(await switched(readLines(text, { checkpoint: afterOne })).toArray()).toEqual([2, 3]);
  });

  it('is a TypeError for another format, path or version, before the source is locked', async () => {
    const checkpoint = await after(1, readJsonArray('{"a":[1]}', { path: ['a'] }));
    const { stream } = probe([]);
    const wrong = [{ version: 2 }, { offset: -1 }, { hash: undefined }].map((change) => ({ ...checkpoint, ...change }));
    for (const given of [...wrong, JSON.stringify(checkpoint)]) {
      expect(() => readJsonArray(stream, { path: ['a'], checkpoint: given })).toThrow(TypeError);
    }
    expect(() => readJsonArray(stream, { path: ['b'], checkpoint })).toThrow(/path \["a"\], not \["b"\]/);
    for (const read of [readNdjson, lib.readJsonEntries, lib.readParts, lib.streamParts, lib.readForm]) {
      expect(() => read(stream, { checkpoint })).toThrow(TypeError);
    }
    expect(() => lib.followEvents(() => stream, { checkpoint })).toThrow(TypeError);
    expect(stream.locked).toBe(false);
  });

  it('has the format that readChunks chose', async () => {
    const typed = (type) => resumableDownload(fileServer({ body, headers: { ETag: '"1"', 'Content-Type': type } }));
    const checkpoint = await after(199, lib.readChunks(typed('application/x-ndjson')));
    expect(await lib.readChunks(typed('application/x-ndjson'), { checkpoint }).toArray()).toEqual([299]);
    await expect(lib.readChunks(typed('text/plain'), { checkpoint }).read()).rejects.toThrow(TypeError);
  });
});
