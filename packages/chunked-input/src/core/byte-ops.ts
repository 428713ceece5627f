import { builtinModule } from './runtime.js';
import { decodeUtf8 } from './utf8.js';

/** The work that touches every byte. `Buffer` searches with memchr, and checks and converts text with SIMD. */
export interface ByteOps {
  /** An array that is not cleared, and whose `indexOf` is the fastest that the runtime has. */
  allocate(size: number): Uint8Array;
  /** As `decodeUtf8`, for part of an array that `allocate` made. */
  decode(bytes: Uint8Array, start: number, end: number): string;
}

interface NodeBuffer {
  toString(encoding?: string, start?: number, end?: number): string;
}

interface BufferModule {
  Buffer: { allocUnsafe(size: number): Uint8Array };
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode?(bytes: Uint8Array, from: string, to: string): NodeBuffer;
}

/** Below this size, the further calls into the runtime cost more than they save. */
const TRANSCODE_BYTES = 2048;

function fastestOps(): ByteOps {
  const { Buffer, isAscii, isUtf8, transcode } = builtinModule<BufferModule>('node:buffer') ?? {};
  if (!Buffer || !isAscii || !isUtf8) {
    return {
      allocate: (size) => new Uint8Array(size),
      decode: (bytes, start, end) => decodeUtf8(bytes.subarray(start, end)),
    };
  }
  return {
    allocate: (size) => Buffer.allocUnsafe(size),
    decode(bytes, start, end) {
      if (end - start >= TRANSCODE_BYTES) {
        const range = bytes.subarray(start, end);
        if (isAscii(range)) return (range as NodeBuffer).toString('latin1');
        if (transcode && isUtf8(range)) return transcode(range, 'utf8', 'utf16le').toString('utf16le');
      }
      return (bytes as NodeBuffer).toString(undefined, start, end);
    },
  };
}

export const byteOps: ByteOps = /* @__PURE__ */ fastestOps();
