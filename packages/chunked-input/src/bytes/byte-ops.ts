import { builtinModule } from '../runtime.js';
import { decodeStrictly, UTF_8 } from './charsets.js';

/** The work that touches every byte. All but `allocate` take only arrays that `allocate` made, or views of them. */
export interface ByteOps {
  allocate(size: number): Uint8Array;
  indexOf(bytes: Uint8Array, pattern: Uint8Array | number, from: number): number;
  /** `undefined` if the bytes are not UTF-8. */
  decodeUtf8(bytes: Uint8Array, start: number, end: number): string | undefined;
}

interface NodeBuffer {
  indexOf(pattern: Uint8Array | number, from: number): number;
  toString(encoding: string, start?: number, end?: number): string;
}

interface BufferModule {
  Buffer: { alloc(size: number): Uint8Array };
  isAscii(bytes: Uint8Array): boolean;
  isUtf8(bytes: Uint8Array): boolean;
  transcode?(bytes: Uint8Array, from: string, to: string): NodeBuffer;
}

/** Below this size, the further calls into the runtime cost more than they save. */
const TRANSCODE_BYTES = 2048;

const portableOps: ByteOps = {
  allocate: (size) => new Uint8Array(size),
  indexOf(bytes, pattern, from) {
    if (typeof pattern === 'number') return bytes.indexOf(pattern, from);
    const first = pattern[0] as number;
    for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at + 1)) {
      let matched = 1;
      while (matched < pattern.length && bytes[at + matched] === pattern[matched]) matched++;
      if (matched === pattern.length) return at;
    }
    return -1;
  },
  decodeUtf8: (bytes, start, end) => decodeStrictly(bytes.subarray(start, end), UTF_8),
};

/** `Buffer` searches with memchr, and checks and converts text with SIMD. */
function bufferOps({ Buffer, isAscii, isUtf8, transcode }: BufferModule): ByteOps {
  return {
    allocate: (size) => Buffer.alloc(size),
    indexOf: (bytes, pattern, from) => (bytes as NodeBuffer).indexOf(pattern, from),
    decodeUtf8(bytes, start, end) {
      if (end - start < TRANSCODE_BYTES || !transcode) {
        const text = (bytes as NodeBuffer).toString('utf8', start, end);
        return text.includes('\ufffd') ? portableOps.decodeUtf8(bytes, start, end) : text;
      }
      const range = bytes.subarray(start, end);
      if (isAscii(range)) return (range as NodeBuffer).toString('latin1');
      return isUtf8(range) ? transcode(range, 'utf8', 'utf16le').toString('utf16le') : undefined;
    },
  };
}

function fastestOps(): ByteOps {
  const buffer = builtinModule<BufferModule>('node:buffer');
  return buffer?.isAscii ? bufferOps(buffer) : portableOps;
}

export const byteOps: ByteOps = /* @__PURE__ */ fastestOps();
