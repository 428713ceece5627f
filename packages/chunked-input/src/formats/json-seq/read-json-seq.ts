import type { ChunkSource } from '../../http/clients.js';
import type { Head } from '../../http/head.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Framing, jsonFraming } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { scanRecords } from './record-scanner.js';

/**
 * Reads a JSON text sequence (RFC 7464, `application/json-seq`). Each record starts with the byte 0x1E and ends with a
 * line feed, and may span several lines.
 *
 * @example
 * ```ts
 * import { readJsonSeq } from '@x/chunked-input';
 *
 * const response = new Response('\x1e{"id": 1}\n\x1e{"id": 2}\n');
 * console.log(await readJsonSeq(response).toArray()); // [ { id: 1 }, { id: 2 } ]
 * ```
 */
export function readJsonSeq<T = unknown>(source: ChunkSource | null, options?: ReadOptions<T>): ChunkedInput<T> {
  return readAs(source, options, jsonSeqFraming, { format: 'json-seq' });
}

export function jsonSeqFraming(head: Head): Framing {
  return jsonFraming(head, scanRecords);
}
