// The rules for following an event stream that the full `followEvents` and that of `/mini` share.
import { checkType } from '../core/arguments.js';
import { type ByteBuffer, EXCERPT_BYTES } from '../core/byte-buffer.js';
import type { ChunkedInputError } from '../core/error.js';
import { encodeUtf8, latin1Of } from '../core/utf8.js';
import type { Outcome } from './retry-policy.js';

/** What `followEvents` passes to your `connect` function, for one request. */
export interface ConnectRequest {
  /** The id of the last whole event, or `undefined` if there is none. */
  readonly lastEventId: string | undefined;
  /** `Accept`, and `Last-Event-ID` if there is one, ready to send. */
  readonly headers: Record<string, string>;
  /** Aborts when this connection is no longer wanted. */
  readonly signal: AbortSignal;
}

/** The control characters that a header's value must not contain (RFC 9110, 5.5). */
const INVALID_IN_HEADER = /[^\t -~\x80-\u{10ffff}]/u;
const DOCUMENT_TYPE = /json|html/;
/** How much of a document is looked at, and quoted. It is often the server's report of an error. */
const DOCUMENT_BYTES = 500;

export function checkFollowArguments(connect: unknown, lastEventId: string, onOpen: unknown): void {
  if (typeof connect !== 'function') throw new TypeError('followEvents needs a function that makes each request');
  checkType('onOpen', onOpen, 'function');
  checkType('lastEventId', lastEventId, 'string');
  if (/[\0\r\n]/.test(lastEventId)) throw new RangeError('lastEventId must not contain CR, LF or NUL');
}

export function connectRequest(lastEventId: string | undefined, signal: AbortSignal): ConnectRequest {
  const headers: Record<string, string> = { Accept: 'text/event-stream' };
  // The id travels as UTF-8, and HTTP clients take a header as one character for each byte.
  if (lastEventId) headers['Last-Event-ID'] = latin1Of(encodeUtf8(lastEventId));
  return { lastEventId: lastEventId || undefined, headers, signal };
}

/**
 * Whether a reply of this media type is accepted as events; `false` means that more bytes are needed to tell. Some
 * servers label events as JSON or HTML, so such a reply is refused only if it also starts as a document does.
 */
export function acceptsReply(buffer: ByteBuffer, type: string): boolean {
  if (!DOCUMENT_TYPE.test(type)) return true;
  // This also trims a byte-order mark. U+FFFD may be the first part of one.
  const text = buffer.decode(0, Math.min(buffer.length, DOCUMENT_BYTES)).trim();
  if (!/^[{[<]/.test(text)) return !/^\ufffd?$/.test(text) || buffer.length >= DOCUMENT_BYTES;
  const error = notAnEventStream(buffer, type, text.replace(/\s+/g, ' '));
  throw Object.assign(error, { excerpt: error.excerpt.slice(0, EXCERPT_BYTES) });
}

/** Adds what the event scanner knows to the outcome of a try. `type` is the reply's media type, or empty. */
export function eventOutcome(buffer: ByteBuffer, type: string, plain: Outcome): Outcome {
  const { retry, strayEnding, wasEventStream } = buffer.state;
  const outcome = { ...plain, retryMs: retry };
  const { error, hadProgress } = outcome;
  const isStray = error !== undefined && error === strayEnding;
  // A whole JSON or HTML reply with no event, such as an empty one.
  if (!hadProgress && DOCUMENT_TYPE.test(type) && (isStray || !error || error.code === 'TRUNCATED')) {
    return { ...outcome, error: isStray ? error : notAnEventStream(buffer, type), isRetryable: false };
  }
  // The body ended with lines that are not events. Retry only if it was an event stream up to that point.
  return isStray ? { ...outcome, isRetryable: wasEventStream || type === 'text/event-stream' } : outcome;
}

/** Throws if the next request could not carry the last id. */
export function checkCanResume(buffer: ByteBuffer, cause: ChunkedInputError | undefined): void {
  const { lastEventId = '' } = buffer.state;
  if (!INVALID_IN_HEADER.test(lastEventId)) return;
  const details = { excerpt: lastEventId.slice(0, EXCERPT_BYTES), cause };
  throw buffer.error('MALFORMED', 'The stream cannot resume, as no header can carry its last id', 0, 0, details);
}

function notAnEventStream(buffer: ByteBuffer, type: string, excerpt?: string): ChunkedInputError {
  const reason = `The reply is ${type}, not an event stream`;
  const hint = /json/.test(type) ? 'ask the server to stream, or use readNdjson' : undefined;
  return buffer.error('MALFORMED', reason, 0, buffer.length, { hint, ...(excerpt && { excerpt }) });
}
