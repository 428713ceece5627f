import type { Buffer } from 'node:buffer';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { bigIntJson, readJsonArray, readJsonValues, readNdjson } from '@x/chunked-input';
import { jsonPeers } from '../json-peers.js';
import {
  ASCII_WORDS,
  inReads,
  KIB,
  MIXED_WORDS,
  nodeStream,
  parseAll,
  rowTexts,
  weigh,
  weighAll,
} from '../stream-input.js';
import type { Prepare, Workload } from '../workload.js';

const ROWS = 100_000;

function ndjsonReads(words: readonly string[]): Buffer[] {
  return inReads(`${rowTexts(ROWS, words).join('\n')}\n`, 64 * KIB);
}

/** What people write when they install nothing. */
async function* parseLines(source: AsyncIterable<Buffer>): AsyncGenerator<unknown> {
  const decoder = new TextDecoder();
  let rest = '';
  for await (const bytes of source) {
    const lines = (rest + decoder.decode(bytes, { stream: true })).split('\n');
    rest = lines.pop() as string;
    for (const line of lines) if (line) yield JSON.parse(line);
  }
  if (rest) yield JSON.parse(rest);
}

async function weighByReadline(input: Readable): Promise<number> {
  let sum = 0;
  for await (const line of createInterface({ input, crlfDelay: Infinity })) sum += weigh(JSON.parse(line));
  return sum;
}

function ndjsonLoop(id: string, title: string, words: readonly string[]): Workload {
  const contestant = (load: () => Promise<(source: Readable) => Promise<number>>): Prepare => {
    return async () => {
      const read = await load();
      const reads = ndjsonReads(words);
      return () => read(nodeStream(reads));
    };
  };
  return {
    id,
    title,
    ours: contestant(async () => (source) => weighAll(readNdjson(source))),
    peers: {
      split2: contestant(async () => {
        const { default: split2 } = await import('split2');
        return (source) => weighAll(source.pipe(split2(JSON.parse)));
      }),
      ndjson: contestant(async () => {
        const { default: ndjson } = await import('ndjson');
        return (source) => weighAll(source.pipe(ndjson.parse()));
      }),
      readline: contestant(async () => weighByReadline),
      'a generator': contestant(async () => (source) => weighAll(parseLines(source))),
    },
    floor: () => parseAll(rowTexts(ROWS, words)),
  };
}

const ndjsonCallback: Workload = {
  id: 'ndjson-foreach',
  title: 'NDJSON, ASCII, `forEach`',
  ours() {
    const reads = ndjsonReads(ASCII_WORDS);
    return async () => {
      let sum = 0;
      await readNdjson(nodeStream(reads)).forEach((row) => {
        sum += weigh(row);
      });
      return sum;
    };
  },
  peers: {
    async split2() {
      const { default: split2 } = await import('split2');
      const reads = ndjsonReads(ASCII_WORDS);
      return async () => {
        let sum = 0;
        const rows = nodeStream(reads).pipe(split2(JSON.parse));
        rows.on('data', (row: unknown) => {
          sum += weigh(row);
        });
        await once(rows, 'end');
        return sum;
      };
    },
  },
  floor: () => parseAll(rowTexts(ROWS)),
};

/** Every row has an id that a `number` cannot hold. */
const bigIdTexts = (): string[] =>
  rowTexts(ROWS).map((text, n) => text.replace(/\d+/, String(1_800_000_000_000_000_001n + 4_194_319n * BigInt(n))));
const bigIdReads = (): Buffer[] => inReads(`${bigIdTexts().join('\n')}\n`, 64 * KIB);
const weighBigId = (row: unknown): number => Number((row as { id: bigint }).id % 1000n);

const bigIds: Workload = {
  id: 'ndjson-bigint',
  title: 'NDJSON with a 64-bit id in every row, by `bigIntJson`',
  ours() {
    const reads = bigIdReads();
    return async () => {
      let sum = 0;
      for await (const row of readNdjson(nodeStream(reads), { readers: [bigIntJson] })) sum += weighBigId(row);
      return sum;
    };
  },
  peers: {
    'readline and a reviver'() {
      const reads = bigIdReads();
      const revive = (_key: string, value: unknown, context?: { source: string }): unknown =>
        typeof value === 'number' && !Number.isSafeInteger(value) && /^-?\d+$/.test(context?.source ?? '')
          ? BigInt(context?.source ?? '')
          : value;
      return async () => {
        let sum = 0;
        for await (const line of createInterface({ input: nodeStream(reads), crlfDelay: Infinity })) {
          sum += weighBigId(JSON.parse(line, revive));
        }
        return sum;
      };
    },
  },
};

const jsonValues: Workload = {
  id: 'json-values',
  title: '`readJsonValues`, one value a line',
  ours() {
    const reads = ndjsonReads(ASCII_WORDS);
    return () => weighAll(readJsonValues(nodeStream(reads)));
  },
  peers: {
    readline() {
      const reads = ndjsonReads(ASCII_WORDS);
      return () => weighByReadline(nodeStream(reads));
    },
  },
  floor: () => parseAll(rowTexts(ROWS)),
};

const ARRAY_ROWS = 100_000;
const arrayReads = (): Buffer[] => inReads(`[${rowTexts(ARRAY_ROWS).join(',')}]`, 64 * KIB);

const jsonArray: Workload = {
  id: 'json-array',
  title: 'A JSON array, `for await`',
  ours() {
    const reads = arrayReads();
    return () => weighAll(readJsonArray(nodeStream(reads)));
  },
  peers: jsonPeers(arrayReads, '$.*'),
  floor: () => parseAll(rowTexts(ARRAY_ROWS)),
};

export const ndjsonWorkloads: readonly Workload[] = [
  ndjsonLoop('ndjson-ascii', 'NDJSON, ASCII, `for await`', ASCII_WORDS),
  ndjsonLoop('ndjson-mixed', 'NDJSON, mixed scripts, `for await`', MIXED_WORDS),
  ndjsonCallback,
  bigIds,
  jsonValues,
];
export const jsonArrayWorkloads: readonly Workload[] = [jsonArray];
