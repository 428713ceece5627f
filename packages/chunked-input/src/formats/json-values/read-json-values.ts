import type { ChunkSource } from '../../http/clients.js';
import type { Head } from '../../http/head.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Framing, jsonFraming } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { ValueScanner } from './value-scanner.js';

/**
 * Reads JSON values that follow one another, with any white space between them or none. An array is one chunk.
 *
 * @example
 * ```ts
 * import { readJsonValues } from '@x/chunked-input';
 *
 * const values = await readJsonValues(new Response('{"a":1}{"a":2} [3]')).toArray();
 * console.log(values.length); // 3
 * ```
 */
export function readJsonValues<T = unknown>(source: ChunkSource | null, options?: ReadOptions<T>): ChunkedInput<T> {
  return readAs(source, options, jsonValuesFraming, { format: 'json-values' });
}

export function jsonValuesFraming(head: Head): Framing {
  return jsonFraming(head, (buffer) => new ValueScanner(buffer));
}
