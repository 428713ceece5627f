import type { ChunkSource } from '../../http/clients.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import type { Format } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { type MultipartOptions, multipartFormat } from './multipart-format.js';
import { alreadyReadError, wasReadWhole } from './source/used-source.js';
import type { Part } from './whole/part.js';
import { WholeParts } from './whole/whole-parts.js';

/** The options of `readParts`. */
export interface PartOptions<T = unknown> extends ReadOptions<T, Part<T>> {
  /**
   * Ends a part at its Content-Length, for a live feed that sends the delimiter only with the next part. It is on for
   * `multipart/x-mixed-replace`, and otherwise off, unless given.
   */
  trustContentLength?: boolean | undefined;
  /** The most parts that the body may have: no limit unless given. */
  maxParts?: number | undefined;
  /** The most bytes that one part may have. `maxChunkBytes` applies too. */
  maxPartBytes?: number | undefined;
}

/**
 * Reads a multipart body (RFC 2046), whose Content-Type must give the boundary. Each part is held whole, and its `data`
 * is read by the part's own type, unless `chunkType` is given. For uploads, use `readForm` or `streamParts`.
 *
 * @example
 * ```ts
 * import { readParts } from '@x/chunked-input';
 *
 * const body = '--b\r\nContent-Type: application/json\r\n\r\n{"count":2}\r\n--b--';
 * const response = new Response(body, { headers: { 'Content-Type': 'multipart/mixed; boundary=b' } });
 *
 * for await (const part of readParts<{ count: number }>(response)) {
 *   console.log(part.data.count); // 2
 * }
 * ```
 */
export function readParts<T = unknown>(source: ChunkSource | null, options?: PartOptions<T>): ChunkedInput<Part<T>> {
  if (wasReadWhole(source)) throw alreadyReadError('readParts');
  return readAs(source, options, partsFormat(options), { format: 'parts' });
}

export function partsFormat(options: MultipartOptions | undefined): Format {
  return multipartFormat(options, (buffer, multipart) => new WholeParts(buffer, multipart));
}
