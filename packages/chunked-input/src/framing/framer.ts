import { BYTE_ORDER_MARKS } from '../core/charsets.js';
import { ChunkedInputError, messageOf } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { ChunkGroup, DelimiterSuffixes, GroupOptions, Scanner, Span } from '../core/scanner.js';
import { type ChunkParser, openScanner } from './chunk-parser.js';
import { openTextual } from './narrowing.js';

/**
 * How many bytes beyond `maxChunkBytes` a parser may leave in the buffer, to allow for headers and delimiters. This
 * bounds a caller's parser. Our own scanners check the exact size earlier.
 */
const FRAMING_BYTES = 131_072;

/** How the chunks will be decoded, as far as framing needs to know. */
export interface DecodingOptions {
  /** The body's declared charset, if its chunks are read as text. */
  textCharset(): string | undefined;
  /** `undefined` if the chunks cannot be decoded in groups. */
  groupOptions(): GroupOptions | undefined;
}

/**
 * Runs the current parser's scanner over the buffer, one chunk at a time. It also does what no single format should have
 * to: it handles the byte-order mark, the size limit, a change of parser, and bytes that are left over at the end.
 */
export class Framer {
  /** Whether a checkpoint taken now can be reached without scanning the body before it. */
  canStartMidBody = false;
  readonly #buffer: ReadBuffer;
  readonly #decoding: DecodingOptions;
  #parser: ChunkParser;
  #scanner: Scanner | undefined;
  /** `#scanner` belongs to `#parser`. After a change of parser it is replaced only when the next chunk is wanted. */
  #isScannerCurrent = false;
  #delimiterSuffixes: DelimiterSuffixes | undefined;
  /** The line on which the next scanner starts, or 0 if it must work that out. */
  #firstLine = 0;

  constructor(buffer: ReadBuffer, parser: ChunkParser, decoding: DecodingOptions) {
    this.#buffer = buffer;
    this.#parser = parser;
    this.#decoding = decoding;
  }

  get parser(): ChunkParser {
    return this.#parser;
  }

  set parser(parser: ChunkParser) {
    this.#isScannerCurrent &&= parser === this.#parser;
    this.#parser = parser;
  }

  /** The number of the line after the last chunk, or 0 if that is not known. */
  get nextLine(): number {
    return this.#scanner?.nextLine?.() ?? 0;
  }

  /** What may still arrive of the last chunk's delimiter. */
  pendingDelimiter(): DelimiterSuffixes | undefined {
    return this.#scanner?.pendingDelimiter?.() ?? this.#delimiterSuffixes;
  }

  /** Prepares to start at a checkpoint's place, with what `nextLine` and `pendingDelimiter` gave there. */
  startMidBody(line: number, delimiterSuffixes: DelimiterSuffixes | undefined): void {
    this.#firstLine = line;
    this.#delimiterSuffixes = delimiterSuffixes;
  }

  /** Discards the buffer and the scanner, because a new body starts. */
  restart(): void {
    this.#buffer.restart();
    this.#scanner = this.#delimiterSuffixes = undefined;
    this.#isScannerCurrent = false;
  }

  /** The next chunk's span, or `undefined` if more bytes are needed or the body has ended. */
  next(): Span | undefined {
    const buffer = this.#buffer;
    try {
      do {
        const isReady = (this.#isScannerCurrent && this.#delimiterSuffixes === undefined) || this.#prepare();
        const span = isReady ? (this.#scanner as Scanner).next() : undefined;
        if (span !== undefined) {
          buffer.checkSize(span.end - span.start);
          this.#delimiterSuffixes = span.delimiterSuffixes;
          return span;
        }
        if (buffer.isComplete) return undefined;
        buffer.checkSize(buffer.length - FRAMING_BYTES);
      } while (buffer.refill());
    } catch (cause) {
      if (cause instanceof ChunkedInputError) throw cause;
      throw buffer.error('MALFORMED', `The parser failed: ${messageOf(cause)}`, 0, 0, { cause });
    }
    if (buffer.ended && buffer.length > 0) throw buffer.truncated();
    return undefined;
  }

  /** Call this only right after a span was consumed. */
  decodeGroup(): ChunkGroup | undefined {
    const scanner = this.#scanner;
    const groupOptions = this.#isScannerCurrent && scanner?.decodeGroup && this.#decoding.groupOptions();
    return groupOptions ? scanner.decodeGroup?.(groupOptions) : undefined;
  }

  /** Tells the scanner that the end marker has come. */
  onEndMarker(): void {
    this.#scanner?.onEndMarker?.();
  }

  close(reason: unknown): void {
    this.#scanner?.close?.(reason);
  }

  /**
   * Drops the rest of the last delimiter, and opens a scanner if there is no current one. It returns false if it needs
   * more bytes first.
   */
  #prepare(): boolean {
    const buffer = this.#buffer;
    if (!this.#isScannerCurrent) {
      this.#delimiterSuffixes = this.pendingDelimiter();
      this.#scanner?.close?.(undefined);
      this.#scanner = undefined;
    }
    if (this.#delimiterSuffixes && this.#dropFirstOf(this.#delimiterSuffixes) === undefined) return false;
    this.#delimiterSuffixes = undefined;
    if (this.#isScannerCurrent) return true;

    const parser = this.#parser;
    const declared = parser.textual && buffer.offset === 0 ? this.#decoding.textCharset() : undefined;
    if (declared !== undefined) {
      const found = this.#dropFirstOf(BYTE_ORDER_MARKS.map(([mark]) => mark));
      if (found === undefined) return false;
      buffer.startText(declared, BYTE_ORDER_MARKS[found]?.[1]);
    }
    buffer.setLine(this.#firstLine);
    this.#firstLine = 0;
    this.#scanner = (parser.textual ? openTextual : openScanner)(parser, buffer);
    // After a change of parser, no one scanner could read the body from its start.
    this.canStartMidBody = Boolean(this.#scanner.canStartMidBody) || buffer.index > 0;
    this.#isScannerCurrent = true;
    return true;
  }

  /**
   * If the buffer starts with one of the patterns, this consumes it and gives its index. It gives -1 if the buffer
   * starts with none, and `undefined` if more bytes are needed to tell.
   */
  #dropFirstOf(patterns: readonly ArrayLike<number>[]): number | undefined {
    const buffer = this.#buffer;
    const index = patterns.findIndex((pattern) => buffer.matches(pattern, 0) !== false);
    const pattern = patterns[index];
    if (pattern && !buffer.matches(pattern, 0)) return undefined;
    buffer.skip(pattern?.length ?? 0);
    return index;
  }
}
