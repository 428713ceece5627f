import type { ReadBuffer } from '../../../core/read-buffer.js';
import type { ChunkGroup, GroupOptions, Scanner, Span } from '../../../core/scanner.js';
import type { PartHead } from '../content/part-head.js';
import { TransferDecoder } from '../content/transfer-encoding.js';
import { partTooLong } from '../limits.js';
import { type Multipart, STANDARD } from '../scanning/multipart.js';
import { PartScanner } from '../scanning/part-scanner.js';
import { checkNoBytesLost } from '../source/lost-bytes.js';
import { createPart, type Part } from './part.js';
import { PartGrouper } from './part-grouper.js';

/** The scanner of `readParts`. Each part is a chunk, held in the buffer until its end. */
export class WholeParts implements Scanner {
  readonly #buffer: ReadBuffer;
  readonly #multipart: Multipart;
  readonly #scanner: PartScanner;
  #grouper: PartGrouper | undefined;
  /** A group knows nothing of limits on parts, of dialects, of Content-Length, of lost bytes or of a form's `_charset_` field. */
  #mayGroup: boolean;

  constructor(buffer: ReadBuffer, multipart: Multipart) {
    this.#buffer = buffer;
    this.#multipart = multipart;
    this.#scanner = new PartScanner(buffer, multipart, false);
    const { maxParts, maxPartBytes, dialect, isForm, trustsLength, sourceEncoding } = multipart;
    this.#mayGroup =
      maxParts === Infinity &&
      maxPartBytes === Infinity &&
      dialect === STANDARD &&
      !isForm &&
      !trustsLength &&
      !sourceEncoding;
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    const scanner = this.#scanner;
    if (!scanner.findBody()) return undefined;
    buffer.expect(scanner.declaredLength);
    const isWhole = scanner.findEnd();
    this.#checkPartSize();
    if (!isWhole) {
      buffer.checkSize(scanner.bodyEnd - scanner.bodyStart);
      scanner.checkCanContinue();
      return undefined;
    }
    const { head, bodyStart, bodyEnd, next } = scanner;
    const { offset } = buffer;
    const span = buffer.chunk(head ? bodyStart - offset : 0, bodyEnd - offset, next - offset);
    if (head) this.#describe(span, head);
    else span.diagnostics = { malformedReason: scanner.malformedReason };
    return span;
  }

  decodeGroup(options: GroupOptions): ChunkGroup | undefined {
    const { head, standardDelimiter } = this.#scanner;
    if (!this.#mayGroup || !head || !standardDelimiter) return undefined;
    this.#grouper ??= new PartGrouper(this.#buffer, standardDelimiter, this.#multipart.defaultType);
    return this.#grouper.decodeGroup(options, head);
  }

  /** Of `maxPartBytes` and `maxChunkBytes`, the lower is always the one reported, however the reads cut the part. */
  #checkPartSize(): void {
    const buffer = this.#buffer;
    const { maxPartBytes } = this.#multipart;
    const { head, bodyStart, bodyEnd } = this.#scanner;
    if (bodyEnd - bodyStart <= maxPartBytes || maxPartBytes > buffer.maxChunkBytes) return;
    throw buffer.error(
      'TOO_LARGE',
      partTooLong(maxPartBytes, head),
      bodyStart - buffer.offset,
      bodyStart - buffer.offset,
    );
  }

  #describe(span: Span, head: PartHead): void {
    const buffer = this.#buffer;
    const { sourceEncoding } = this.#multipart;
    const decoder = TransferDecoder.for(head.transferEncoding);
    const part = createPart(head);
    span.envelope = span.metadata = part;
    if (head.name !== undefined) this.#mayGroup = false;
    if (sourceEncoding) checkNoBytesLost(buffer, sourceEncoding, span.start, span.end);
    if (decoder) {
      span.content = decoder.decode(buffer.subarray(span.start, span.end), true);
      if (!span.content) span.diagnostics = { malformedReason: decoder.failureReason };
    }
    const charset = this.#scanner.charsetOfField?.(
      (span.content as Uint8Array | undefined) ?? buffer.subarray(span.start, span.end),
    );
    if (charset) span.metadata = decodedAs(part, charset);
  }
}

/** Metadata that makes a part's text be decoded in a charset. The part's own `mediaType` stays as it was sent. */
function decodedAs(part: Part, charset: string): Pick<Part, 'mediaType' | 'headers'> {
  // A label that cannot stand in a media type is no charset's name either.
  const mediaType = part.mediaType.withCharset(charset.replace(/[^\w.:-]/g, '_'));
  return {
    mediaType,
    get headers() {
      return part.headers;
    },
  };
}
