import { Buffer } from 'node:buffer';
import { Readable } from 'node:stream';
import { seededRandom } from './random.js';

export interface Row {
  readonly id: number;
  readonly name: string;
  readonly score: number;
  readonly active: boolean;
  readonly tags: readonly string[];
}

export const KIB = 1024;
export const ASCII_WORDS: readonly string[] = 'alpha bravo charlie delta echo foxtrot golf hotel india juliet'.split(
  ' ',
);
export const MIXED_WORDS: readonly string[] = 'alpha größe привет 東京都 echo γειά 🙂 hotel مرحبا juliet'.split(' ');

/** Records of about 100 bytes, as JSON. */
export function rowTexts(count: number, words: readonly string[] = ASCII_WORDS): string[] {
  const random = seededRandom(1);
  const word = (): string => words[random(words.length)] as string;
  return Array.from({ length: count }, (_, id) => {
    const name = `${word()} ${word()} ${word()} ${word()}`;
    const row: Row = { id, name, score: random(100_000) / 100, active: random(2) === 1, tags: [word(), word()] };
    return JSON.stringify(row);
  });
}

export function weigh(row: unknown): number {
  return (row as Row).id + (row as Row).name.length;
}

export async function weighAll(rows: AsyncIterable<unknown>): Promise<number> {
  let sum = 0;
  for await (const row of rows) sum += weigh(row);
  return sum;
}

/** What no JSON reader can avoid: `JSON.parse` on records that are already strings. */
export function parseAll(texts: readonly string[]): () => number {
  return () => texts.reduce((sum, text) => sum + weigh(JSON.parse(text)), 0);
}

export function inReads(body: string | Buffer, size: number): Buffer[] {
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

export function nodeStream(reads: readonly Buffer[]): Readable {
  return Readable.from(reads);
}

export function webStream(reads: readonly Buffer[]): ReadableStream<Uint8Array<ArrayBuffer>> {
  let next = 0;
  return new ReadableStream({
    pull(controller) {
      if (next < reads.length) controller.enqueue(reads[next++] as Buffer<ArrayBuffer>);
      else controller.close();
    },
  });
}
