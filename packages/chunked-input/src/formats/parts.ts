import { MediaType } from '@x/media-type';
import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import type { ReadOptions } from '../options.js';
import type { ChunkSource, Head } from '../sources/connection.js';
import { type Part, PartScanner } from './part-scanner.js';
import { refusedFraming } from './refused-framing.js';

/**
 * Reads a multipart body (RFC 2046), whose Content-Type must give the boundary. Each part's `data` is read by the
 * part's own type, unless `chunkType` is given.
 */
export function readParts<T = unknown>(source: ChunkSource, options?: ReadOptions<T, Part<T>>): ChunkedInput<Part<T>> {
  return assemble(source, options, partsFraming).toInput();
}

export function partsFraming(head: Head): Framing {
  const { contentType } = head;
  const boundary = contentType?.parameters.get('boundary');
  if (!boundary) {
    const advice = 'pass contentType as "multipart/mixed; boundary=…"';
    return refusedFraming(head, 'MALFORMED', `The Content-Type names no boundary; ${advice}`);
  }
  const chunkType = contentType?.subtype === 'digest' ? MediaType.parse('message/rfc822') : MediaType.TEXT_PLAIN;
  const isCamera = contentType?.subtype === 'x-mixed-replace';
  return {
    parser: {
      open(pending) {
        const scanner = new PartScanner(pending, { boundary, isCamera, defaultType: chunkType });
        return () => scanner.nextPart();
      },
    },
    chunkType,
  };
}
