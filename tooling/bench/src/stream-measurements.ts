import { Buffer } from 'node:buffer';
import {
  ChunkedInput,
  type ChunkSource,
  readEvents,
  readFrames,
  readJsonArray,
  readJsonSeq,
  readJsonValues,
  readLines,
  readNdjson,
  readParts,
} from '@x/chunked-input';
import { growth } from './growth.js';
import { table } from './markdown.js';
import { bytesInUse } from './memory.js';
import { inReads, KIB, rowTexts } from './stream-input.js';

interface Format {
  readonly name: string;
  readonly read: (source: ChunkSource) => ChunkedInput;
  /** One chunk as it is sent, with a character for each byte. */
  readonly framed: (json: string) => string;
  readonly head?: string;
  readonly tail?: string;
  /** How many chunks the head and the tail add. */
  readonly extraChunks?: number;
}

interface Body {
  readonly reads: readonly Buffer[];
  readonly chunks: number;
}

const MEGABYTE = 1_000_000;

function lengthPrefixed(json: string): string {
  const length = Buffer.alloc(4);
  length.writeUInt32BE(json.length);
  return length.toString('latin1') + json;
}

const FORMATS: readonly Format[] = [
  { name: 'Boundary', read: (source) => new ChunkedInput(source), framed: (json) => `${json}\r\n` },
  { name: 'Lines', read: readLines, framed: (json) => `${json}\n` },
  { name: 'NDJSON', read: readNdjson, framed: (json) => `${json}\n` },
  { name: 'JSON values', read: readJsonValues, framed: (json) => json },
  { name: 'JSON sequence', read: readJsonSeq, framed: (json) => `\x1e${json}\n` },
  { name: 'JSON array', read: readJsonArray, framed: (json) => `${json},`, head: '[', tail: '0]', extraChunks: 1 },
  { name: 'Events', read: readEvents, framed: (json) => `data: ${json}\n\n` },
  {
    name: 'Parts',
    read: (source) => readParts(source, { contentType: 'multipart/mixed; boundary=edge' }),
    framed: (json) => `\r\nContent-Type: application/json\r\n\r\n${json}\r\n--edge`,
    head: '--edge',
    tail: '--',
  },
  { name: 'Frames', read: (source) => readFrames(source, { format: { lengthBytes: 4 } }), framed: lengthPrefixed },
];

const bytesOf = (text: string = ''): Buffer => Buffer.from(text, 'latin1');

/** One block of records, sent again and again, so that the input itself takes no memory. */
function longStream({ framed, head, tail }: Format, size: number): Body {
  const rows = rowTexts(600);
  const block = bytesOf(rows.map(framed).join(''));
  const blocks = Math.round(size / block.length);
  return { reads: [bytesOf(head), ...Array(blocks).fill(block), bytesOf(tail)], chunks: blocks * rows.length };
}

function longChunk({ framed, head = '', tail = '' }: Format, size: number): Body {
  return { reads: inReads(bytesOf(head + framed(JSON.stringify({ text: 'x'.repeat(size) })) + tail), KIB), chunks: 1 };
}

function oneRead({ framed, head = '', tail = '' }: Format, chunks: number): Body {
  return { reads: [bytesOf(head + framed('{"n":1}').repeat(chunks) + tail)], chunks };
}

async function readAll(format: Format, { reads, chunks }: Body, onChunk?: (count: number) => void): Promise<void> {
  async function* source(): AsyncGenerator<Buffer> {
    yield* reads;
  }
  let count = 0;
  await format.read(source()).forEach(() => {
    count++;
    onChunk?.(count);
  });
  const wanted = chunks + (format.extraChunks ?? 0);
  if (count !== wanted) throw new Error(`${format.name} gave ${count} chunks, not ${wanted}`);
}

function growthOf(format: Format, make: (format: Format, size: number) => Body, fullSize: number): Promise<string> {
  return growth((size) => {
    const body = make(format, size);
    return () => readAll(format, body);
  }, fullSize);
}

/** How much more is live at the stream's last chunk than after its first tenth. */
async function memoryGained(format: Format, size: number): Promise<string> {
  const body = longStream(format, size);
  const tenth = Math.floor(body.chunks / 10);
  let gained = 0;
  await readAll(format, body, (count) => {
    if (count === tenth) gained -= bytesInUse();
    else if (count === body.chunks) gained += bytesInUse();
  });
  return `${Math.round(gained / KIB)} KiB`;
}

/** Markdown on how each format scales. Run it under `--expose-gc`. */
export async function measureStreams(): Promise<string> {
  const rows: string[][] = [];
  for (const format of FORMATS) {
    rows.push([
      format.name,
      await growthOf(format, longStream, 100 * MEGABYTE),
      await memoryGained(format, 100 * MEGABYTE),
      await growthOf(format, longChunk, 30 * MEGABYTE),
      await growthOf(format, oneRead, 1_000_000),
    ]);
  }
  const header = [
    'Format',
    '100 MB of records',
    'Memory gained after 10 MB',
    'A 30 MB chunk in 1 KiB reads',
    'A million chunks in one read',
  ];
  return table(header, rows);
}
