import type { ReadBuffer } from '../../core/read-buffer.js';
import type { Scanner, Span } from '../../core/scanner.js';
import { MAX_HEADER_BYTES } from '../../framing/header-block.js';
import type { FrameProtocol } from './frame-protocols.js';

/** One frame, as `readFrames` delivers it. */
export interface Frame<Data = unknown> {
  /** The header's first byte, if it comes before the length. In Docker's logs, 1 is stdout and 2 is stderr. */
  readonly flags: number;
  /** The frame's payload, without its header. */
  readonly data: Data;
}

/** Makes a chunk of each frame, except the end frame of a response. A request needs no end frame. */
export function scanFrames(buffer: ReadBuffer, protocol: FrameProtocol, isRequest: boolean): Scanner {
  let hasEndFrame = false;
  const next = (): Span | undefined => {
    const header = hasEndFrame ? undefined : protocol.readHeader(buffer);
    if (header !== undefined) {
      const { flags, size, length } = header;
      const isEndFrame = flags === protocol.endFrame?.flags;
      // A small `maxChunkBytes` is meant for messages. It must not reject the end frame, which has the status.
      if (!isEndFrame || length > MAX_HEADER_BYTES) buffer.expect(length);
      if (buffer.length < size + length) return undefined;
      if (!isEndFrame) {
        const span = buffer.chunk(size, size + length);
        const frame: Frame = { flags, data: undefined };
        span.envelope = frame;
        return span;
      }
      protocol.endFrame?.read(buffer, size, size + length);
      buffer.skip(size + length);
      hasEndFrame = true;
    }
    if (hasEndFrame && buffer.length > 0) throw buffer.error('MALFORMED', 'Bytes follow the closing frame', 0, 0);
    if (!hasEndFrame && !isRequest && buffer.ended && buffer.length === 0) protocol.onMissingEndFrame?.(buffer);
    return undefined;
  };
  return { next, canStartMidBody: true };
}
