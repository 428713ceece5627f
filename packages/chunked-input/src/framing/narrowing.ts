import { FIRST_NON_ASCII, SPACE } from '../core/ascii.js';
import type { ErrorContext } from '../core/byte-buffer.js';
import type { ChunkedInputError, ChunkedInputErrorCode } from '../core/error.js';
import { ReadBuffer } from '../core/read-buffer.js';
import type { DelimiterSuffixes, Scanner } from '../core/scanner.js';
import { type ChunkParser, openScanner } from './chunk-parser.js';

/** Gives one byte for the code unit at a position: the same value if it is an ASCII character, else a non-ASCII byte. */
type Narrow = (wide: ReadBuffer, position: number) => number;

const ESCAPE = 0x1b;
const DOLLAR = 0x24;

/**
 * Opens a parser that looks for ASCII characters in text.
 *
 * In UTF-16 and in double-byte charsets, a byte that looks like ASCII can be half of another character. There the parser
 * works on a *narrowed* copy of the buffer, with one byte for each code unit, in which only real ASCII characters look
 * like ASCII. The chunks are still cut from the original, *wide* bytes. So each format is written only once.
 */
export function openTextual(parser: ChunkParser, wide: ReadBuffer): Scanner {
  const { charset } = wide;
  const narrow = narrowerFor(charset);
  if (!narrow) return openScanner(parser, wide);

  const width = charset.startsWith('utf-16') ? 2 : 1;
  const widen = (unit: number): number[] => (width === 1 ? [unit] : charset === 'utf-16le' ? [unit, 0] : [0, unit]);
  const copy = new NarrowedBuffer(wide, width);
  const scanner = openScanner(parser, copy);
  const widenAll = (suffixes: DelimiterSuffixes | undefined): DelimiterSuffixes | undefined =>
    suffixes?.map((units) => Array.from(units).flatMap(widen));
  return {
    // In ISO-2022-JP, a byte's meaning depends on the last escape sequence, however long ago that came.
    canStartMidBody: scanner.canStartMidBody && charset !== 'iso-2022-jp',
    nextLine: () => scanner.nextLine?.() ?? 0,
    next() {
      copy.catchUp(narrow);
      const span = scanner.next();
      if (span) {
        for (const edge of ['start', 'end', 'next'] as const) span[edge] = Math.min(span[edge] * width, wide.length);
        span.text = undefined;
        span.delimiterSuffixes = widenAll(span.delimiterSuffixes);
      }
      return span;
    },
    pendingDelimiter() {
      copy.catchUp(narrow);
      return widenAll(scanner.pendingDelimiter?.());
    },
  };
}

/** `undefined` for a charset that needs no narrowing. */
function narrowerFor(charset: string): Narrow | undefined {
  if (charset.startsWith('utf-16')) {
    const low = charset === 'utf-16le' ? 0 : 1;
    return (wide, position) =>
      wide.at(position + 1) >= 0 && wide.at(position + 1 - low) === 0 ? wide.at(position + low) : FIRST_NON_ASCII;
  }
  let previous = 0;
  let inCharacter = false;
  if (charset === 'iso-2022-jp') {
    return (wide, position) => {
      const byte = wide.at(position);
      if (previous === ESCAPE) inCharacter = byte === DOLLAR;
      previous = byte;
      return inCharacter && byte > SPACE ? FIRST_NON_ASCII : byte;
    };
  }
  if (!/^(shift_jis|gb|big5|euc-kr)/.test(charset)) return undefined;
  return (wide, position) => {
    const byte = wide.at(position);
    const isTrail = inCharacter && byte >= 0x30;
    const isHalfWidthKana = charset === 'shift_jis' && byte >= 0xa0 && byte < 0xe0;
    inCharacter = !isTrail && byte > FIRST_NON_ASCII && !isHalfWidthKana;
    return isTrail ? FIRST_NON_ASCII : byte;
  };
}

/** The narrowed copy. It passes skips, limits and errors on to the wide buffer, with positions converted. */
class NarrowedBuffer extends ReadBuffer {
  readonly #wide: ReadBuffer;
  readonly #width: number;
  /** The offset in the original up to which units were copied. */
  #copiedTo = 0;

  constructor(wide: ReadBuffer, width: number) {
    super(wide.maxChunkBytes);
    this.charset = wide.charset;
    this.index = wide.index;
    this.offset = wide.offset;
    this.line = wide.line;
    this.#wide = wide;
    this.#width = width;
  }

  /** Drops what the original has consumed, and copies what it has gained. */
  catchUp(narrow: Narrow): void {
    const wide = this.#wide;
    const width = this.#width;
    const copied = Math.max(this.#copiedTo - wide.offset, 0);
    super.skip(this.length - Math.ceil(copied / width));
    // An odd byte at the very end counts as a unit, so that it is reported and not lost.
    const count = (wide.ended ? Math.ceil : Math.floor)((wide.length - copied) / width);
    this.ended = wide.ended;
    if (count <= 0) return;
    this.push(new Uint8Array(count).map((_, unit) => narrow(wide, copied + unit * width)));
    while (this.refill());
    this.#copiedTo = wide.offset + Math.min(copied + count * width, wide.length);
  }

  override skip(count: number): void {
    super.skip(count);
    this.#wide.skip(Math.min(count * this.#width, this.#wide.length));
  }

  override setLine(line: number): void {
    this.#wide.setLine(line);
  }

  override checkSize(size: number, quoted?: number): void {
    this.#wide.checkSize(size * this.#width, quoted);
  }

  override text(start: number, end: number): string | undefined {
    return this.#wide.text(start * this.#width, end * this.#width, this.charset);
  }

  override error(
    code: ChunkedInputErrorCode,
    reason: string,
    start: number = 0,
    end: number = this.length,
    context?: ErrorContext,
  ): ChunkedInputError {
    return this.#wide.error(code, reason, start * this.#width, end * this.#width, context);
  }
}
