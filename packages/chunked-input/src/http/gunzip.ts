import { type Intake, inflate, type Zlib } from './inflate.js';

/** A member's first three bytes, as a little-endian number. */
const MAGIC = 0x088b1f;
const HAS_HEADER_CRC = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;
const NOT_GZIP = 'the gzip data ends early, or rubbish follows it';

/**
 * The members of a gzip stream (RFC 1952). zlib's own reader goes on into rubbish that follows a member, and on failing
 * there drops the text that it has just made. So here it gets only the deflate data.
 */
export async function* gunzip(intake: Intake, zlib: Zlib): AsyncGenerator<Uint8Array> {
  /** A little-endian number. */
  const take = async (size: number): Promise<number> => {
    let value = 0;
    for (let i = 0; i < size; i++) {
      const byte = await intake.peek();
      if (byte === undefined) throw new Error(NOT_GZIP);
      intake.skip(1);
      value += byte * 256 ** i;
    }
    return value;
  };

  // As with zlib, zeros after a member are padding.
  while (await intake.peek()) {
    if ((await take(3)) !== MAGIC) throw new Error(NOT_GZIP);
    const flags = await take(1);
    await take(6);
    if (flags & HAS_EXTRA) await take(await take(2));
    for (const field of [HAS_NAME, HAS_COMMENT]) while (flags & field && (await take(1)));
    if (flags & HAS_HEADER_CRC) await take(2);
    let crc = 0;
    let size = 0;
    for await (const bytes of inflate(intake, zlib.createInflateRaw())) {
      crc = zlib.crc32(bytes, crc);
      size += bytes.length;
      yield bytes;
    }
    if ((await take(4)) !== crc || (await take(4)) !== size % 2 ** 32) throw new Error('the gzip checksum is wrong');
  }
}
