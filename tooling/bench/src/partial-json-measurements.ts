import { PartialJsonParser } from '@x/partial-json';
import { table } from './markdown.js';
import { editsToMake, fileToWrite, inTokens } from './tool-calls.js';

interface Shape {
  readonly name: string;
  readonly write: (size: number) => string;
  /** The size at which to read `value` after every piece, if a wide or deep shape makes the full size too slow. */
  readonly watchedSize?: number;
}

const SIZE = 3_000_000;

const manyKeys = (size: number): string => `{${Array.from({ length: size / 20 }, (_, n) => `"k${1e7 + n}":"value"`)}}`;

const SHAPES: readonly Shape[] = [
  { name: 'One long string', write: fileToWrite },
  { name: 'One long number', write: (size) => `[0.${'3'.repeat(size)}]` },
  { name: 'One array of objects', write: editsToMake, watchedSize: 600_000 },
  { name: 'One object of many keys', write: manyKeys, watchedSize: 20_000 },
  { name: 'Nested arrays', write: (size) => '['.repeat(size / 2) + ']'.repeat(size / 2), watchedSize: 6000 },
];

function parse(text: string, isWatched: boolean): unknown {
  const parser = new PartialJsonParser({ maxDepth: Infinity });
  let shown: unknown;
  for (const piece of inTokens(text)) {
    parser.push(piece);
    if (isWatched) shown = parser.value;
  }
  if (parser.end() !== shown && isWatched) throw new Error('The last snapshot is not the whole value');
  return parser.value;
}

function bestMsEach(texts: readonly string[], isWatched: boolean): number {
  let best = Infinity;
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const values = texts.map((text) => parse(text, isWatched));
    best = Math.min(best, (performance.now() - start) / values.length);
  }
  return best;
}

function growth({ write }: Shape, size: number, isWatched: boolean): string {
  const large = bestMsEach([write(size)], isWatched);
  // Ten values, all kept: one alone would fit the young heap, and so be spared the collector's work.
  const small = bestMsEach(Array(10).fill(write(size / 10)), isWatched);
  return `${size / 1000} KB: ${large.toFixed(0)} ms, ${(large / small).toFixed(1)}×`;
}

/** Markdown on how `PartialJsonParser` scales: the time at one size, and its ratio to the time at a tenth of it. */
export function measurePartialJson(): string {
  const rows = SHAPES.map((shape) => [
    shape.name,
    growth(shape, SIZE, false),
    growth(shape, shape.watchedSize ?? SIZE, true),
  ]);
  return table(['Partial JSON, in pieces of four characters', 'Pushing', 'Reading `value` after each piece'], rows);
}
