import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { readChunks, readEvents, readJsonArray, readParts } from '@x/chunked-input';
import { MediaType } from '@x/media-type';
import { describe, expect, it } from 'vitest';
import { bytes, textOf } from '../../test/helpers.js';
import {
  ChunkedOutput,
  writeEvents,
  writeJsonArray,
  writeJsonSeq,
  writeLines,
  writeNdjson,
  writeParts,
} from '../index.js';

const delimited = (...args) => new ChunkedOutput(...args);
const MIXED = { contentType: 'multipart/mixed; boundary=b' };
const circle = {};
Object.assign(circle, { circle });

describe('the bytes', () => {
  it.each([
    [writeEvents, [{ data: 'a', event: 'e', id: 7, retry: 0 }], {}, 'event: e\nid: 7\nretry: 0\ndata: a\n\n'],
    [writeEvents, [{ data: 'a\nb\r\n c\r' }], {}, 'data: a\ndata: b\ndata:  c\ndata: \n\n'],
    [writeEvents, [{ data: bytes('a\né') }, { data: null }], {}, 'data: a\ndata: é\n\ndata: null\n\n'],
    [
      writeEvents,
      [{ data: 'a' }],
      { chunkType: MediaType.APPLICATION_JSON, endMarker: 'Z' },
      'data: "a"\n\ndata: Z\n\n',
    ],
    [
      writeEvents,
      [
        { data: 1, id: 'x' },
        { data: 2, id: '' },
      ],
      {},
      'id: x\ndata: 1\n\nid:\ndata: 2\n\n',
    ],
    [writeLines, ['a', '', { b: 1 }, bytes('c').buffer], {}, 'a\n\n{"b":1}\nc\n'],
    [writeNdjson, ['a', bytes('9007199254740993')], {}, '"a"\n9007199254740993\n'],
    [writeNdjson, ['{"a": 1}'], { chunkType: 'text/plain' }, '{"a": 1}\n'],
    [writeJsonSeq, [1, 'a'], {}, '\x1e1\n\x1e"a"\n'],
    [writeJsonArray, [], {}, '[]\n'],
    [writeJsonArray, [1, 'a'], { endMarker: 'null' }, '[1\n,"a"\n,null\n]\n'],
    [writeParts, [], MIXED, '--b--\r\n'],
    [
      writeParts,
      [{ data: [1], headers: { A: 'b' } }],
      MIXED,
      '--b\r\nA: b\r\nContent-Type: application/json\r\n\r\n[1]\r\n--b--\r\n',
    ],
    [delimited, ['a', 1], {}, 'a\r\n1\r\n'],
    [delimited, ['a\r\n', 'b'], { chunkDelimiter: '' }, 'a\r\nb'],
    [delimited, ['a'], { contentType: 'application/ld+json', chunkDelimiter: bytes(';') }, '"a";'],
  ])('case %#', async (write, chunks, options, wanted) => {
    expect(await textOf(write(chunks, options))).toBe(wanted);
  });
});

describe('a chunk that cannot be carried is a TypeError, and none of it is sent', () => {
  const forged = ['\n', '\r', '\0'].flatMap((c) => [
    { data: 1, event: `a${c}data: b` },
    { data: 1, id: `a${c}` },
  ]);
  it.each([
    ...forged.map((event) => [writeEvents, {}, event, /no CR, LF or NUL/]),
    [writeEvents, {}, { data: 1, event: ['a\nb'] }, /must be a string/],
    [writeEvents, {}, { data: 1, retry: '1\ndata: b' }, /retry/],
    [writeEvents, {}, { data: 1, retry: 0.5 }, /retry/],
    [writeEvents, {}, 'text', /object with data/],
    [writeEvents, {}, null, /object with data/],
    [writeEvents, {}, { data: Uint8Array.of(0xff) }, /not UTF-8/],
    [writeEvents, { endMarker: 'Z' }, { data: 'Z', event: 'e' }, /end marker/],
    [writeLines, { endMarker: 'é' }, bytes('é'), /end marker/],
    [writeLines, {}, 'a\nb', /CR or LF/],
    [writeLines, {}, bytes('a\rb'), /CR or LF/],
    [writeNdjson, {}, undefined, /no JSON/],
    [writeNdjson, {}, () => {}, /no JSON/],
    [writeNdjson, {}, Promise.resolve(1), /await/],
    [writeNdjson, {}, runInNewContext('Promise.resolve(1)'), /await/],
    [writeParts, MIXED, { data: Promise.resolve('a') }, /await/],
    [writeNdjson, {}, Readable.from(['a']), /read it first/],
    [writeEvents, {}, { data: new Blob(['a']) }, /read it first/],
    [writeNdjson, {}, (async function* () {})(), /read it first/],
    [writeNdjson, {}, circle, /circular/],
    [writeNdjson, {}, bytes('[\n]'), /CR or LF/],
    [writeJsonSeq, {}, bytes('1\n\x1e2'), /one JSON value/],
    [writeJsonArray, { chunkType: 'text/plain' }, '1,2', /one JSON value/],
    [writeParts, MIXED, { data: 'a\r\n--b\r\n' }, /boundary/],
    [writeParts, MIXED, { data: bytes('--b--') }, /boundary/],
    [writeParts, MIXED, { data: 'a', headers: { '--b': '' } }, /boundary/],
    [writeParts, MIXED, { data: 'a', headers: { A: 'b\r\nC: d' } }, /CR, LF/],
    [writeParts, MIXED, {}, /object with data/],
    [delimited, {}, 'a\r\nb', /delimiter/],
    [delimited, { chunkDelimiter: '||' }, 'a|', /delimiter/],
  ])('case %#', async (write, options, chunk, message) => {
    const output = write(options);
    expect(() => output.write(chunk)).toThrow(TypeError);
    expect(() => output.write(chunk)).toThrow(message);
    output.close();
    expect(await textOf(output)).toBe(await textOf(write([], options)));
  });
});

it.each([
  [writeEvents, readChunks, { data: '1' }, { data: '1' }],
  [writeNdjson, readChunks, 1, 1],
  [writeJsonSeq, readChunks, 1, 1],
  [writeJsonArray, readJsonArray, 1, 1],
  [writeParts, readChunks, { data: 1 }, { data: 1 }],
])('a reader has a chunk of %o before the next is written', async (write, read, chunk, wanted) => {
  const output = write();
  const input = read(output.toResponse());
  for (let i = 0; i < 2; i++) {
    output.write(chunk);
    expect([await input.read()]).toMatchObject([wanted]);
  }
  input.close();
});

it('copies bytes, so that the caller may use its buffer again', async () => {
  const buffer = bytes('a');
  const outputs = [writeLines(), delimited({ chunkDelimiter: '' })];
  for (const output of outputs) output.write(buffer);
  buffer.fill(0x62);
  for (const output of outputs) output.close();
  expect(await Promise.all(outputs.map(textOf))).toEqual(['a\n', 'a']);
});

it('sends a stream that has a toJSON, and a page of results that is also iterable, as JSON', async () => {
  const job = Object.assign(Readable.from([]), { toJSON: () => ({ id: 1 }) });
  const page = { rows: [2], [Symbol.asyncIterator]: () => job[Symbol.asyncIterator]() };
  expect(await textOf(writeNdjson([job, page]))).toBe('{"id":1}\n{"rows":[2]}\n');
});

describe('a relay', () => {
  it('of plain events adds nothing to them', async () => {
    const body = 'data: a\n\nevent: e\ndata: b\n\n';
    expect(await textOf(writeEvents(readEvents(body)))).toBe(body);
  });

  it('of parts corrects the headers that decoding has outdated', async () => {
    const head = 'Content-Type: text/plain; charset=latin1\r\nContent-Transfer-Encoding: base64\r\nContent-Length: 4';
    const upstream = readParts(bytes(`--b\r\n${head}\r\n\r\n6Q==\r\n--b--`), MIXED);
    const [part] = await readParts(writeParts(upstream).toResponse()).toArray();
    expect(part.data).toBe('é');
    expect(part.headers.toRecord()).toEqual({ 'Content-Type': 'text/plain;charset=utf-8', 'Content-Length': '2' });
  });
});

it('gives each multipart body a boundary of its own', () => {
  const [first, second] = [writeParts(), writeParts()].map(({ headers }) => headers.getFirst('Content-Type'));
  expect(first).toMatch(/^multipart\/mixed;boundary=[\da-f]{32}$/);
  expect(second).not.toBe(first);
});

it.each([
  [() => writeLines('text'), TypeError, /iterable/],
  [() => writeLines(Promise.resolve([])), TypeError, /iterable/],
  [() => writeLines(new Response('')), TypeError, /iterable/],
  [() => writeLines(function* () {}), TypeError, /iterable/],
  [() => writeLines({}, {}), TypeError, /iterable/],
  [() => writeLines([], null), TypeError, /options/],
  [() => writeLines({ onError: 1 }), TypeError, /onError/],
  [() => writeLines({ signal: {} }), TypeError, /signal/],
  [() => writeLines({ endMarker: 'a\nb' }), TypeError, /CR or LF/],
  [() => writeLines({ maxQueuedBytes: 0 }), RangeError, /maxQueuedBytes/],
  [() => writeLines({ chunkType: 'json' }), RangeError, /chunkType/],
  [() => writeLines({ contentType: 'a/b;\r\nc: d' }), RangeError, /contentType/],
  [() => writeEvents({ keepAliveMs: Number.NaN }), RangeError, /keepAliveMs/],
  [() => writeParts({ contentType: 'text/plain' }), RangeError, /multipart/],
  [() => writeParts({ contentType: 'multipart/mixed;boundary="a "' }), RangeError, /boundary/],
  [() => delimited({ chunkDelimiter: 1 }), TypeError, /chunkDelimiter/],
])('refuses the arguments of %s', (make, type, message) => {
  expect(make).toThrow(type);
  expect(make).toThrow(message);
});
