import type { HeaderMap } from '@x/multivalued';
import { detach } from './utf8.js';

/** What kind of failure a `ChunkedInputError` reports. */
export type ChunkedInputErrorCode =
  | 'HTTP_STATUS'
  | 'UNSUPPORTED'
  | 'MALFORMED'
  | 'INVALID'
  | 'TRUNCATED'
  | 'TOO_LARGE'
  | 'IDLE_TIMEOUT'
  | 'REMOTE'
  | 'SOURCE'
  | 'CLOSED';

/** One fault that a schema found in a value, and the keys that lead to it. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

export type ErrorDetails = Partial<
  Pick<
    ChunkedInputError,
    'index' | 'offset' | 'line' | 'excerpt' | 'text' | 'status' | 'headers' | 'body' | 'issues' | 'cause'
  >
>;

/**
 * The error for anything that goes wrong while reading. Decide by its `code`. Its message is one line, with control
 * characters escaped, so it is safe to print.
 *
 * @example
 * ```ts
 * import { ChunkedInputError, readNdjson } from '@x/chunked-input';
 *
 * try {
 *   await readNdjson('{"id":1}\n{"id":').toArray();
 * } catch (error) {
 *   if (!(error instanceof ChunkedInputError)) throw error;
 *   console.log(error.code, error.line); // TRUNCATED 2
 * }
 * ```
 */
export class ChunkedInputError extends Error {
  /** `AbortError` if the source failed because it was aborted, and otherwise `ChunkedInputError`. */
  override readonly name: string = 'ChunkedInputError';
  /** What kind of failure this is. */
  declare readonly code: ChunkedInputErrorCode;
  /** The number of the chunk at fault, from 0. Chunks that `onInvalid` skipped count. */
  declare readonly index: number;
  /** Where that chunk starts, in bytes from the start of the body. */
  declare readonly offset: number;
  /** The line on which it starts, from 1: for lines, NDJSON and events. */
  declare readonly line?: number;
  /** The chunk's first characters. */
  declare readonly excerpt: string;
  /** The whole text of a `MALFORMED` or `INVALID` chunk that is text. It is not enumerable, so logs leave it out. */
  declare readonly text?: string;
  /** The response's status, for `HTTP_STATUS`. */
  declare readonly status?: number;
  /** The response's headers, for `HTTP_STATUS`. */
  declare readonly headers?: HeaderMap;
  /** The first 4 KiB of the response's body, for `HTTP_STATUS`. */
  declare readonly body?: string;
  /** What the schema found, for `INVALID`. */
  declare readonly issues?: readonly SchemaIssue[];

  constructor(code: ChunkedInputErrorCode, reason: string, { cause, text, ...details }: ErrorDetails = {}) {
    const { line, offset, excerpt = '' } = details;
    const place = line ? ` (line ${line})` : offset ? ` (byte ${offset})` : '';
    super(printable(`${reason}${place}${excerpt && `: ${excerpt}`}`), cause === undefined ? {} : { cause });
    Object.assign(this, { code, index: 0, offset: 0, ...details, excerpt: detach(excerpt) });
    if (text !== undefined)
      Object.defineProperty(this, 'text', { value: detach(text), writable: true, configurable: true });
    // A signal that was given to `fetch` reaches us as a failure of the source. Callers test for it by this name.
    if (code === 'SOURCE' && (cause as Error | undefined)?.name === 'AbortError') this.name = 'AbortError';
    releaseCallStack(this);
    releaseCallStack(cause);
  }

  /** Also true for an error from another installed copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this method, and must be tested as usual.
    return super[Symbol.hasInstance](value) || (this === ChunkedInputError && isFromOtherCopy(value));
  }
}

/**
 * Version 1.0.0 puts no mark on its errors, and a minifier may rename its class. But in every version an error has
 * these fields, and its class has an `instanceof` test of its own.
 */
function isFromOtherCopy(value: unknown): boolean {
  return (
    value instanceof Error &&
    ['code', 'index', 'offset', 'excerpt'].every((field) => field in value) &&
    value.constructor[Symbol.hasInstance] !== Error[Symbol.hasInstance]
  );
}

/** Until its `stack` is first read, a V8 error holds on to the objects on the call stack: the input and its buffers. */
function releaseCallStack(error: unknown): void {
  Reflect.get(Object(error), 'stack');
}

/** A `SOURCE` error that is told from others by the `code` of its cause. */
export function sourceError(code: 'CHANGED' | 'NOT_RESUMABLE', reason: string, cause?: unknown): ChunkedInputError {
  const coded = Object.assign(new Error(reason, cause === undefined ? {} : { cause }), { code });
  return new ChunkedInputError('SOURCE', reason, { cause: coded });
}

/** The error for a source that is no longer the one whose first part was read. */
export function changedError(how: string): ChunkedInputError {
  return sourceError('CHANGED', `The source has changed: ${how}`);
}

export function messageOf(error: unknown): string {
  return (error as Error | undefined)?.message ?? String(error);
}

/** A signal's reason. Those of React Native have none, and a read must not reject with `undefined`. */
export function reasonOf({ reason }: AbortSignal): unknown {
  return reason === undefined ? Object.assign(new Error('Aborted'), { name: 'AbortError' }) : reason;
}

/** Escapes control characters. A message quotes the stream, which could otherwise control a terminal or add log lines. */
function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\u2028\u2029]/gu, (character) => {
    return character === '\n' ? '\\n' : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
}
