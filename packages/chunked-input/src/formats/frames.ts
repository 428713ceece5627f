import { MediaType } from '@x/media-type';
import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import type { ReadOptions } from '../options.js';
import { MAX_HEADER_BYTES } from '../parsers/header-block.js';
import type { Pending, Scanner } from '../parsers/pending.js';
import type { ChunkSource, Head } from '../sources/connection.js';
import { connectProtocol, dockerProtocol, type FrameProtocol, grpcWebProtocol } from './frame-protocols.js';
import { type LengthPrefix, lengthPrefixReader } from './length-prefix.js';
import { refusedFraming } from './refused-framing.js';

export interface Frame<Data = unknown> {
  /** The header's first byte, if it comes before the length. In Docker's logs, 1 is stdout and 2 is stderr. */
  readonly flags: number;
  readonly data: Data;
}

export interface FrameOptions<T = unknown> extends ReadOptions<T, Frame<T>> {
  /** The protocol, if the Content-Type does not name it. */
  format?: 'grpc-web' | 'connect' | 'docker' | LengthPrefix | undefined;
}

const PROTOCOLS = { 'grpc-web': grpcWebProtocol, connect: connectProtocol, docker: dockerProtocol };

/** Reads frames that start with their length. `data` is JSON under a `+json` type, and otherwise bytes. */
export function readFrames<T = unknown>(source: ChunkSource, options?: FrameOptions<T>): ChunkedInput<Frame<T>> {
  const format = options?.format;
  const protocol = format === undefined ? undefined : protocolFor(format);
  return assemble(source, options, (head) => framesFraming(head, protocol)).toInput();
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
    parser: { open: (pending) => scanFrames(pending, protocol(head)) },
    chunkType: contentType?.suffix === 'json' ? MediaType.APPLICATION_JSON : MediaType.APPLICATION_OCTET_STREAM,
  };
}

function scanFrames(pending: Pending, protocol: FrameProtocol): Scanner {
  let isClosed = false;
  return () => {
    const header = isClosed ? undefined : protocol.readHeader(pending);
    if (header !== undefined) {
      const { flags, size, length } = header;
      const isClosing = flags === protocol.closing?.flags;
      // A small limit on messages must not hide the status that follows them.
      if (!isClosing || length > MAX_HEADER_BYTES) pending.expect(length);
      if (pending.length < size + length) return undefined;
      if (!isClosing) {
        const span = pending.chunk(size, size + length);
        const frame: Frame = { flags, data: undefined };
        span.envelope = frame;
        return span;
      }
      protocol.closing?.read(pending, size, size + length);
      pending.skip(size + length);
      isClosed = true;
    }
    if (isClosed && pending.length > 0) throw pending.error('MALFORMED', 'Bytes follow the closing frame', 0, 0);
    if (!isClosed && pending.ended && pending.length === 0) protocol.endUnclosed?.(pending);
    return undefined;
  };
}
