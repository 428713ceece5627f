import { checkIsObject, checkType } from '../../core/arguments.js';
import type { ReadBuffer } from '../../core/read-buffer.js';

/** Describes the header before each frame's data, for a protocol that `readFrames` does not know by name. */
export interface LengthPrefix {
  /** The size of the unsigned length: 1 to 8 bytes, or a varint as in Protocol Buffers. */
  lengthBytes: number | 'varint';
  /** How many bytes of the header come before the length. The default is 0. */
  lengthOffset?: number | undefined;
  /** How many bytes of the header come after the length. The default is 0. */
  bytesAfterLength?: number | undefined;
  /** The length is big-endian unless this is set. */
  littleEndian?: boolean | undefined;
  /** Whether the length counts the header as well as the data. */
  includesHeader?: boolean | undefined;
}

interface FrameHeader {
  readonly flags: number;
  /** The size of the header, in bytes. */
  readonly size: number;
  /** The size of the data after it, in bytes. */
  readonly length: number;
}

/** Reads the header at the start of the buffer. It returns `undefined` until the whole header has arrived. */
export type HeaderReader = (buffer: ReadBuffer) => FrameHeader | undefined;

const MAX_VARINT_BYTES = 10;
const MAX_PADDING_BYTES = 1024;

export function lengthPrefixReader(prefix: LengthPrefix): HeaderReader {
  checkIsObject(prefix);
  const { lengthBytes, lengthOffset = 0, bytesAfterLength = 0, littleEndian, includesHeader } = prefix;
  checkType('littleEndian', littleEndian, 'boolean');
  checkType('includesHeader', includesHeader, 'boolean');
  const isVarint = lengthBytes === 'varint';
  if (!isVarint) checkCount('lengthBytes', lengthBytes, 1, 8);
  checkCount('lengthOffset', lengthOffset, 0, MAX_PADDING_BYTES);
  checkCount('bytesAfterLength', bytesAfterLength, 0, MAX_PADDING_BYTES);
  const base = isVarint ? 128 : 256;

  return (buffer) => {
    const digits = isVarint ? varintSize(buffer, lengthOffset) : lengthBytes;
    const size = lengthOffset + digits + bytesAfterLength;
    if (buffer.length < size) return undefined;
    let length = 0;
    for (let i = 0; i < digits; i++) {
      length = length * base + (buffer.at(lengthOffset + (isVarint || littleEndian ? digits - 1 - i : i)) % base);
    }
    if (includesHeader) length -= size;
    if (length < 0) throw buffer.error('MALFORMED', 'A frame is shorter than its own header', 0, size);
    return { flags: lengthOffset > 0 ? buffer.at(0) : 0, size, length };
  };
}

function checkCount(name: string, count: number, min: number, max: number): void {
  if (Number.isInteger(count) && count >= min && count <= max) return;
  throw new RangeError(`${name} must be a whole number from ${min} to ${max}, not ${count}`);
}

/** The size of a varint in bytes. If it is incomplete, the result reaches past the buffer, so the caller waits. */
function varintSize(buffer: ReadBuffer, start: number): number {
  let size = 1;
  for (; buffer.at(start + size - 1) >= 0x80; size++) {
    if (size === MAX_VARINT_BYTES) throw buffer.error('MALFORMED', "A frame's varint length never ends", 0, 0);
  }
  return size;
}
