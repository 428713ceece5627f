import { BYTE_ORDER_MARKS } from '../core/charsets.js';
import { ChunkedInputError, messageOf } from '../core/error.js';
import type { Pending } from '../core/pending.js';
import type { Preview, Scanner, Span, Taste } from '../core/span.js';
import { type ChunkParser, openScanner } from './chunk-parser.js';
import { openTextual } from './narrowing.js';

/** What a parser may hold beyond `maxChunkBytes` for headers and delimiters. Ours check the exact size sooner. */
const FRAMING_BYTES = 131_072;

/** How the chunks will be read, as far as framing needs to know. */
export interface Consumer {
  /** The body's declared charset, if its chunks are read as text. */
  textCharset(): string | undefined;
  taste(): Taste | undefined;
}

/** Runs a parser over the bytes as they arrive, one chunk at a time and only when asked. */
export class Framer {
  readonly #pending: Pending;
  readonly #consumer: Consumer;
  #parser: ChunkParser;
  #scanner: Scanner | undefined;
  /** False once the parser is replaced. The old scanner stays until the next chunk, as one may be in the making. */
  #isOpen = false;

  constructor(pending: Pending, parser: ChunkParser, consumer: Consumer) {
    this.#pending = pending;
    this.#parser = parser;
    this.#consumer = consumer;
  }

  get parser(): ChunkParser {
    return this.#parser;
  }

  set parser(parser: ChunkParser) {
    this.#isOpen &&= parser === this.#parser;
    this.#parser = parser;
  }

  /** For a body that starts anew. */
  restart(): void {
    this.#pending.restart();
    this.#scanner = undefined;
    this.#isOpen = false;
  }

  /** The next chunk's place, or `undefined` if the bytes in hand hold no more. */
  next(): Span | undefined {
    const pending = this.#pending;
    try {
      do {
        const isReady = (this.#isOpen && pending.remainders === undefined) || this.#prepare();
        const span = isReady ? (this.#scanner as Scanner).next() : undefined;
        if (span !== undefined) {
          pending.limit(span.end - span.start);
          return span;
        }
        if (pending.isComplete) return undefined;
        pending.limit(pending.length - FRAMING_BYTES);
      } while (pending.refill());
    } catch (cause) {
      if (cause instanceof ChunkedInputError) throw cause;
      throw pending.error('MALFORMED', `The parser failed: ${messageOf(cause)}`, 0, 0, { cause });
    }
    if (pending.ended && pending.length > 0) throw pending.truncated();
    return undefined;
  }

  /** To be asked only after a span was consumed. */
  preview(): Preview | undefined {
    const scanner = this.#scanner;
    const taste = this.#isOpen && scanner?.preview && this.#consumer.taste();
    return taste ? scanner.preview?.(taste) : undefined;
  }

  /** At the end marker. */
  end(): void {
    this.#scanner?.end?.();
  }

  close(reason: unknown): void {
    this.#scanner?.close?.(reason);
  }

  /** Gets to where the scanner can start. It returns false while that needs more bytes. */
  #prepare(): boolean {
    const pending = this.#pending;
    if (!this.#isOpen) {
      this.close(undefined);
      this.#scanner = undefined;
    }
    if (pending.remainders && this.#dropFirstOf(pending.remainders) === undefined) return false;
    pending.remainders = undefined;
    if (this.#isOpen) return true;

    const parser = this.#parser;
    const declared = parser.textual && pending.offset === 0 ? this.#consumer.textCharset() : undefined;
    if (declared !== undefined) {
      const found = this.#dropFirstOf(BYTE_ORDER_MARKS.map(([mark]) => mark));
      if (found === undefined) return false;
      pending.knownCharset = BYTE_ORDER_MARKS[found]?.[1] ?? pending.knownCharset;
      pending.charset = pending.charsetFor(declared);
      pending.isText = true;
    }
    pending.line = 0;
    this.#scanner = (parser.textual ? openTextual : openScanner)(parser, pending);
    this.#isOpen = true;
    return true;
  }

  /** Consumes the first of the patterns that comes next, and gives its index, or -1, or `undefined` if it is too early. */
  #dropFirstOf(patterns: readonly ArrayLike<number>[]): number | undefined {
    const pending = this.#pending;
    const index = patterns.findIndex((pattern) => pending.matches(pattern, 0) !== false);
    const pattern = patterns[index];
    if (pattern && !pending.matches(pattern, 0)) return undefined;
    pending.skip(pattern?.length ?? 0);
    return index;
  }
}
