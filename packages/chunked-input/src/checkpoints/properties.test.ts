import { gzipSync } from 'node:zlib';
import { EventStreamCodec } from '@smithy/eventstream-codec';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { fileServer } from '../../test/file-server.js';
import { frame, utf16 } from '../../test/outcome.js';
import { concat, latin1, utf8 } from '../../test/sources.js';
import * as lib from '../index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each has a way to write a character beyond ASCII, whose last byte looks like a delimiter where that can happen. */
const CHARSETS = {
  'utf-8': (text) => utf8(text.replaceAll('§', 'é🙂')),
  'utf-8 with a mark': (text) => utf8(`\ufeff${text}`),
  'utf-16le with a mark': (text) => utf16(`\ufeff${text.replaceAll('§', '\u0a0d')}`),
  'utf-16be': (text) => utf16(text.replaceAll('§', '\u0d0a'), 'be'),
  'windows-1252': (text) => latin1(text.replaceAll('§', '\x80')),
  shift_jis: (text) => latin1(text.replaceAll('§', '\x83\x5c')),
  'iso-2022-jp': (text) => latin1(text.replaceAll('§', '\x1b$B$"\x1b(B')),
};

const codec = new EventStreamCodec((bytes) => new TextDecoder().decode(bytes), utf8);
const awsHeaders = { ':content-type': { type: 'string', value: 'application/json' } };
const each = (write) => (rows, end) => rows.map((row, i) => write(row, end, i)).join('');
const frames = (write) => (rows) => concat(...rows.map(write));
const json = { chunkType: 'application/json' };
const construct = (source, options) => new lib.ChunkedInput(source, options);
/** Its chunks depend on how many came before, so it has to see the body from its start. */
const countingParser = {
  open(pending) {
    let count = 0;
    return () => {
      const end = pending.indexOf(0x7c);
      return end < 0 ? undefined : pending.chunk(++count % 2, end, end + 1);
    };
  },
};

/** The reader, how rows are written, its options, and whether the whole body is one text in any charset. */
const FORMATS = {
  lines: [lib.readLines, each((row, end, i) => row + end + (i % 7 ? '' : end)), {}, true],
  ndjson: [lib.readNdjson, each((row, end, i) => row + end + (i % 7 ? '' : ` ${end}`)), {}, true],
  'JSON values': [lib.readJsonValues, each((row, end, i) => row + (i % 5 ? end : ' ')), {}, true],
  'a JSON sequence': [lib.readJsonSeq, each((row) => `\x1e${row}\n`), {}, true],
  'a JSON array': [
    lib.readJsonArray,
    (rows, end) => `{"a":1,"p":[{"r":[${rows.slice(0, 9).join(` ,${end}`)}],"b":2},{},{"r":[${rows.slice(9)}]}],"z":3}`,
    { path: ['p', lib.EACH, 'r'] },
    true,
  ],
  'JSON entries': [lib.readJsonEntries, (rows) => `{${rows.map((row, i) => `"§${i}":${row}`)}}`, {}, true],
  boundaries: [
    construct,
    each((row, _, i) => row + (i % 3 ? '|' : '|;')),
    { ...json, parser: lib.ChunkedInput.createMultiParser('|', '|;') },
    true,
  ],
  events: [
    lib.readEvents,
    each(
      (row, end, i) =>
        `${i % 4 ? '' : `id: ${i}${end}`}${i % 9 ? '' : `: c${end}retry: ${i}${end}`}data: ${row}${end}${end}`,
    ),
    json,
  ],
  parts: [
    lib.readParts,
    (rows) => `${rows.map((row) => `--b\r\nContent-Type: application/json\r\n\r\n${row}\r\n`).join('')}--b--\r\n`,
    { contentType: 'multipart/mixed; boundary=b' },
  ],
  frames: [
    lib.readFrames,
    (rows) => concat(...rows.map((row) => frame(0, row)), frame(0x80, 'grpc-status: 0\r\n')),
    { ...json, format: 'grpc-web' },
  ],
  'AWS events': [lib.readAwsEvents, frames((row) => codec.encode({ headers: awsHeaders, body: utf8(row) })), {}],
  "a caller's parser": [
    construct,
    each((row, _, i) => `${i % 2 ? '' : '#'}${row}|`),
    { ...json, parser: countingParser },
  ],
};

const scenarios = fc.record({
  kinds: fc.array(fc.nat(24), { maxLength: 50, size: 'max' }),
  lineEnd: fc.constantFrom('\n', '\n', '\r\n', '\r\n', '\r'),
  lostBytes: fc.constantFrom(0, 0, 0, 1, 2, 5),
  schema: fc.constantFrom(undefined, 'sync', 'async'),
  skipsInvalid: fc.nat(3).map(Boolean),
  ending: fc.constantFrom(undefined, undefined, undefined, 'isLast', 'endMarker'),
  source: fc.constantFrom('download', 'download', 'no ranges', 'file', 'gzip'),
  runs: fc.array(
    fc.record({
      readSize: fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 100, max: 3000 })),
      cuts: fc.array(fc.nat(400), { maxLength: 3 }),
      batchSize: fc.constantFrom(0, 0, 1, 3, 20),
      maxWaitMs: fc.constantFrom(undefined, 0, 5),
      stopAfter: fc.integer({ min: 1, max: 12 }),
    }),
    { minLength: 1, maxLength: 6 },
  ),
});

function rowOf(kind, i) {
  if (kind === 0) return '{"bad":tru}';
  if (kind === 1) return '"refused"';
  if (kind === 2) return '"last"';
  return kind < 6 ? String(i * 101) : `{"i":${i},"s":"§${'x'.repeat(kind)}"}`;
}

const dataOf = (chunk) => (Object.hasOwn(Object(chunk), 'data') ? chunk.data : chunk);
const placeOf = (error) => error && { code: error.code, index: error.index, offset: error.offset, line: error.line };

/** Reads with the scenario's options until `stopAfter` deliveries, and records all that the caller's code sees. */
async function run(read, source, options, { schema, skipsInvalid, ending }, { batchSize, maxWaitMs, stopAfter }) {
  const seen = { chunks: [], invalid: [], validated: [], siblings: [] };
  const check = (value) => {
    seen.validated.push(value);
    return /refused/.test(JSON.stringify(value)) ? { issues: [{ message: 'no' }] } : { value };
  };
  const input = read(source, {
    ...options,
    schema: schema && { '~standard': { validate: schema === 'sync' ? check : async (value) => check(value) } },
    onInvalid: skipsInvalid ? (error) => void seen.invalid.push(placeOf(error)) : undefined,
    onSibling: (value) => void seen.siblings.push(value),
    isLast: ending === 'isLast' ? (chunk) => /last/.test(JSON.stringify(dataOf(chunk))) : undefined,
    endMarker: ending === 'endMarker' ? '"last"' : undefined,
  });
  const consume = async () => {
    let count = 0;
    for await (const item of batchSize ? input.batches(batchSize, { maxWaitMs }) : input) {
      seen.chunks.push(...(batchSize ? item : [item]));
      if (++count === stopAfter) return;
    }
  };
  const ended = consume().catch((error) => Object.assign(seen, { error }));
  await vi.runAllTimersAsync();
  await ended;
  return { ...seen, checkpoint: JSON.parse(JSON.stringify(input.checkpoint)), retry: input.retry };
}

function sourceFor(kind, body, { readSize, cuts }) {
  if (kind === 'file') {
    return Array.from({ length: Math.ceil(body.length / readSize) }, (_, i) =>
      body.slice(i * readSize, (i + 1) * readSize),
    );
  }
  const plan = cuts.map((cutAfter) => ({ cutAfter }));
  return lib.resumableDownload(fileServer({ body, readSize, ignoresRange: kind === 'no ranges' }, plan), {
    retryMs: 10,
  });
}

describe.each(Object.entries(FORMATS))('%s', (_, [read, write, formatOptions, isText]) => {
  it.each(isText ? Object.keys(CHARSETS) : ['utf-8'])(
    'in %s, cut and restarted anywhere, read as if whole',
    async (name) => {
      const charset = name.includes('mark') ? undefined : name;
      const property = fc.asyncProperty(scenarios, async (scenario) => {
        const written = write(scenario.kinds.map(rowOf), scenario.lineEnd);
        const encoded = typeof written === 'string' ? CHARSETS[name](written) : written;
        const body = encoded.subarray(0, Math.max(encoded.length - scenario.lostBytes, 0));
        const options = { ...formatOptions, charset, decompress: true };
        const whole = await run(read, body, options, scenario, {});

        // zlib works on another thread, which fake timers do not wait for.
        const isGzip = scenario.source === 'gzip';
        const chunks = [];
        let checkpoint = null;
        let last;
        for (const step of [...scenario.runs, { ...scenario.runs[0], stopAfter: undefined }]) {
          const source = sourceFor(
            scenario.source,
            isGzip ? gzipSync(body) : body,
            isGzip ? { ...step, cuts: [] } : step,
          );
          last = await run(
            read,
            source,
            { ...options, checkpoint },
            scenario,
            isGzip ? { ...step, maxWaitMs: undefined } : step,
          );
          const skipped = checkpoint?.index ?? 0;
          const unseen = whole.invalid.filter(({ index }) => index >= skipped);
          expect(last.invalid).toEqual(step.stopAfter ? unseen.slice(0, last.invalid.length) : unseen);
          expect(last.validated.length).toBeLessThanOrEqual(last.chunks.length + last.invalid.length + 1);
          chunks.push(...last.chunks);
          checkpoint = last.checkpoint;
        }
        expect(chunks).toEqual(whole.chunks);
        expect(placeOf(last.error)).toEqual(placeOf(whole.error));
        expect([last.siblings, last.retry]).toEqual([whole.siblings, whole.retry]);
      });
      await fc.assert(property, propertyRuns(name === 'utf-8' ? 60 : 12));
    },
  );
});
