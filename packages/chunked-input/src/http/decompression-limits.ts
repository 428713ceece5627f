// A body may be compressed several times. The outer layer is what was sent, so the sender pays for each of its bytes. An
// inner layer comes out of a decompressor, so a few bytes can stand for gigabytes of it, which need not give any output.
// The pump counts only the final output. The limits here cover the layers before that.
import { SourceFault } from '../pump/source-fault.js';

const KIB = 1024;
const MIB = 1024 * KIB;

/** Starting a decompressor takes about as long as the slowest kilobyte of compressed data does. */
export const WORK_TO_START: number = KIB;
/** Making a byte and skipping it as padding is far quicker than that. */
const WORK_PER_BYTE_MADE = 1 / 16;
/** The work that the inner layers may cause, in bytes given to a decompressor, however little was sent. */
const FREE_WORK = 4 * MIB;
/** Compressed data hardly compresses again, so a real inner layer is about as large as the outer one. */
const WORK_PER_BYTE_SENT = 8;

/** What one layer reports to the limits. */
export interface LayerMeter {
  /** Counts a read, and gives as much of it as is within the limit. */
  admit(bytes: Uint8Array): Uint8Array;
  /** Throws if `admit` has held bytes back. It is called before each read, so the bytes within the limit are used. */
  checkSize(): void;
  /** Counts bytes that were given to a decompressor, and throws if they are too many. */
  addWork(bytes: number): void;
}

/** Counts the compressed layers of one body. */
export class DecompressionLimits {
  readonly #maxBytes: number;
  readonly #hasSenderLeft: (() => boolean) | undefined;
  readonly #outer = { bytes: 0 };
  /** All the inner layers together. */
  readonly #inner = { bytes: 0, work: 0 };
  #layerCount = 0;

  constructor(maxBytes: number, hasSenderLeft?: () => boolean) {
    this.#maxBytes = maxBytes;
    this.#hasSenderLeft = hasSenderLeft;
  }

  /** How many compressed bytes have arrived. It stays 0 for a body that is not compressed. */
  get bytesSent(): number {
    return this.#outer.bytes;
  }

  /** The meter for the next layer, from the outside in. */
  addLayer(): LayerMeter {
    const isInner = this.#layerCount++ > 0;
    const count = isInner ? this.#inner : this.#outer;
    // Data that does not compress grows a little, and must still fit if its plain form does.
    const limit = Math.ceil(1.125 * this.#maxBytes) + 4 * KIB;
    let hasHeldBack = false;
    return {
      admit: (bytes) => {
        const admitted = bytes.subarray(0, limit - count.bytes);
        count.bytes += admitted.length;
        hasHeldBack = admitted.length < bytes.length;
        if (isInner) this.#addInnerWork(WORK_PER_BYTE_MADE * admitted.length);
        return admitted;
      },
      checkSize: () => {
        if (hasHeldBack) throw this.#tooLarge('The compressed body is longer than maxBytes');
      },
      addWork: (bytes) => {
        if (isInner) this.#addInnerWork(bytes);
      },
    };
  }

  #addInnerWork(work: number): void {
    this.#inner.work += work;
    if (this.#inner.work <= FREE_WORK + WORK_PER_BYTE_SENT * this.bytesSent) return;
    if (this.#maxBytes < Number.POSITIVE_INFINITY) {
      throw this.#tooLarge('The body is compressed several times, and takes too much work for maxBytes');
    }
    // The whole request may have been read long ago, so no read would notice that nobody waits for the answer.
    if (this.#hasSenderLeft?.()) throw new Error('the client has left');
  }

  #tooLarge(reason: string): SourceFault {
    return new SourceFault('TOO_LARGE', `${reason}, which is ${this.#maxBytes}`);
  }
}
