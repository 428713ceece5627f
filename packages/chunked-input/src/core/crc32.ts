import { builtinModule } from './runtime.js';

type Checksum = (bytes: Uint8Array, start: number, end: number, previous: number) => number;

/** Below this size, the call into the runtime costs more than it saves. */
const NATIVE_BYTES = 96;
const POLYNOMIAL = 0xedb88320;

let fastest: Checksum | undefined;

/** The CRC-32 of the bytes from `start` to `end`, as in gzip. `previous` is that of any bytes before them. */
export function crc32(bytes: Uint8Array, start: number, end: number, previous: number = 0): number {
  fastest ??= createChecksum();
  return fastest(bytes, start, end, previous);
}

function createChecksum(): Checksum {
  const native = builtinModule<{ crc32?(bytes: Uint8Array, previous: number): number }>('node:zlib')?.crc32;
  const table = new Int32Array(256).map((_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    return remainder;
  });
  return (bytes, start, end, previous) => {
    if (native && end - start >= NATIVE_BYTES)
      return native(new Uint8Array(bytes.buffer, bytes.byteOffset + start, end - start), previous);
    let crc = ~previous;
    for (let at = start; at < end; at++) crc = (crc >>> 8) ^ (table[(crc ^ (bytes[at] as number)) & 0xff] as number);
    return ~crc >>> 0;
  };
}
