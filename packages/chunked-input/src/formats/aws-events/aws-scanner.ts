import { MediaType } from '@x/media-type';
import { crc32 } from '../../core/crc32.js';
import type { ChunkedInputError } from '../../core/error.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { Scanner, Span } from '../../core/scanner.js';
import type { ChunkMetadata } from '../../values/decoder-selector.js';
import { type AwsHeaderValue, parseAwsHeaders, unsignedAt } from './aws-headers.js';
import { errorMessageOf, JsonErrorReader } from './json-error.js';

/** One event, as `readAwsEvents` delivers it. */
export interface AwsEvent<Data = unknown> {
  /** The `:event-type` header; empty if there is none. */
  readonly event: string;
  /** All the event's headers, including those whose names start with a colon. */
  readonly headers: ReadonlyMap<string, AwsHeaderValue>;
  /** The payload, decoded by its `:content-type` header. */
  readonly data: Data;
}

/** The message's length, its headers' length, and a checksum of those two. */
const PRELUDE_BYTES = 12;
const CHECKSUM_BYTES = 4;
/** The format's limit on headers. Clients must not enforce it, so larger headers are held only to `maxChunkBytes`. */
const USUAL_HEADER_BYTES = 131_072;

/** Each message of Amazon's event stream encoding is a chunk: a prelude, headers, a payload and a checksum. */
export class AwsScanner implements Scanner {
  readonly canStartMidBody = true;
  readonly #buffer: ReadBuffer;
  /** The last `:content-type` and its parsed form. It seldom changes, so this saves parsing it for each event. */
  #contentType: string | undefined;
  #metadata: ChunkMetadata | undefined;
  #jsonError: JsonErrorReader | undefined;

  constructor(buffer: ReadBuffer) {
    this.#buffer = buffer;
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    if (buffer.length < PRELUDE_BYTES) return undefined;
    if (!this.#hasChecksumAt(PRELUDE_BYTES - CHECKSUM_BYTES)) {
      if (!buffer.decode(0, PRELUDE_BYTES).trimStart().startsWith('{')) throw this.#badPrelude('fails its checksum');
      this.#jsonError ??= new JsonErrorReader(buffer);
      return this.#jsonError.next();
    }
    const size = unsignedAt(buffer, 0, 4);
    const start = PRELUDE_BYTES + unsignedAt(buffer, 4, 4);
    const end = size - CHECKSUM_BYTES;
    if (start > end) throw this.#badPrelude('has impossible lengths');
    if (start - PRELUDE_BYTES > USUAL_HEADER_BYTES) buffer.expect(start - PRELUDE_BYTES);
    buffer.expect(end - start);
    if (buffer.length < size) return undefined;

    // A wrong checksum must end the stream, says the specification. So this is thrown, and `onInvalid` cannot skip it.
    if (!this.#hasChecksumAt(end)) throw buffer.error('MALFORMED', 'A message fails its checksum', start, end);
    const span = buffer.chunk(start, end, size);
    // The decoder skips a chunk of JSON whose content is an empty string.
    if (start === end) span.content = '';
    const headers = parseAwsHeaders(buffer, PRELUDE_BYTES, start);
    if (headers) this.#applyHeaders(span, headers);
    else span.diagnostics = { malformedReason: "A message's headers are not well formed" };
    return span;
  }

  /** A checksum covers all the bytes of the message that come before it. */
  #hasChecksumAt(position: number): boolean {
    const { storage, start } = this.#buffer;
    return crc32(storage, start, start + position) === unsignedAt(this.#buffer, position, CHECKSUM_BYTES);
  }

  #badPrelude(fault: string): ChunkedInputError {
    const hint = this.#buffer.offset === 0 ? 'the body may be no AWS event stream' : undefined;
    return this.#buffer.error('MALFORMED', `A message's prelude ${fault}`, 0, PRELUDE_BYTES, { hint });
  }

  #applyHeaders(span: Span, headers: ReadonlyMap<string, AwsHeaderValue>): void {
    const kind = headers.get(':message-type');
    if (kind === 'exception' || kind === 'error') throw this.#remoteError(span, headers);
    const contentType = stringHeader(headers, ':content-type');
    if (contentType !== this.#contentType) {
      const mediaType = MediaType.tryParse(contentType ?? '');
      this.#contentType = contentType;
      this.#metadata = mediaType && { mediaType };
    }
    const event: AwsEvent = { event: stringHeader(headers, ':event-type') ?? '', headers, data: undefined };
    span.envelope = event;
    span.metadata = this.#metadata;
  }

  /** A message of type `exception` has its text in the payload, usually as JSON. One of type `error` has a header. */
  #remoteError({ start, end }: Span, headers: ReadonlyMap<string, AwsHeaderValue>): ChunkedInputError {
    const code = stringHeader(headers, ':exception-type') ?? stringHeader(headers, ':error-code') ?? 'an error';
    const message = stringHeader(headers, ':error-message') ?? errorMessageOf(this.#buffer.decode(start, end));
    const details = { excerpt: message.slice(0, 200), cause: { code, message } };
    return this.#buffer.error('REMOTE', `The server ended the stream with ${code}`, 0, 0, details);
  }
}

function stringHeader(headers: ReadonlyMap<string, AwsHeaderValue>, name: string): string | undefined {
  const value = headers.get(name);
  return typeof value === 'string' ? value : undefined;
}
