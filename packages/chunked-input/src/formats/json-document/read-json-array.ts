import type { ChunkSource } from '../../http/clients.js';
import type { ChunkedInput } from '../../input/chunked-input.js';
import type { ReadOptions } from '../../input/options.js';
import type { JsonDocumentOptions } from './document-options.js';
import { readDocument } from './read-document.js';

/** The options of `readJsonArray`, for a path of keys and indexes only. `JsonDocumentOptions` also allows `EACH`. */
export interface JsonArrayOptions<T = unknown> extends ReadOptions<T> {
  /** The keys and indexes that lead to the array. Without `onSibling`, values off this path are skipped. */
  path?: readonly (string | number)[] | undefined;
  /** Called with each value that lies off the path. See `JsonDocumentOptions`. */
  onSibling?: JsonDocumentOptions['onSibling'];
}

/**
 * Reads the elements of a JSON array one at a time, without holding the whole document. The array is the document
 * itself, or the one that `options.path` leads to. If there is no array there, the read fails as `MALFORMED`.
 *
 * @example
 * ```ts
 * import { readJsonArray } from '@x/chunked-input';
 *
 * const response = new Response('{"rows": [{"id": 1}, {"id": 2}], "next": "page-2"}');
 * let next: unknown;
 * const rows = readJsonArray(response, {
 *   path: ['rows'],
 *   onSibling(value, [key]) {
 *     if (key === 'next') next = value;
 *   },
 * });
 * console.log(await rows.toArray()); // [ { id: 1 }, { id: 2 } ]
 * console.log(next); // page-2
 * ```
 */
export function readJsonArray<T = unknown>(
  source: ChunkSource | null,
  options?: JsonDocumentOptions<T>,
): ChunkedInput<T>;
/** Reads the elements of a JSON array, at a path of keys and indexes only. */
// This signature is last so that `Parameters<typeof readJsonArray>` gives a path with no symbols, as programs expect.
export function readJsonArray<T = unknown>(source: ChunkSource | null, options?: JsonArrayOptions<T>): ChunkedInput<T>;
export function readJsonArray<T>(source: ChunkSource | null, options?: JsonDocumentOptions<T>): ChunkedInput<T> {
  return readDocument(source, options, 'array');
}
