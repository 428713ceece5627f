import { MediaType } from '@x/media-type';
import { parserOf } from '../../framing/chunk-parser.js';
import type { ChunkSource } from '../../http/clients.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import type { Framing } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { type AwsEvent, AwsScanner } from './aws-scanner.js';

export type { AwsEvent };

/**
 * Reads an AWS event stream, as Amazon Bedrock sends it. Each event's `data` is read by its `:content-type`, and is
 * bytes if it has none. A JSON event with an empty payload is skipped. An exception in the stream is a `REMOTE` error.
 *
 * @example
 * ```ts
 * import { readAwsEvents } from '@x/chunked-input';
 *
 * // One event, in base64. In a real program, pass the response.
 * const message =
 *   'AAAASwAAAC6W17v+CzpldmVudC10eXBlBwAFY2h1bmsNOmNvbnRlbnQtdHlwZQcACXRleHQvanNvbnsidGV4dCI6IkhpIn2M9qQg';
 * for await (const { event, data } of readAwsEvents(Buffer.from(message, 'base64'))) {
 *   console.log(event, JSON.stringify(data)); // chunk {"text":"Hi"}
 * }
 * ```
 */
export function readAwsEvents<T = unknown>(
  source: ChunkSource | null,
  options?: ReadOptions<T, AwsEvent<T>>,
): ChunkedInput<AwsEvent<T>> {
  return readAs(source, options, awsEventsFraming, { format: 'aws-events' });
}

export function awsEventsFraming(): Framing {
  return { parser: parserOf((buffer) => new AwsScanner(buffer)), chunkType: MediaType.APPLICATION_OCTET_STREAM };
}
