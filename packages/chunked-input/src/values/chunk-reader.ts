import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import type { Bytes } from '../core/utf8.js';

export interface ReaderContext {
  /** The chunk's media type. */
  readonly mediaType: MediaType;
  /** A part's own headers; for any other chunk, the source's. */
  readonly headers: HeaderMap;
  /** The `properties` option. */
  readonly properties: Readonly<Record<string, unknown>>;
}

/**
 * A reader is given `Bytes`, but a program that calls one may pass any `Uint8Array`. Inside the reader `Side` is known
 * only as a `string`; at a call it takes its default.
 */
type BytesFor<Side> = Bytes | (Side extends unknown ? (string extends Side ? Bytes : Uint8Array) : never);

/**
 * Turns one chunk into a value, or a promise of one. It takes the chunk as text, already decoded by its charset, or
 * as bytes that it may keep. What it throws makes the chunk `MALFORMED`.
 */
export type ChunkReader = { canRead(context: ReaderContext): boolean } & (
  | { readText(text: string, context: ReaderContext): unknown; readBytes?: undefined }
  | {
      readBytes<Side extends string = 'caller'>(bytes: BytesFor<Side>, context: ReaderContext): unknown;
      readText?: undefined;
    }
);

export function isJson({ subtype, suffix }: MediaType): boolean {
  return subtype === 'json' || suffix === 'json';
}

export function checkReaders(readers: readonly ChunkReader[]): readonly ChunkReader[] {
  const isReader = (reader: ChunkReader): boolean =>
    typeof reader?.canRead === 'function' && typeof (reader.readText ?? reader.readBytes) === 'function';
  if (Array.isArray(readers) && readers.every(isReader)) return [...readers];
  throw new TypeError('readers must be an array of objects with canRead(), and readText() or readBytes()');
}
