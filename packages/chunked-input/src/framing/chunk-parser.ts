import { checkNotAsync } from '../core/callbacks.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { Scanner, Span } from '../core/scanner.js';

/**
 * Finds where the chunks of your own format end. It is synchronous, does no I/O, and can serve any number of inputs.
 *
 * @example
 * ```ts
 * import { ChunkedInput, type ChunkParser } from '@x/chunked-input';
 *
 * // Each chunk is three bytes long.
 * const parser: ChunkParser = { open: (pending) => () => (pending.length >= 3 ? pending.chunk(0, 3) : undefined) };
 * const chunks = await new ChunkedInput('abcdef', { parser }).toArray();
 * console.log(chunks.join()); // abc,def
 * ```
 */
export interface ChunkParser {
  /**
   * Starts on one input. The function that it returns is called whenever a chunk is wanted, and again as more bytes
   * arrive. It returns `pending.chunk(…)`, or `undefined` to wait. What it throws ends the input as `MALFORMED`; bytes
   * that it leaves at the end make the input `TRUNCATED`. Keep the state of one input in its closure.
   */
  open(pending: PendingBytes): () => ChunkSpan | undefined;
  /**
   * Set this if the parser looks only for ASCII characters in text. It then starts after the byte-order mark, and
   * works unchanged on UTF-16 and on double-byte charsets.
   */
  readonly textual?: boolean;
}

/** The bytes that have arrived and belong to no chunk yet. Positions count from the first of them. */
export interface PendingBytes {
  /** How many bytes there are. */
  readonly length: number;
  /** True once no more bytes will come. */
  readonly ended: boolean;
  /** The byte at a position, or -1 past the end. */
  at(position: number): number;
  /** The position of a byte or of several, or -1. Pass `from` to leave out what an earlier call has searched. */
  indexOf(pattern: Uint8Array | number, from?: number): number;
  /** A view of the bytes. Do not write to it, and do not use it after the parser has returned. */
  subarray(start: number, end: number): Uint8Array;
  /** Drops bytes that belong to no chunk. */
  skip(count: number): void;
  /** Refuses a chunk as `TOO_LARGE` before it has arrived, if this size is over `maxChunkBytes`. */
  expect(size: number): void;
  /** The chunk from `start` to `end`. The search for the next one starts at `next`, which is `end` unless given. */
  chunk(start: number, end: number, next?: number): ChunkSpan;
}

/** Where a chunk is. A parser makes one with `pending.chunk(…)`. */
export interface ChunkSpan {
  readonly start: number;
  readonly end: number;
  readonly next: number;
}

export function checkParser(parser: ChunkParser): ChunkParser {
  if (typeof parser?.open !== 'function') throw new TypeError('A parser must have an open() method');
  return parser;
}

type CreateScanner = (buffer: ReadBuffer) => Scanner;

/** Wraps one of our scanners as a public `ChunkParser`. `textual` means what it does there. */
export function parserOf(createScanner: CreateScanner, textual: boolean = false): ChunkParser {
  const open = (buffer: PendingBytes): (() => Span | undefined) => {
    const scanner = createScanner(buffer as ReadBuffer);
    return () => scanner.next();
  };
  // This is set on the function and not on the parser, so that `{ ...parser, open: myOpen }` does not inherit it.
  open.createScanner = createScanner;
  return { textual, open };
}

/** The scanner for a parser: the one that `parserOf` wrapped, or else one that runs the caller's parser and checks it. */
export function openScanner(parser: ChunkParser, buffer: ReadBuffer): Scanner {
  const { createScanner } = parser.open as { createScanner?: CreateScanner };
  if (createScanner) return createScanner(buffer);
  const scan = checkNotAsync('open()', parser.open(buffer));
  return {
    next() {
      const span = checkNotAsync('the function that open() returns', scan()) as Span | undefined;
      // This is no `instanceof`, so that a parser may wrap one from another installed copy of the package.
      if (span !== undefined && !('envelope' in Object(span))) throw new TypeError('it must return pending.chunk(…)');
      if (buffer.length < 0) throw new RangeError('it skipped more bytes than were pending');
      return span;
    },
  };
}
