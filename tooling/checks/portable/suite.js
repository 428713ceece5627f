// Runs as it is on every runtime, so it uses no test framework and nothing of Node's.
import * as chunkedInput from '@x/chunked-input';
import { comparators, KeyComparatorHashMap, KeyComparatorHashSet, KeyComparatorLinkedHashMap } from '@x/hashmap-core';
import { MediaType, negotiate } from '@x/media-type';
import { HeaderMap, MultivaluedHashMap } from '@x/multivalued';
import { faultsIn } from '../../../packages/chunked-input/test/stream-cases.js';
import { chunkedInputSamples } from './chunked-input.js';
import { CHUNKED_OUTPUT_SAMPLES } from './chunked-output.js';
import { PARTIAL_JSON_SAMPLES } from './partial-json.js';

const { followEvents, readChunks, readLines } = chunkedInput;
const pointMap = () => new KeyComparatorHashMap(comparators.struct({ x: comparators.number, y: comparators.number }));
const keysOf = (comparator, keys) => [...new KeyComparatorHashSet(comparator, keys)];
const linesOf = (bytes, options) => readLines(Uint8Array.from(bytes), options).toArray();

async function nameOfError(action) {
  try {
    await action();
  } catch (error) {
    return error.code ?? error.name;
  }
}

/** Each is what it shows, the work, and the right result. */
const SAMPLES = [
  ['struct keys', () => pointMap().set({ x: -0, y: 0.5 }, 1).set({ x: 0, y: 0.5 }, 2).get({ x: 0, y: 0.5 }), 2],
  ['Unicode case', () => keysOf(comparators.ignoreCase, ['σ', 'ς', 'Σ', 'ß', 'SS']), ['σ', 'ß', 'SS']],
  [
    'structural keys',
    () =>
      keysOf(comparators.structural, [
        { a: [1], b: 2 },
        { b: 2, a: [1] },
      ]).length,
    1,
  ],
  [
    'set operations',
    () => [...new KeyComparatorHashSet(comparators.ignoreCase, ['a', 'b']).intersection(new Set(['B']))].length,
    1,
  ],
  [
    'growth and removal',
    () => {
      const map = pointMap();
      for (let x = 0; x < 10_000; x++) map.set({ x, y: -x }, x);
      map.removeIf((value) => value % 2 === 1);
      return [map.size, map.get({ x: 9998, y: -9998 }), map.has({ x: 1, y: -1 })];
    },
    [5000, 9998, false],
  ],
  [
    'eviction',
    () => {
      const cache = new KeyComparatorLinkedHashMap(comparators.string, { accessOrder: true, maxSize: 2 });
      cache.set('a', 1).set('b', 2).get('a');
      return cache.set('c', 3);
    },
    [
      ['a', 1],
      ['c', 3],
    ],
  ],
  [
    'failing fast',
    () =>
      nameOfError(() => {
        const map = pointMap().set({ x: 0, y: 0 }, 0).set({ x: 1, y: 0 }, 0);
        for (const _entry of map) map.set({ x: 2, y: 0 }, 0);
      }),
    'ConcurrentModificationError',
  ],
  [
    'a query',
    () => new MultivaluedHashMap(new URLSearchParams('a=1&b=2&a=3')),
    [
      ['a', ['1', '3']],
      ['b', ['2']],
    ],
  ],
  [
    'cookies',
    () =>
      new HeaderMap(
        new Headers([
          ['Set-Cookie', 'a=1, 2'],
          ['set-cookie', 'b=2'],
        ]),
      ).getList('SET-COOKIE'),
    ['a=1, 2', 'b=2'],
  ],
  ['a forged header', () => nameOfError(() => new HeaderMap({ a: 'b\r\nc: d' })), 'TypeError'],
  [
    'a media type',
    () => MediaType.parse('Text/HTML; Charset="utf-8"; a="b c"; a=d'),
    'text/html;charset=utf-8;a="b c"',
  ],
  ['a strict parse', () => nameOfError(() => MediaType.parse('text/html;a', { strict: true })), 'MediaTypeParseError'],
  ['negotiation', () => negotiate('text/*;q=.5, */*;q=0.1', ['image/png', 'text/html']), 'text/html'],
  ['windows-1252', () => linesOf([0x80, 10], { charset: 'windows-1252' }), ['€']],
  ['Shift_JIS', () => linesOf([0x83, 0x5c, 10], { charset: 'shift_jis' }), ['ソ']],
  ['UTF-16', () => linesOf([0xfe, 0xff, 0x0a, 0x0a, 0, 10, 0, 0x62]), ['ਊ', 'b']],
  [
    'a long read that is not ASCII',
    async () => [...new Set(await readLines('é東🙂\n'.repeat(9999)).toArray())],
    ['é東🙂'],
  ],
  [
    'a bad byte in a long read',
    () => nameOfError(() => linesOf([...Array(9999).fill(0x61), 0xff, 10, 10])),
    'MALFORMED',
  ],
  ['a Blob', () => readChunks(new Blob(['1\n2\n'], { type: 'application/x-ndjson' })).toArray(), [1, 2]],
];

/** These read through `fetch`, from the server in src/live-server.ts. */
const liveSamples = (origin) => [
  [
    'a live stream, in step with its server, which sees it close',
    async () => {
      const seen = [];
      for await (const { count } of readChunks(await fetch(`${origin}/counter`))) {
        if (seen.push(count) === 3) break;
        await (await fetch(`${origin}/counter/next`)).text();
      }
      return [seen, await (await fetch(`${origin}/counter/closed`)).text()];
    },
    [[0, 1, 2], 'closed'],
  ],
  ['a cut connection', () => nameOfError(async () => readChunks(await fetch(`${origin}/cut`)).toArray()), 'SOURCE'],
  [
    'reconnecting',
    async () => {
      const events = await followEvents((request) => fetch(`${origin}/events`, request), { retryMs: 1 }).toArray();
      return events.map(({ data }) => data);
    },
    ['1', '2', '3'],
  ],
];

export async function runSuite(origin) {
  const faults = [];
  const streamCases = await (await fetch(`${origin}/stream-cases`)).json();
  for (const streamCase of streamCases) {
    const [fault] = await faultsIn(chunkedInput, streamCase);
    if (fault) faults.push(`${streamCase.name}: ${fault}`);
  }
  const samples = [
    ...SAMPLES,
    ...CHUNKED_OUTPUT_SAMPLES,
    ...PARTIAL_JSON_SAMPLES,
    ...liveSamples(origin),
    ...chunkedInputSamples(origin),
  ];
  for (const [name, work, wanted] of samples) {
    const got = JSON.stringify(await Promise.resolve().then(work).catch(String));
    if (got !== JSON.stringify(wanted)) faults.push(`${name}: gave ${got}, not ${JSON.stringify(wanted)}`);
  }
  return { streamCases: streamCases.length, samples: samples.length, faults };
}
