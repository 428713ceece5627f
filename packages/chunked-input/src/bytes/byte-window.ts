import { CR, isWhitespace, LF } from './ascii.js';
import { byteOps } from './byte-ops.js';
import { decodeStrictly, UTF_8 } from './charsets.js';
import { TextView } from './text-view.js';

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
  /**
   * Ways in which the last delimiter may go on, longest first, such as the LF after a CR. Its chunk did not wait for
   * them, and they belong to it even if another parser reads on.
   */
  remainders: readonly ArrayLike<number>[] | undefined;
  #read: Uint8Array = NO_BYTES;
  #readPosition = 0;
  /** The store up to the window's end: searches take no end position. */
  #filled: Uint8Array | undefined;
  #view: TextView | undefined;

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
    this.#filled = undefined;
    this.rewind();
    return true;
  }

  /** Lets searches start over from the first byte. */
  rewind(): void {
    this.#view = undefined;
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

  indexOf(pattern: Uint8Array, from: number = 0): number {
    if (this.length - from < pattern.length) return -1;
    this.#filled ??= this.store.subarray(0, this.start + this.length);
    const at = byteOps.indexOf(this.#filled, pattern, this.start + Math.max(from, 0));
    return at < 0 ? -1 : at - this.start;
  }

  /** For a byte that is near, where a loop is cheaper than a call into the runtime. */
  indexOfByte(byte: number, from: number): number {
    const { store, start, length } = this;
    for (let position = from; position < length; position++) if (store[start + position] === byte) return position;
    return -1;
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
    if (from >= this.length) return -1;
    const at = this.#viewFrom(this.start + from).lineEnd(this.start + from);
    return at < 0 ? -1 : at - this.start;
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
    const first = this.start + start;
    const view = this.#viewFrom(end - start > STEP_BYTES ? this.start + end : first);
    const last = this.start + end;
    return first < view.start ? byteOps.decodeUtf8(this.store, first, last) : view.text(first, last);
  }

  /** As `text` in UTF-8, but without decoding ahead: for a little text among bytes that may be none. */
  decodeAlone(start: number, end: number): string | undefined {
    return byteOps.decodeUtf8(this.store, this.start + start, this.start + end);
  }

  #viewFrom(position: number): TextView {
    this.#view ??= new TextView(this.store, position, this.start + this.length);
    return this.#view;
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
