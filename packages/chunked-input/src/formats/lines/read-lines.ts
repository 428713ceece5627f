import { MediaType } from '@x/media-type';
import { parserOf } from '../../framing/chunk-parser.js';
import type { ChunkSource } from '../../http/clients.js';
import type { Head } from '../../http/head.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Framing, jsonFraming } from '../../input/format.js';
import type { DefaultReading, ReadOptions } from '../../input/options.js';
import { isJson } from '../../values/chunk-reader.js';
import { FullLineScanner } from './full-line-scanner.js';

/**
 * Reads lines that end in LF, CRLF or CR, as strings. Blank lines are kept. A string as the source is the text itself,
 * and not a file's name.
 *
 * @example
 * ```ts
 * import { readLines } from '@x/chunked-input';
 *
 * const lines = await readLines(new Response('one\r\ntwo\n')).toArray();
 * console.log(lines.join()); // one,two
 * ```
 */
export function readLines(
  source: ChunkSource | null,
  options?: ReadOptions<string> & DefaultReading,
): ChunkedInput<string>;
/** Reads lines, and applies `chunkType`, `readers` and `schema` to each. */
export function readLines<T = unknown>(source: ChunkSource | null, options?: ReadOptions<T>): ChunkedInput<T>;
export function readLines(source: ChunkSource | null, options?: ReadOptions<unknown, never>): ChunkedInput {
  return readAs(source, options, linesFraming, { format: 'lines' });
}

/**
 * Reads NDJSON, also called JSON Lines: one JSON value on each line. Blank lines are skipped.
 *
 * @example
 * ```ts
 * import { readNdjson } from '@x/chunked-input';
 * import { z } from 'zod';
 *
 * const response = new Response('{"id":7}\n');
 * for await (const row of readNdjson(response, { schema: z.object({ id: z.number() }) })) {
 *   console.log(row.id); // 7
 * }
 * ```
 */
export function readNdjson<T = unknown>(source: ChunkSource | null, options?: ReadOptions<T>): ChunkedInput<T> {
  return readAs(source, options, ndjsonFraming, { format: 'ndjson' });
}

export function linesFraming({ contentType }: Head): Framing {
  return {
    parser: parserOf((buffer) => new FullLineScanner(buffer, false), true),
    chunkType: contentType?.type === 'text' && !isJson(contentType) ? contentType : MediaType.TEXT_PLAIN,
    charset: contentType?.charset,
  };
}

export function ndjsonFraming(head: Head): Framing {
  return jsonFraming(head, (buffer) => new FullLineScanner(buffer, true));
}
