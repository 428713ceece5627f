import { FIRST_NON_ASCII } from './ascii.js';
import { byteOps } from './byte-ops.js';

/**
 * A run of bytes as strings, made once and shared by every chunk in the run: searching and slicing a string is far
 * cheaper than one call to a decoder for each chunk. Positions are byte positions, and must be asked for in order.
 */
export class TextView {
  readonly start: number;
  readonly #bytes: Uint8Array;
  /** One character for each byte. */
  readonly #spelling: string;
  readonly #isAscii: boolean;
  #nextCr = -1;
  #nextLf = -1;
  /** The run as UTF-8, from the first chunk that was asked for up to `#decodedEnd`. */
  #decoded: string | undefined;
  #decodedEnd = -1;
  /** One place in the text, as a position in the bytes and in `#decoded`. */
  #byteCursor = 0;
  #charCursor = 0;

  constructor(bytes: Uint8Array, start: number, end: number) {
    this.start = start;
    this.#bytes = bytes;
    this.#spelling = byteOps.spell(bytes, start, end);
    this.#isAscii = byteOps.isAscii(bytes, start, end);
  }

  /** The position of the next CR or LF, or -1. */
  lineEnd(from: number): number {
    const spelling = this.#spelling;
    const at = from - this.start;
    // Most text lacks one of the two. Remembering each find keeps that from costing a search for every line.
    if (this.#nextCr < at) this.#nextCr = indexOrLength(spelling, '\r', at);
    if (this.#nextLf < at) this.#nextLf = indexOrLength(spelling, '\n', at);
    const end = Math.min(this.#nextCr, this.#nextLf);
    return end < spelling.length ? this.start + end : -1;
  }

  /** The bytes as UTF-8, or `undefined` if they are not that. */
  text(start: number, end: number): string | undefined {
    if (this.#isAscii) return this.#spelling.slice(start - this.start, end - this.start);
    if (this.#decodedEnd < 0) this.#decodeFrom(start);
    const decoded = this.#decoded;
    const bytes = this.#bytes;
    const isCovered = decoded !== undefined && start >= this.#byteCursor && end < this.#decodedEnd;
    if (!isCovered || isTrailByte(bytes[start]) || isTrailByte(bytes[end]))
      return byteOps.decodeUtf8(bytes, start, end);
    const first = this.#countTo(start);
    return decoded.slice(first, (bytes[end] as number) < FIRST_NON_ASCII ? this.#leapTo(end) : this.#countTo(end));
  }

  #decodeFrom(start: number): void {
    // The run may end inside a character, so decode only up to its last ASCII byte.
    let end = this.start + this.#spelling.length;
    while (end > start && (this.#bytes[end - 1] as number) >= FIRST_NON_ASCII) end--;
    this.#decoded = byteOps.decodeUtf8(this.#bytes, start, end);
    this.#decodedEnd = end;
    this.#byteCursor = start;
  }

  #countTo(target: number): number {
    let chars = this.#charCursor;
    for (let at = this.#byteCursor; at < target; at++) {
      const byte = this.#bytes[at] as number;
      if (!isTrailByte(byte)) chars += byte < 0xf0 ? 1 : 2;
    }
    this.#byteCursor = target;
    this.#charCursor = chars;
    return chars;
  }

  /** The nth of an ASCII character is the nth in both strings, so two native searches replace a count. */
  #leapTo(target: number): number {
    const goal = target - this.start;
    const landmark = this.#spelling[goal] as string;
    let at = this.#byteCursor - this.start - 1;
    let chars = this.#charCursor - 1;
    while (at < goal) {
      at = this.#spelling.indexOf(landmark, at + 1);
      chars = (this.#decoded as string).indexOf(landmark, chars + 1);
    }
    this.#byteCursor = target;
    this.#charCursor = chars;
    return chars;
  }
}

function indexOrLength(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}

function isTrailByte(byte: number | undefined): boolean {
  return ((byte as number) & 0xc0) === 0x80;
}
