import { ChunkedInputError, type ChunkedInputErrorCode, type ErrorDetails } from './error.js';
import type { StreamState } from './stream-state.js';
import { decodeUtf8, hasNoInvalidBytes, REPLACEMENT, wholeCharacters } from './utf8.js';

export const DEFAULT_MAX_CHUNK_BYTES = 67_108_864;
export const EXCERPT_BYTES = 80;
/** A large read is copied in this much at a time, so that memory use and search time do not depend on its size. */
const STEP_BYTES = 65_536;
/** Storage that grew past this size for one large chunk is released afterwards. */
const KEPT_BYTES = 1_048_576;
const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** An error's fields, and two additions to its message: advice on the remedy, and the message of its cause. */
export type ErrorContext = ErrorDetails & { readonly hint?: string | undefined; readonly causeMessage?: string };

/**
 * The bytes that have arrived and are not yet consumed, in one array. It also enforces the size limit, and makes
 * errors that say where in the body they occurred.
 *
 * A *position* counts from the first unconsumed byte. An *offset* counts from the start of the body.
 *
 * Other code may read the fields, but only the methods of this class and its subclasses change them.
 */
export class ByteBuffer {
  /** The unconsumed bytes are `length` bytes of this array, from `start`. It is reused from read to read. */
  storage: Uint8Array = NO_BYTES;
  start = 0;
  length = 0;
  /** How many bytes have been consumed. */
  offset = 0;
  /** The source has no more bytes. See `end`. */
  ended = false;
  /** The number of the current chunk, from 0. Chunks that `onInvalid` skipped count too. */
  index = 0;
  /** How many chunks have reached the caller. See `countDelivered`. */
  delivered = 0;
  /** The line on which the current chunk starts, or 0 if the scanner does not count lines. See `setLine`. */
  line = 0;
  readonly state: StreamState = {};
  readonly maxChunkBytes: number;
  /** The source's latest read, and how many of its bytes have been copied into `storage`. */
  protected read: Uint8Array = NO_BYTES;
  protected copied = 0;
  /** This many of the last consumed bytes stay in `storage`, before `start`. */
  protected readonly historyBytes: number = 0;

  constructor(maxChunkBytes: number) {
    this.maxChunkBytes = maxChunkBytes;
  }

  /** Takes the source's next read. The source may reuse that array once `refill` has returned false. */
  push(read: Uint8Array): void {
    this.read = read;
    this.copied = 0;
    this.refill();
  }

  /** Copies in more of the latest read. It returns false if nothing was left of that. */
  refill(): boolean {
    const { read, copied } = this;
    const size = Math.min(read.length - copied, STEP_BYTES);
    if (size <= 0) return false;
    this.#makeRoom(size);
    this.storage.set(size === read.length ? read : read.subarray(copied, copied + size), this.start + this.length);
    this.length += size;
    this.copied += size;
    return true;
  }

  /** Records that the source has ended. */
  end(): void {
    this.ended = true;
  }

  /** Discards the unconsumed bytes, because a new body starts, as after a reconnection. */
  restart(): void {
    this.copied = this.read.length;
    this.length = this.offset = this.line = 0;
    this.ended = false;
  }

  /** Consumes bytes. */
  skip(count: number): void {
    this.start += count;
    this.offset += count;
    this.length -= count;
  }

  /** Records that chunks were consumed and reached the caller. */
  countDelivered(count: number): void {
    this.index += count;
    this.delivered += count;
  }

  /** Sets the line number that errors report. */
  setLine(line: number): void {
    this.line = line;
  }

  /** The byte at a position, or -1 past the end. */
  at(position: number): number {
    return position < this.length ? (this.storage[this.start + position] as number) : -1;
  }

  subarray(start: number, end: number): Uint8Array {
    return this.storage.subarray(this.start + start, this.start + Math.min(end, this.length));
  }

  /** The bytes as UTF-8, with U+FFFD for what is not valid. */
  decode(start: number, end: number): string {
    return decodeUtf8(this.subarray(start, end));
  }

  /** The bytes as UTF-8, or `undefined` if they are not valid. */
  utf8(start: number, end: number): string | undefined {
    const text = this.decode(start, end);
    return !text.includes(REPLACEMENT) || hasNoInvalidBytes(text, this.subarray(start, end)) ? text : undefined;
  }

  /** Throws `TOO_LARGE` if a chunk of this size is over the limit. The error quotes up to `quoted` bytes. */
  checkSize(size: number, quoted: number = this.maxChunkBytes): void {
    if (size > this.maxChunkBytes) {
      throw this.error('TOO_LARGE', `A chunk is longer than maxChunkBytes, which is ${this.maxChunkBytes}`, 0, quoted);
    }
  }

  /**
   * Makes an error that quotes the bytes from `start` to `end`. Choose an `end` that does not depend on how the reads
   * cut the body, or else the same body would give different errors.
   */
  error(
    code: ChunkedInputErrorCode,
    reason: string,
    start: number = 0,
    end: number = this.length,
    { hint, causeMessage, ...details }: ErrorContext = {},
  ): ChunkedInputError {
    const { index, line } = this;
    const excerpt = decodeUtf8(wholeCharacters(this.subarray(start, Math.min(end, start + EXCERPT_BYTES))));
    const message = `${reason}${hint ? `; ${hint}` : ''}${causeMessage ? `: ${causeMessage}` : ''}`;
    return new ChunkedInputError(code, message, {
      index,
      offset: this.offset + start,
      ...(line && { line }),
      excerpt,
      ...details,
    });
  }

  /** Makes the error for a stream that ended inside the chunk from `start` to `end`. */
  truncated(start?: number, end?: number, context?: ErrorContext): ChunkedInputError {
    return this.error('TRUNCATED', 'The stream ended inside a chunk', start, end, context);
  }

  protected allocate(size: number): Uint8Array {
    return new Uint8Array(size);
  }

  /** Called before consumed bytes are dropped from `storage`. */
  protected beforeDroppingHistory(): void {}

  /** Grows by doubling, and moves bytes only when that frees half the storage, so a long chunk costs linear time. */
  #makeRoom(size: number): void {
    const { storage, start, length } = this;
    const history = Math.min(start, this.historyBytes);
    const held = history + length;
    const wanted = 2 * held + size;
    const isOversized = storage.length > KEPT_BYTES && storage.length > 8 * wanted;
    if (held > 0 && start + length + size <= storage.length && !isOversized) return;
    this.beforeDroppingHistory();
    if (wanted > storage.length || isOversized) {
      // Small reads will need room for the history, and allocating that at once saves growing for it.
      this.storage = this.allocate(Math.max(wanted, 2 * this.historyBytes) + size);
      if (held > 0) this.storage.set(storage.subarray(start - history, start + length));
    } else if (held > 0) storage.copyWithin(0, start - history, start + length);
    this.start = history;
  }
}
