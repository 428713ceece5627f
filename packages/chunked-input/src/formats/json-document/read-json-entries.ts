import type { ChunkSource } from '../../http/clients.js';
import type { ChunkedInput } from '../../input/chunked-input.js';
import type { JsonDocumentOptions } from './document-options.js';
import { readDocument } from './read-document.js';

/** One member of a JSON object. */
export interface JsonEntry<T = unknown> {
  /** The member's key. It is a string even if it looks like a number. */
  readonly key: string;
  /** The member's value, or the schema's output for that value. */
  readonly data: T;
}

/**
 * Reads the members of a JSON object one at a time, without holding the whole document. The object is the document
 * itself, or the one that `options.path` leads to. If there is no object there, the read fails as `MALFORMED`.
 *
 * Members come in the document's order, even those whose keys look like numbers. A key that is repeated comes each
 * time. A `schema` checks each member's value.
 *
 * @example
 * ```ts
 * import { readJsonEntries } from '@x/chunked-input';
 *
 * const response = new Response('{"users": {"42": "Ada", "7": "Grace"}}');
 * const names: string[] = [];
 * for await (const { key, data } of readJsonEntries(response, { path: ['users'] })) names.push(`${key}=${data}`);
 * console.log(names); // [ '42=Ada', '7=Grace' ]
 * ```
 */
export function readJsonEntries<T = unknown>(
  source: ChunkSource | null,
  options?: JsonDocumentOptions<T, JsonEntry<T>>,
): ChunkedInput<JsonEntry<T>> {
  return readDocument(source, options, 'object');
}
