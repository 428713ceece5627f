import { checkIsObject } from '../../core/arguments.js';
import { DEFAULT_MAX_CHUNK_BYTES } from '../../core/byte-buffer.js';
import type { ChunkSource } from '../../http/clients.js';
import { type ChunkedInput, inputOf } from '../../input/chunked-input.js';
import { createPipeline, type Pipeline } from '../../input/pipeline.js';
import type { Pump } from '../../pump/pump.js';
import type { PartOptions } from './read-parts.js';
import { alreadyReadError, wasReadWhole } from './source/used-source.js';
import { IncomingPart, type StreamedPart } from './streaming/streamed-part.js';
import { refuseValueOptions, streamingFormat } from './streaming/streaming-format.js';

/** The options of `streamParts`. */
export interface StreamPartsOptions
  extends Pick<
    PartOptions,
    | 'contentType'
    | 'headers'
    | 'charset'
    | 'decompress'
    | 'onInvalid'
    | 'maxBytes'
    | 'maxChunkBytes'
    | 'signal'
    | 'idleTimeoutMs'
    | 'trustContentLength'
  > {
  /** The most parts that the body may have: 10,000 unless given. */
  maxParts?: number | undefined;
  /** The most bytes that one part may have, whether it is read or skipped: no limit unless given. */
  maxPartBytes?: number | undefined;
}

/**
 * Reads a multipart body, such as an upload, without holding its parts in memory. Each part is delivered when its
 * headers have come, and its bytes as they arrive. Asking for the next part skips what is left of the current one.
 *
 * To get a whole form in one call, use `readForm`.
 *
 * @example
 * ```ts
 * import { streamParts } from '@x/chunked-input';
 *
 * const body = new FormData();
 * body.append('photo', new File([new Uint8Array(5000)], 'tower.jpg'));
 * const request = new Request('http://localhost/', { method: 'POST', body });
 *
 * for await (const part of streamParts(request)) {
 *   let size = 0;
 *   for await (const piece of part) size += piece.length;
 *   console.log(part.filename, size); // tower.jpg 5000
 * }
 * ```
 */
export function streamParts(source: ChunkSource | null, options: StreamPartsOptions = {}): ChunkedInput<StreamedPart> {
  checkIsObject(options);
  refuseValueOptions('streamParts', options);
  if (wasReadWhole(source)) throw alreadyReadError('streamParts');
  const { charset, trustContentLength, maxPartBytes } = options;
  const { maxParts = 10_000, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES } = options;
  const format = streamingFormat(
    { charset, trustContentLength, maxParts, maxPartBytes },
    () => pipeline,
    (head, body, charsets) => new IncomingPart(head, body, charsets, maxChunkBytes),
  );
  const pipeline: Pipeline<Pump> = createPipeline(source, options, format);
  return inputOf(pipeline);
}
