import { crc32 } from '../core/crc32.js';
import type { CompressedInput } from './compressed-input.js';
import { type Inflater, inflate } from './inflate.js';

/** The first bytes of a member: two that identify gzip, and its only compression method. */
export const GZIP_MAGIC: readonly number[] = [0x1f, 0x8b, 8];
const HEADER_BYTES = 10;
const TRAILER_BYTES = 8;
const HAS_HEADER_CRC = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
/** What follows the header of a member with no content: an empty block, and a checksum and a size of 0. */
const EMPTY_CONTENT: readonly number[] = [3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

/**
 * Decompresses each member of a gzip stream (RFC 1952).
 *
 * We parse the headers and trailers ourselves, and give zlib only the deflate data. zlib's own gzip reader would run on
 * into any garbage after a member, fail there, and drop the output that it had just produced.
 */
export async function* gunzip(input: CompressedInput, createInflateRaw: () => Inflater): AsyncGenerator<Uint8Array> {
  while (await input.hasMore()) {
    input.skip(paddingLength(input.bytes));
    if (input.bytes.length === 0) continue;
    await skipHeader(input);
    let crc = 0;
    let size = 0;
    for await (const bytes of inflate(input, createInflateRaw())) {
      crc = crc32(bytes, 0, bytes.length, crc);
      size += bytes.length;
      yield bytes;
    }
    const trailer = await input.take(TRAILER_BYTES);
    if (trailer.getUint32(0, true) !== crc || trailer.getUint32(4, true) !== size % 2 ** 32) {
      throw new Error('the gzip checksum is wrong');
    }
  }
}

/** How many bytes at the start are zeros or plain empty members. Millions of those need no decompressor. */
function paddingLength(bytes: Uint8Array): number {
  let at = 0;
  for (;;) {
    while (at < bytes.length && bytes[at] === 0) at++;
    const hasPlainHeader = hasAt(bytes, at, GZIP_MAGIC) && bytes[at + GZIP_MAGIC.length] === 0;
    if (!hasPlainHeader || !hasAt(bytes, at + HEADER_BYTES, EMPTY_CONTENT)) return at;
    at += HEADER_BYTES + EMPTY_CONTENT.length;
  }
}

function hasAt(bytes: Uint8Array, start: number, expected: readonly number[]): boolean {
  for (let i = 0; i < expected.length; i++) if (bytes[start + i] !== expected[i]) return false;
  return true;
}

async function skipHeader(input: CompressedInput): Promise<void> {
  for (const expected of GZIP_MAGIC) {
    if ((await input.take(1)).getUint8(0) !== expected) throw new Error('other data stands where gzip should start');
  }
  const flags = (await input.take(HEADER_BYTES - GZIP_MAGIC.length)).getUint8(0);
  if (flags & HAS_EXTRA) await input.take((await input.take(2)).getUint16(0, true));
  if (flags & HAS_NAME) await input.skipPastZero();
  if (flags & HAS_COMMENT) await input.skipPastZero();
  if (flags & HAS_HEADER_CRC) await input.take(2);
}
