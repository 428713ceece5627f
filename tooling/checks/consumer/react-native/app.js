import {
  followEvents,
  readChunks,
  readEvents,
  readJsonArray,
  readLines,
  readNdjson,
  readParts,
} from '@x/chunked-input';
import * as mini from '@x/chunked-input/mini';
import { writeLines } from '@x/chunked-output';
import { comparators, KeyComparatorHashSet, KeyComparatorLinkedHashMap } from '@x/hashmap-core';
import { MediaType, negotiate } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import { parsePartialJson } from '@x/partial-json';

const utf8 = (text) => Uint8Array.from(unescape(encodeURIComponent(text)), (unit) => unit.charCodeAt(0));
const byteByByte = (text) => Array.from(utf8(text), (byte) => Uint8Array.of(byte));
const respond = (type, text, status = 200) => new Response(utf8(text), { status, headers: { 'Content-Type': type } });
const dataOf = async (input) => (await input.toArray()).map(({ data }) => data);
const keysOf = (comparator, keys) => [...new KeyComparatorHashSet(comparator, keys)];

async function faultOf(work) {
  try {
    await work();
  } catch (error) {
    return error.code ?? error.name;
  }
}

async function collect(chunks) {
  const all = [];
  for await (const chunk of chunks) all.push(chunk);
  return all;
}

function aborted() {
  const controller = new AbortController();
  const input = readLines(
    { [Symbol.iterator]: () => ({ next: () => new Promise(() => {}) }) },
    { signal: controller.signal },
  );
  setTimeout(() => controller.abort(), 0);
  return input.read();
}

function followed() {
  const connect = ({ lastEventId }) =>
    lastEventId ? respond('text/event-stream', '', 204) : respond('text/event-stream', 'id: 1\ndata: é\n\n');
  return dataOf(followEvents(connect, { retryMs: 1 }));
}

/** Each is what it shows, the work, and the right result. */
const SAMPLES = [
  ['Unicode case', () => keysOf(comparators.ignoreCase, ['σ', 'Σ', 'a']), ['σ', 'a']],
  ['structural keys', () => keysOf(comparators.structural, [{ a: [1] }, { a: [1] }]), [{ a: [1] }]],
  [
    'eviction',
    () => new KeyComparatorLinkedHashMap(comparators.string, { maxSize: 1 }).set('a', 1).set('b', 2),
    [['b', 2]],
  ],
  ['headers', () => new HeaderMap(new Headers({ Accept: 'a, b' })).getList('ACCEPT'), ['a', 'b']],
  ['a media type', () => MediaType.parse('Text/HTML; Charset="utf-8"'), 'text/html;charset=utf-8'],
  ['negotiation', () => negotiate('text/*', ['image/png', 'text/html']), 'text/html'],
  ['growing JSON', () => parsePartialJson('{"a":[1,"é'), { a: [1, 'é'] }],
  [
    'a response with no stream',
    () => readChunks(respond('application/x-ndjson', '"é東🙂"\n2\n')).toArray(),
    ['é東🙂', 2],
  ],
  ['a charset', () => readChunks(respond('text/plain; charset=UTF-8', 'é\n')).toArray(), ['é']],
  ['a refusal', () => faultOf(() => readChunks(respond('text/plain', 'no', 500)).read()), 'HTTP_STATUS'],
  ['events, a byte at a time', () => dataOf(readEvents(byteByByte('data: é東🙂\n\n'))), ['é東🙂']],
  ['an array in strings', () => readJsonArray(['["é', '",2]']).toArray(), ['é', 2]],
  ['parts', () => dataOf(readParts(respond('multipart/mixed; boundary=b', '--b\r\n\r\né\r\n--b--'))), ['é']],
  ['a bad byte', () => faultOf(() => readNdjson(Uint8Array.of(0x22, 0xff, 0x22, 10)).read()), 'MALFORMED'],
  ['another charset', () => faultOf(() => readLines(utf8('a'), { charset: 'shift_jis' }).read()), 'RangeError'],
  ['an abort', () => faultOf(aborted), 'AbortError'],
  ['reconnecting', followed, ['é']],
  ['the small reader', () => faultOf(() => collect(mini.readLines(respond('text/plain', 'a')))), 'TypeError'],
  ['loading the writer', () => writeLines().isClosed(), false],
  ['one copy by import and require', () => require('@x/media-type').MediaType === MediaType, true],
];

const WITH_ASYNC_ITERATOR = [
  ['for await', () => collect(readLines('a\nb\n')), ['a', 'b']],
  [
    'an async generator',
    () =>
      readLines(
        (async function* () {
          yield 'a\n';
        })(),
      ).toArray(),
    ['a'],
  ],
];

async function main() {
  const faults = [];
  const samples = Symbol.asyncIterator ? [...SAMPLES, ...WITH_ASYNC_ITERATOR] : SAMPLES;
  for (const [name, work, wanted] of samples) {
    const got = JSON.stringify(await Promise.resolve().then(work).catch(String));
    if (got !== JSON.stringify(wanted)) faults.push(`${name}: gave ${got}, not ${JSON.stringify(wanted)}`);
  }
  console.log(JSON.stringify({ samples: samples.length, faults }));
}

main();
