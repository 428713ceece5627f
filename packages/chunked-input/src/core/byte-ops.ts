import { builtinModule } from './runtime.js';
import { decodeUtf8 } from './utf8.js';

/** The work that touches every byte, by `Buffer` where there is one. */
export interface ByteOps {
  /** An array that may not be cleared. A `Buffer` searches with memchr. */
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

/** Below this size, the view that `TextDecoder` needs costs more than its speed saves. */
const LONG_BYTES = 1024;

function fastestOps(): ByteOps {
  const buffer = builtinModule<BufferModule>('node:buffer');
  // Before 24, Node decodes text beyond ASCII four times slower than it transcodes it.
  const isOldNode = /^v2[0-3]/.test(builtinModule<{ version: string }>('node:process')?.version ?? '');
  return {
    allocate: (size) => buffer?.Buffer.allocUnsafe(size) ?? new Uint8Array(size),
    decode(bytes, start, end) {
      if (buffer && end - start < LONG_BYTES) return (bytes as NodeBuffer).toString(undefined, start, end);
      const range = bytes.subarray(start, end);
      const transcodes = isOldNode && buffer?.transcode && !buffer.isAscii(range) && buffer.isUtf8(range);
      return (transcodes && buffer.transcode?.(range, 'utf8', 'utf16le').toString('utf16le')) || decodeUtf8(range);
    },
  };
}

export const byteOps: ByteOps = /* @__PURE__ */ fastestOps();
