import type { MediaType } from '@x/media-type';
import { HeaderMap, type HeaderSource } from '@x/multivalued';

/** `Last` is what `onError` may return. */
export interface WriteOptions<Last = unknown> {
  /** Replaces the format's Content-Type. */
  contentType?: string | MediaType | undefined;
  /** More headers for the response. Those that describe another body, such as Content-Length, are left out. */
  headers?: HeaderSource | undefined;
  /** The media type of each chunk, or of its `data`. Under a JSON type, strings are sent as JSON too. */
  chunkType?: string | MediaType | undefined;
  /** The text of a last chunk, such as `[DONE]`, that is sent only if all went well. */
  endMarker?: string | undefined;
  /** Called when the source throws, or on `abort`. A chunk that it returns is sent, and the connection is not broken. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only logs the error must fit too.
  onError?: ((error: unknown) => Last | undefined | void) | undefined;
  /** How far a client may fall behind writes that are not awaited, before it is dropped: 16 MiB unless given. */
  maxQueuedBytes?: number | undefined;
  /** Says that the client has gone, as `request.signal` does. It cuts the connection at once. */
  signal?: AbortSignal | undefined;
}

export interface DelimitedOptions<Last = unknown> extends WriteOptions<Last> {
  /** What follows each chunk: CRLF unless given. It may be empty. */
  chunkDelimiter?: string | Uint8Array | undefined;
}

export interface WriteEventsOptions<Last = unknown> extends WriteOptions<Last> {
  /** The silence after which a comment is sent: 15,000 unless given. 0 sends none. */
  keepAliveMs?: number | undefined;
}

/** The options, checked and with their defaults. Each format checks those that only it has. */
export interface Settings extends DelimitedOptions, WriteEventsOptions {
  readonly contentType: string | undefined;
  readonly headers: HeaderMap;
  readonly chunkType: string | undefined;
  readonly maxQueuedBytes: number;
}

export function checkOptions(options: WriteOptions = {}): Settings {
  checkTypes(options, { endMarker: 'string', onError: 'function', maxQueuedBytes: 'number' });
  const { maxQueuedBytes = 16_777_216, signal } = options;
  if (!(maxQueuedBytes >= 1)) throw new RangeError(`maxQueuedBytes must be 1 or more, not ${maxQueuedBytes}`);
  if (signal != null && !signal.addEventListener) throw new TypeError('signal must be an AbortSignal');
  const headers = new HeaderMap(options.headers);
  const contentType = mediaTypeText(options.contentType ?? headers.getFirst('Content-Type'), 'contentType');
  return { ...options, contentType, headers, chunkType: mediaTypeText(options.chunkType, 'chunkType'), maxQueuedBytes };
}

/** Checks each option that is given against its `typeof`. */
export function checkTypes(options: object, types: Readonly<Record<string, string>>): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object');
  for (const [name, wanted] of Object.entries(types)) {
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && typeof value !== wanted) {
      throw new TypeError(`${name} must be of type ${wanted}, not ${typeof value}`);
    }
  }
}

/** Only the outline is checked, which keeps the parser of media types out of most bundles. */
export function mediaTypeText(value: string | MediaType | undefined, name: string): string | undefined {
  if (value === undefined) return undefined;
  if (typeof value !== 'string' && !value?.essence) throw new TypeError(`${name} must be a string or a MediaType`);
  const text = String(value).trim();
  if (/^[\w.+-]+\/[\w!#$&^.+-]+[ \t]*(;.*)?$/.test(text)) return text;
  throw new RangeError(`${name} must be a media type, not ${JSON.stringify(text)}`);
}
