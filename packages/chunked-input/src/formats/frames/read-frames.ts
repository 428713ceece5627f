import { MediaType } from '@x/media-type';
import { parserOf } from '../../framing/chunk-parser.js';
import type { ChunkSource } from '../../http/clients.js';
import type { Head } from '../../http/head.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import { type Framing, refusedFraming } from '../../input/format.js';
import type { ReadOptions } from '../../input/options.js';
import { connectProtocol, dockerProtocol, type FrameProtocol, grpcWebProtocol } from './frame-protocols.js';
import { type Frame, scanFrames } from './frame-scanner.js';
import { type LengthPrefix, lengthPrefixReader } from './length-prefix.js';

/** The options of `readFrames`. */
export interface FrameOptions<T = unknown> extends ReadOptions<T, Frame<T>> {
  /** The protocol, if the Content-Type does not name it. */
  format?: 'grpc-web' | 'connect' | 'docker' | LengthPrefix | undefined;
}

const PROTOCOLS = { 'grpc-web': grpcWebProtocol, connect: connectProtocol, docker: dockerProtocol };

/**
 * Reads frames that start with their length: gRPC-web, Connect, Docker's logs, or a length prefix that you describe.
 * Each frame's `data` is parsed as JSON if the Content-Type ends in `+json`. Otherwise it is bytes, unless you pass
 * `chunkType`. A failure that the server reports in the stream is a `REMOTE` error.
 *
 * @example
 * ```ts
 * import { readFrames } from '@x/chunked-input';
 *
 * // Two frames. Each has one byte of length, and then its text.
 * const body = Uint8Array.of(2, 104, 105, 3, 121, 111, 117);
 * const frames = await readFrames(body, { format: { lengthBytes: 1 }, chunkType: 'text/plain' }).toArray();
 * console.log(frames.map((frame) => frame.data).join(' ')); // hi you
 * ```
 */
export function readFrames<T = unknown>(source: ChunkSource | null, options?: FrameOptions<T>): ChunkedInput<Frame<T>> {
  const format = options?.format;
  const protocol = format === undefined ? undefined : protocolFor(format);
  return readAs(source, options, (head) => framesFraming(head, protocol), { format: nameOf(format) });
}

/** The format's name in a checkpoint. */
function nameOf(format: FrameOptions['format']): string {
  if (typeof format !== 'object') return format ? `frames:${format}` : 'frames';
  const { lengthOffset = 0, lengthBytes, bytesAfterLength = 0, littleEndian = false, includesHeader = false } = format;
  return `frames:${[lengthOffset, lengthBytes, bytesAfterLength, littleEndian, includesHeader].join()}`;
}

function protocolFor(format: NonNullable<FrameOptions['format']>): (head: Head) => FrameProtocol {
  if (typeof format !== 'string') {
    const readHeader = lengthPrefixReader(format);
    return () => ({ readHeader });
  }
  if (Object.hasOwn(PROTOCOLS, format)) return PROTOCOLS[format];
  throw new RangeError(`format must be "grpc-web", "connect", "docker" or a length prefix, not "${format}"`);
}

function protocolNamedBy({ essence }: MediaType): ((head: Head) => FrameProtocol) | undefined {
  if (/^application\/grpc-web(\+|$)/.test(essence)) return grpcWebProtocol;
  if (essence.startsWith('application/connect+')) return connectProtocol;
  return essence === 'application/vnd.docker.multiplexed-stream' ? dockerProtocol : undefined;
}

export function framesFraming(head: Head, chosen?: (head: Head) => FrameProtocol): Framing {
  const { contentType } = head;
  const protocol = chosen ?? (contentType && protocolNamedBy(contentType));
  if (contentType?.subtype.startsWith('grpc-web-text')) {
    return refusedFraming(head, 'UNSUPPORTED', 'gRPC-web in base64 is not read; ask for application/grpc-web');
  }
  if (!protocol) {
    const reason = `No kind of frame is known for ${contentType?.essence ?? 'a body with no Content-Type'}`;
    return refusedFraming(head, 'UNSUPPORTED', `${reason}; pass format to readFrames`);
  }
  return {
    parser: parserOf((buffer) => scanFrames(buffer, protocol(head), head.isRequest)),
    chunkType: contentType?.suffix === 'json' ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_OCTET_STREAM,
  };
}
