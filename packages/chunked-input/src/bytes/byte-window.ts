import { CR, isWhitespace, LF } from './ascii.js';
import { byteOps } from './byte-ops.js';
import { decodeStrictly, UTF_8 } from './charsets.js';

/** A long read enters the window this much at a time, so its length never shows in memory or in a search. */
const STEP_BYTES = 65_536;
/** A store that grew past this for one long chunk is given back afterwards. */
const KEPT_BYTES = 1_048_576;
const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);
const LONE_LF: readonly ArrayLike<number>[] = [[LF]];

/**
 * The bytes that have arrived and are not yet consumed, in one piece. It holds partial input, searches and decodes for
 * every format. Positions count from the first unconsumed byte.
 */
export class ByteWindow {
  /** Reused from read to read. The window is `length` bytes of it, from `start`. */
  store: Uint8Array = NO_BYTES;
  start = 0;
  length = 0;
  /** How many bytes were consumed before the window. */
  offset = 0;
  ended = false;
  /** Set whenever bytes come in. */
  isFresh = false;
  /**
   * Ways in which the last delimiter may go on, longest first, such as the LF after a CR. Its chunk did not wait for
   * them, and they belong to it even if another parser reads on.
   */
  remainders: readonly ArrayLike<number>[] | undefined;
  #read: Uint8Array = NO_BYTES;
  #readPosition = 0;
  /** The store up to the window's end: searches take no end position. */
  #filled: Uint8Array | undefined;
  /** The stream offsets of the next CR and LF, or of the window's end where there is none. */
  #nextCr = -1;
  #nextLf = -1;
  /** The window as text from this stream offset on, until more bytes come. */
  #ascii: string | undefined;
  #asciiOffset = 0;
  /** False once a try has failed. */
  #isAllAscii = true;

  /** Takes the next read, which is borrowed only until `refill` has returned false. */
  push(read: Uint8Array): void {
    this.#read = read;
    this.#readPosition = 0;
  }

  /** Moves more of the read in hand into the window, and says whether there was any. */
  refill(): boolean {
    const read = this.#read;
    const from = this.#readPosition;
    const size = Math.min(read.length - from, STEP_BYTES);
    if (size <= 0) return false;
    this.#makeRoom(size);
    this.store.set(size === read.length ? read : read.subarray(from, from + size), this.start + this.length);
    this.length += size;
    if (from + size < read.length) this.#readPosition += size;
    else this.push(NO_BYTES);
    this.#filled = this.#ascii = undefined;
    this.isFresh = true;
    this.rewind();
    return true;
  }

  /** Lets searches start over from the first byte. */
  rewind(): void {
    this.#nextCr = this.#nextLf = -1;
  }

  skip(count: number): void {
    this.start += count;
    this.offset += count;
    this.length -= count;
  }

  /** Drops leading white space, and gives the byte after it, or -1. */
  skipWhitespace(): number {
    let count = 0;
    while (isWhitespace(this.at(count))) count++;
    if (count > 0) this.skip(count);
    return this.at(0);
  }

  at(position: number): number {
    return position < this.length ? (this.store[this.start + position] as number) : -1;
  }

  subarray(start: number, end: number): Uint8Array {
    return this.store.subarray(this.start + start, this.start + Math.min(end, this.length));
  }

  indexOf(pattern: Uint8Array | number, from: number = 0): number {
    if (from >= this.length) return -1;
    this.#filled ??= this.store.subarray(0, this.start + this.length);
    const at = byteOps.indexOf(this.#filled, pattern, this.start + Math.max(from, 0));
    return at < 0 ? -1 : at - this.start;
  }

  /** Whether the pattern stands at a position, or `undefined` if that depends on bytes still to come. */
  matches(pattern: ArrayLike<number>, position: number): boolean | undefined {
    for (let i = 0; i < pattern.length; i++) {
      if (position + i >= this.length) return this.ended ? false : undefined;
      if (this.store[this.start + position + i] !== pattern[i]) return false;
    }
    return true;
  }

  /** The first position at which the pattern may be arriving, or the window's length. */
  partialMatch(pattern: Uint8Array): number {
    let position = Math.max(0, this.length - pattern.length + 1);
    while (position < this.length && this.matches(pattern, position) !== undefined) position++;
    return position;
  }

  /** The position of the next CR or LF, or -1. `from` must not go backwards without a `rewind`. */
  lineEnd(from: number): number {
    const { offset, length } = this;
    // Most text lacks one of the two. Remembering each find keeps that from costing a search for every line.
    if (this.#nextCr < offset + from) this.#nextCr = this.#offsetOf(CR, from);
    if (this.#nextLf < offset + from) this.#nextLf = this.#offsetOf(LF, from);
    const end = Math.min(this.#nextCr, this.#nextLf) - offset;
    return end < length ? end : -1;
  }

  /** The position after a line end that the caller is about to consume. */
  afterLineEnd(position: number): number {
    if (this.at(position) !== CR) return position + 1;
    if (position + 1 === this.length) this.remainders = LONE_LF;
    return position + (this.at(position + 1) === LF ? 2 : 1);
  }

  /** Consumes the rest of the last delimiter. Returns false while it is too early to tell. */
  dropRemainder(): boolean {
    for (const remainder of this.remainders ?? []) {
      const matches = this.matches(remainder, 0);
      if (matches === undefined) return false;
      if (matches) {
        this.skip(remainder.length);
        break;
      }
    }
    this.remainders = undefined;
    return true;
  }

  /** The bytes as text, or `undefined` if they are not valid in the charset. */
  text(start: number, end: number, charset: string = UTF_8): string | undefined {
    if (charset !== UTF_8) return decodeStrictly(this.subarray(start, end), charset);
    if (this.#ascii === undefined && this.#isAllAscii && this.#holdsManyOf(end - start)) this.#decodeAscii();
    const shift = this.offset - this.#asciiOffset;
    return (
      this.#ascii?.slice(shift + start, shift + end) ??
      byteOps.decodeUtf8(this.store, this.start + start, this.start + end)
    );
  }

  /** The upper bound keeps a long chunk from being decoded anew at each read. */
  #holdsManyOf(size: number): boolean {
    return 8 * size < this.length && this.length <= 2 * STEP_BYTES;
  }

  /** In ASCII a byte's position is its character's, so one call into the runtime serves many short chunks. */
  #decodeAscii(): void {
    const text = byteOps.decodeUtf8(this.store, this.start, this.start + this.length);
    this.#isAllAscii = text?.length === this.length;
    this.#ascii = this.#isAllAscii ? text : undefined;
    this.#asciiOffset = this.offset;
  }

  #offsetOf(byte: number, from: number): number {
    const position = this.indexOf(byte, from);
    return this.offset + (position < 0 ? this.length : position);
  }

  /** Grows by doubling and moves bytes only when that frees half the store, so a long chunk costs linear time. */
  #makeRoom(size: number): void {
    const { store, start, length } = this;
    const wanted = 2 * length + size;
    const isOversized = store.length > KEPT_BYTES && store.length > 8 * wanted;
    if (length > 0 && start + length + size <= store.length && !isOversized) return;
    if (wanted > store.length || isOversized) {
      this.store = byteOps.allocate(wanted + size);
      this.store.set(store.subarray(start, start + length));
    } else if (length > 0) store.copyWithin(0, start, start + length);
    this.start = 0;
  }
}
