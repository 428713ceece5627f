import { encodeUtf8 } from '../core/utf8.js';
import { type ByteSource, toBytes } from '../pump/byte-source.js';
import type { LayerMeter } from './decompression-limits.js';

/** The error for compressed data that is cut. These are zlib's words for it. */
export function unexpectedEnd(): Error {
  return new Error('unexpected end of file');
}

/** Buffers one read of the source, so that a decompressor can stop in the middle of it and leave the rest. */
export class CompressedInput {
  /** What is left of the last read. */
  bytes: Uint8Array = new Uint8Array(0);
  readonly meter: LayerMeter;
  readonly #source: ByteSource;

  constructor(source: ByteSource, meter: LayerMeter) {
    this.#source = source;
    this.meter = meter;
  }

  /** Refills `bytes` if that is empty. It gives false at the end of the source. */
  async hasMore(): Promise<boolean> {
    while (this.bytes.length === 0) {
      this.meter.checkSize();
      const { done, value } = await this.#source.read();
      if (done) return false;
      this.bytes = this.meter.admit(toBytes(value) ?? encodeUtf8(String(value)));
    }
    return true;
  }

  skip(count: number): void {
    this.bytes = this.bytes.subarray(count);
  }

  /** Consumes exactly `size` bytes, and gives a copy of them. */
  async take(size: number): Promise<DataView> {
    const taken = new Uint8Array(size);
    for (let filled = 0; filled < size; ) {
      if (!(await this.hasMore())) throw unexpectedEnd();
      const piece = this.bytes.subarray(0, size - filled);
      taken.set(piece, filled);
      filled += piece.length;
      this.skip(piece.length);
    }
    return new DataView(taken.buffer);
  }

  /** Consumes the bytes up to and including the next zero. */
  async skipPastZero(): Promise<void> {
    while (await this.hasMore()) {
      const zero = this.bytes.indexOf(0);
      this.skip(zero < 0 ? this.bytes.length : zero + 1);
      if (zero >= 0) return;
    }
    throw unexpectedEnd();
  }
}
