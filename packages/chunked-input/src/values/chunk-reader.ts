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
 * Turns one chunk into a value, or a promise of one. It takes the chunk as text, already decoded by its charset, or
 * as bytes that it may keep. What it throws makes the chunk `MALFORMED`.
 */
export type ChunkReader = { canRead(context: ReaderContext): boolean } & (
  | { readText(text: string, context: ReaderContext): unknown; readBytes?: undefined }
  | { readBytes(bytes: Bytes, context: ReaderContext): unknown; readText?: undefined }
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
