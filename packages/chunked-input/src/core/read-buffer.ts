import { isWhitespace } from './ascii.js';
import { ByteBuffer, type ErrorContext, EXCERPT_BYTES } from './byte-buffer.js';
import { byteOps } from './byte-ops.js';
import { charsetNamed, decodeLeniently, decodeStrictly } from './charsets.js';
import { crc32 } from './crc32.js';
import type { ChunkedInputError, ChunkedInputErrorCode } from './error.js';
import { ANYWHERE_IN_TEXT, FIRST_CHUNK_OF_TEXT, FIRST_LINE_OF_TEXT, hintForStart, hintForText } from './hints.js';
import { type Diagnostics, Span } from './scanner.js';
import { search } from './search.js';
import { type Bytes, UTF_8 } from './utf8.js';

/** A checkpoint has a hash of this many bytes before its place. Stored checkpoints depend on the number. */
export const HASHED_BYTES = 256;

/** The full reader's buffer. To `ByteBuffer` it adds searches, charsets, advice in errors, and a checkpoint's hash. */
export class ReadBuffer extends ByteBuffer {
  /** The whole body is one text, as NDJSON is. If not, each chunk may have its own byte-order mark. See `startText`. */
  isText = false;
  /** The charset of that text. See `startText`. */
  charset: string = UTF_8;
  /** A charset that overrules the declared one. See `startText` and `settleCharset`. */
  knownCharset: string | undefined;
  /** The format's own closing mark has come, so the input need not wait for the source to end. See `complete`. */
  isComplete = false;
  /** The place of a checkpoint. See `mark`. */
  markedOffset = 0;
  protected override readonly historyBytes: number = HASHED_BYTES;
  #hashBeforeMark: number | undefined;
  /** The storage up to the last byte that has arrived. The native `indexOf` takes no end position, so it needs this. */
  #filled: Uint8Array | undefined;

  override refill(): boolean {
    if (!super.refill()) return false;
    this.#filled = undefined;
    return true;
  }

  override decode(start: number, end: number): string {
    return byteOps.decode(this.storage, this.start + start, this.start + end);
  }

  protected override allocate(size: number): Uint8Array {
    return byteOps.allocate(size);
  }

  /** How many bytes of the body have been pushed, with those before `startAt`. */
  get pushedBytes(): number {
    return this.offset + this.length + this.read.length - this.copied;
  }

  /** Says that the first byte to be pushed is not the body's first, but the one at this offset. */
  startAt(offset: number): void {
    this.offset = offset;
  }

  /** Chooses the place for `hashBeforeMark`. It must not be among the bytes that are already consumed. */
  mark(offset: number): void {
    this.markedOffset = offset;
    this.#hashBeforeMark = undefined;
  }

  /** The hash of the bytes before the mark. They must have arrived, and may have been consumed long ago. */
  hashBeforeMark(): number {
    const end = this.start + this.markedOffset - this.offset;
    this.#hashBeforeMark ??= crc32(this.storage, end - Math.min(this.markedOffset, HASHED_BYTES), end);
    return this.#hashBeforeMark;
  }

  protected override beforeDroppingHistory(): void {
    if (this.markedOffset > 0 && this.markedOffset < this.offset) this.hashBeforeMark();
  }

  override restart(): void {
    this.mark(0);
    super.restart();
    this.isComplete = false;
  }

  /** Records that a chunk was consumed without being delivered, because `onInvalid` skipped it. */
  countSkipped(): void {
    this.index++;
  }

  /** Records that the format's closing mark has come. */
  complete(): void {
    this.isComplete = true;
  }

  /** Records that the body is one text. The charset of its byte-order mark, if it has one, overrules any other. */
  startText(declaredCharset: string, markedCharset: string | undefined): void {
    this.knownCharset = markedCharset ?? this.knownCharset;
    this.charset = this.charsetFor(declaredCharset);
    this.isText = true;
  }

  /** Records the real charset of the bytes. A source of strings is encoded as UTF-8, whatever its headers declare. */
  settleCharset(charset: string): void {
    this.knownCharset ??= charset;
  }

  /** Consumes leading white space, and gives the byte after it, or -1 if there is none yet. */
  skipWhitespace(): number {
    let count = 0;
    while (isWhitespace(this.at(count))) count++;
    if (count > 0) this.skip(count);
    return this.at(0);
  }

  /** The first position of a byte or a sequence of bytes, from `from` on, or -1. */
  indexOf(pattern: Uint8Array | number, from: number = 0): number {
    if (from >= this.length) return -1;
    this.#filled ??= this.storage.subarray(0, this.start + this.length);
    const start = this.start + Math.max(from, 0);
    const at =
      typeof pattern === 'number' ? this.#filled.indexOf(pattern, start) : search(this.#filled, pattern, start);
    return at < 0 ? -1 : at - this.start;
  }

  /** Whether the pattern stands at a position, or `undefined` if that depends on bytes still to come. */
  matches(pattern: ArrayLike<number>, position: number): boolean | undefined {
    for (let i = 0; i < pattern.length; i++) {
      if (position + i >= this.length) return this.ended ? false : undefined;
      if (this.storage[this.start + position + i] !== pattern[i]) return false;
    }
    return true;
  }

  /** Where the buffer's last bytes match the start of the pattern, or the buffer's length if they do not. */
  partialMatch(pattern: Uint8Array): number {
    let position = Math.max(0, this.length - pattern.length + 1);
    while (position < this.length && this.matches(pattern, position) !== undefined) position++;
    return position;
  }

  /** The bytes as text, or `undefined` if they are not valid in the charset. */
  text(start: number, end: number, charset: string = UTF_8): string | undefined {
    return charset === UTF_8 ? this.utf8(start, end) : decodeStrictly(this.subarray(start, end), charset);
  }

  /**
   * Consumes and returns between one and `most` bytes. Bytes of the latest read come as a view of that read, which
   * saves a copy. Bytes of an earlier read are copied.
   */
  takeBytes(most: number): Bytes {
    const { read } = this;
    const inRead = this.copied - this.length;
    const bytes =
      inRead < 0
        ? new Uint8Array(this.subarray(0, Math.min(most, -inRead)))
        : new Uint8Array(read.buffer as ArrayBuffer, read.byteOffset + inRead, most);
    this.skip(bytes.length);
    return bytes;
  }

  /** The Encoding Standard's name for a declared charset, or `knownCharset` if that is set. */
  charsetFor(declared: string): string {
    const charset = this.knownCharset ?? charsetNamed(declared);
    if (charset) return charset;
    const reason = `The charset "${declared}" is unknown to this runtime's TextDecoder; pass another as charset`;
    throw this.error('UNSUPPORTED', reason, 0, 0);
  }

  /** Makes a span, and checks its positions, which may come from a caller's parser. */
  chunk(start: number, end: number, next: number = end): Span {
    if (start >= 0 && start <= end && end <= next && next > 0 && next <= this.length) return new Span(start, end, next);
    throw new RangeError('a chunk must consume one or more of the pending bytes');
  }

  /** Makes a span of all that is left when the source has ended. */
  tail(truncated: Diagnostics['truncated']): Span {
    const span = this.chunk(0, this.length);
    span.diagnostics = { truncated };
    return span;
  }

  /** Throws `TOO_LARGE` if a chunk that has announced this size is over the limit, without waiting for its bytes. */
  expect(size: number): void {
    this.checkSize(size, 0);
  }

  override error(
    code: ChunkedInputErrorCode,
    reason: string,
    start: number = 0,
    end: number = this.length,
    context?: ErrorContext,
  ): ChunkedInputError {
    const bytes = this.subarray(start, Math.min(end, start + EXCERPT_BYTES));
    const isAboutBytes = code === 'MALFORMED' || code === 'TRUNCATED' || code === 'TOO_LARGE';
    const hint = (isAboutBytes && this.#hintFor(bytes, this.offset + start)) || context?.hint;
    const excerpt = decodeLeniently(bytes, this.charset, true);
    return super.error(code, reason, start, end, { excerpt, ...context, hint });
  }

  #hintFor(bytes: Uint8Array, offset: number): string | undefined {
    if (this.ended && this.offset + this.length === 0) return 'the body is empty';
    const atStart = offset === 0 ? hintForStart(bytes) : undefined;
    if (atStart || !this.isText || this.charset !== UTF_8) return atStart;
    return hintForText(bytes, this.index > 0 ? ANYWHERE_IN_TEXT : this.line ? FIRST_LINE_OF_TEXT : FIRST_CHUNK_OF_TEXT);
  }
}
