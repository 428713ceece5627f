import type { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';

/** The options of every output. `Last` is the type of chunk that `onError` may return. Unknown options are ignored. */
export interface WriteOptions<Last = unknown> {
  /** Replaces the format's Content-Type. */
  contentType?: string | MediaType | undefined;
  /** More headers for the response. Those for another body or connection, such as Content-Length, are left out. */
  headers?: HeaderSource | undefined;
  /** The media type of each chunk, or of its `data`. Under a JSON type, strings are sent as JSON too. */
  chunkType?: string | MediaType | undefined;
  /** The text of a last chunk, such as `[DONE]`. It is sent when the output is closed, and never after a failure. */
  endMarker?: string | undefined;
  /**
   * Called when the source throws, or on `abort`. If it returns a chunk, the body ends normally with that chunk and
   * without the end marker. Otherwise the connection is broken. An async function is awaited, but cannot give a chunk.
   */
  onError?: ((error: unknown) => Last | undefined | void | PromiseLike<void>) | undefined;
  /** How far a client may fall behind writes that are not awaited, before it is dropped. The default is 16 MiB. */
  maxQueuedBytes?: number | undefined;
  /** Drops a client that takes nothing for this long while there is something to send. There is no limit by default. */
  sendTimeoutMs?: number | undefined;
  /** A signal that aborts when the client has gone, such as `request.signal`. It breaks the connection at once. */
  signal?: AbortSignal | undefined;
  /** The request's Accept-Encoding header. The body is gzipped if that allows it, and no chunk is held back. */
  acceptEncoding?: string | readonly string[] | null | undefined;
}

/** The options of `writeJsonArray`. */
export interface WriteJsonArrayOptions<Last = unknown> extends WriteOptions<Last> {
  /** The keys of the objects around the array. With `['rows']`, the body is `{"rows":[…]}`. */
  path?: readonly string[] | undefined;
  /** Members of the outermost object that come before the array. */
  before?: object | undefined;
  /** Gives members of the outermost object that come after the array. It is called when the elements have ended. */
  after?: (() => object | undefined | PromiseLike<object | undefined>) | undefined;
}

/** The options of `new ChunkedOutput`. */
export interface DelimitedOptions<Last = unknown> extends WriteOptions<Last> {
  /** What follows each chunk. The default is CRLF. It may be empty. */
  chunkDelimiter?: string | Uint8Array | undefined;
}

/** The options of `writeEvents`, apart from `events`, which changes the type of its chunks. */
export interface WriteEventsOptions<Last = unknown> extends WriteOptions<Last> {
  /** A comment is sent after a silence of this length. The default is 15,000, and 0 turns it off. */
  keepAliveMs?: number | undefined;
  /** How long the client should wait before it reconnects. It is sent first, as a `retry` line. */
  retryMs?: number | undefined;
}

/** The options, checked and with their defaults. A format checks the options that only it has. */
export interface Settings extends DelimitedOptions, WriteEventsOptions, WriteJsonArrayOptions {
  readonly contentType: string | undefined;
  readonly headers: HeaderMap;
  readonly chunkType: string | undefined;
  readonly maxQueuedBytes: number;
  /** Unchecked, until the events format reads it. */
  readonly events?: unknown;
  /** Whether the caller chose the Content-Type by an option. Lines and delimited chunks are then sent in its charset. */
  readonly keepsCharset: boolean;
}

export function checkOptions(options: WriteOptions = {}): Settings {
  checkTypes(options, { endMarker: 'string', onError: 'function', maxQueuedBytes: 'number', sendTimeoutMs: 'number' });
  const { maxQueuedBytes = 16_777_216, sendTimeoutMs = 1, signal } = options;
  for (const [name, value] of Object.entries({ maxQueuedBytes, sendTimeoutMs })) {
    if (!(value >= 1)) throw new RangeError(`${name} must be 1 or more, not ${value}`);
  }
  if (signal != null && !signal.addEventListener) throw new TypeError('signal must be an AbortSignal');
  if (![options.acceptEncoding ?? ''].flat().every((value) => typeof value === 'string')) {
    throw new TypeError("acceptEncoding must be the text of the request's Accept-Encoding header");
  }
  const headers = new HeaderMap(options.headers);
  const contentType = mediaTypeText(options.contentType ?? headers.getFirst('Content-Type'), 'contentType');
  const chunkType = mediaTypeText(options.chunkType, 'chunkType');
  const keepsCharset = !!(contentType ? options.contentType : chunkType);
  return { ...options, contentType, headers, chunkType, maxQueuedBytes, keepsCharset };
}

/** Checks each option that is given against its `typeof`. */
export function checkTypes(options: object, types: Readonly<Record<string, string>>): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object');
  for (const [name, wanted] of Object.entries(types)) {
    const value: unknown = (options as Record<string, unknown>)[name];
    if (value !== undefined && typeof value !== wanted) {
      throw new TypeError(`${name} must be of type ${wanted}, not ${typeof value}`);
    }
  }
}

/** Checks only the `type/subtype` part. That keeps the full parser of media types out of most bundles. */
export function mediaTypeText(value: string | MediaType | undefined, name: string): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'string' && !value?.essence) throw new TypeError(`${name} must be a string or a MediaType`);
  const text = String(value).trim();
  if (/^[\w.+-]+\/[\w!#$&^.+-]+[ \t]*(;.*)?$/.test(text)) return text;
  throw new RangeError(`${name} must be a media type, not ${JSON.stringify(text)}`);
}
