import { ChunkedInputError } from '../../../core/error.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { type Scanner, Span } from '../../../core/scanner.js';
import type { Bytes } from '../../../core/utf8.js';
import type { FieldCharset } from '../content/form-charset.js';
import type { PartHead } from '../content/part-head.js';
import type { PartError } from '../content/part-text.js';
import { partTooLong } from '../limits.js';
import type { Multipart } from '../scanning/multipart.js';
import { PartScanner } from '../scanning/part-scanner.js';
import { endOfIntactBytes, isLostAt, lostBytesError } from '../source/lost-bytes.js';

/** Makes the objects that the caller gets, and is told when each can no longer be read. */
export interface PartListener {
  /** Called when a part's headers have come. Its result is the chunk. */
  onPart(head: PartHead, scanner: StreamingScanner): unknown;
  /** Called when the input moves on or ends. `reason` is the error, if it failed. */
  onPartClosed(reason?: unknown): void;
}

/**
 * The scanner of `streamParts`. A part is a chunk as soon as its headers have come. Its body is then consumed as it
 * arrives: `nextPiece` gives it piece by piece, and `next` skips whatever is left.
 */
export class StreamingScanner implements Scanner {
  readonly #buffer: ReadBuffer;
  readonly #multipart: Multipart;
  readonly #scanner: PartScanner;
  readonly #listener: PartListener;
  #isInBody = false;
  #isEndFound = false;

  constructor(buffer: ReadBuffer, multipart: Multipart, listener: PartListener) {
    this.#buffer = buffer;
    this.#multipart = multipart;
    this.#scanner = new PartScanner(buffer, multipart, true);
    this.#listener = listener;
  }

  /** False once the current part has given all its bytes. */
  get isInBody(): boolean {
    return this.#isInBody;
  }

  /** Set if the form may say which charset the current part is in. */
  get charsetOfField(): FieldCharset | undefined {
    return this.#scanner.charsetOfField;
  }

  /** Set if the source gives strings, which are encoded as UTF-8 whatever a part declares. */
  get knownCharset(): string | undefined {
    return this.#buffer.knownCharset;
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    const scanner = this.#scanner;
    this.#listener.onPartClosed();
    for (let size = this.#availableBytes(); size > 0; size = this.#availableBytes()) buffer.skip(size);
    if (this.#isInBody || !scanner.findBody()) return undefined;

    this.#isInBody = true;
    this.#isEndFound = false;
    // The span is empty, so the headers stay in the buffer: the search for the end starts at their last line end.
    const span = new Span(0, 0, 0);
    if (scanner.head) span.value = this.#listener.onPart(scanner.head, this);
    else span.diagnostics = { malformedReason: scanner.malformedReason };
    return span;
  }

  close(reason: unknown): undefined {
    this.#listener.onPartClosed(reason);
  }

  /** The next bytes of the current part, or `undefined` if it has ended or none have come. */
  nextPiece(): Bytes | undefined {
    do {
      const size = this.#intactBytes(this.#availableBytes());
      if (size > 0) return this.#buffer.takeBytes(size);
    } while (this.#isInBody && this.#buffer.refill());
    return undefined;
  }

  /** A function that makes errors for the current part, also after the scanner has moved on. */
  errorsOfPart(): PartError {
    const index = this.#scanner.count - 1;
    const offset = this.#scanner.bodyStart;
    return (code, reason, cause) => new ChunkedInputError(code, reason, { index, offset, cause });
  }

  /** How many bytes at the buffer's start are the body's. When the body has ended, this consumes its delimiter. */
  #availableBytes(): number {
    if (!this.#isInBody) return 0;
    const buffer = this.#buffer;
    const scanner = this.#scanner;
    const { maxPartBytes } = this.#multipart;
    this.#isEndFound ||= scanner.findEnd();
    const { bodyStart, bodyEnd } = scanner;
    if (bodyEnd > bodyStart && buffer.offset < bodyStart) buffer.skip(bodyStart - buffer.offset);
    const size = bodyEnd > bodyStart ? Math.min(bodyEnd, bodyStart + maxPartBytes) - buffer.offset : 0;
    if (size > 0) return size;
    if (bodyEnd - bodyStart > maxPartBytes)
      throw this.errorsOfPart()('TOO_LARGE', partTooLong(maxPartBytes, scanner.head));
    if (this.#isEndFound) {
      buffer.skip(scanner.next - buffer.offset);
      this.#isInBody = false;
    } else scanner.checkCanContinue();
    return 0;
  }

  /** How many of those bytes are as they were sent. It throws if the very next one is not. */
  #intactBytes(available: number): number {
    const { sourceEncoding } = this.#multipart;
    if (sourceEncoding === undefined || available === 0) return available;
    const size = endOfIntactBytes(this.#buffer, sourceEncoding, 0, available);
    if (size === 0 && isLostAt(this.#buffer, sourceEncoding, 0)) throw lostBytesError(this.#buffer, 0);
    return size;
  }
}
