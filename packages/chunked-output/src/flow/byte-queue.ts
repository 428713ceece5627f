import { joinBytes, type TextOrBytes, toBytes } from '../bytes.js';

/** The usual size of one write to a connection. It is also how much may be queued before a producer has to wait. */
export const WRITE_BYTES = 65_536;

export type JoinPieces = (pieces: readonly Uint8Array[]) => Uint8Array;

/** The bytes that wait to be sent. They are not copied on the way in, so the members of a broadcast share them. */
export class ByteQueue {
  /** Makes one write of several pieces. A broadcaster replaces it, so that its members share the result too. */
  join: JoinPieces = joinBytes;
  readonly #maxBytes: number;
  /** How far the queue may exceed its limit, while the client works through a replay. */
  #exemptBytes = 0;
  #maxWriteBytes: number | undefined;
  /** What remains of bytes that were too many for one write. It does not count against the limit. */
  #rest: Uint8Array | undefined;
  #pieces: Uint8Array[] = [];
  #bytes = 0;
  /** Text that follows `#pieces`. It is collected here so that many chunks are encoded in one call. */
  #text = '';

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get isEmpty(): boolean {
    return this.#size === 0 && !this.#rest;
  }

  /** Whether a producer that waits for the client may go on. */
  get hasSpace(): boolean {
    return this.#size < Math.min(WRITE_BYTES, this.#maxBytes);
  }

  get isOverLimit(): boolean {
    return this.#size > this.#maxBytes + this.#exemptBytes;
  }

  /** In bytes. Text that is not encoded yet, which is less than one write, counts one byte for each character. */
  get #size(): number {
    return this.#bytes + this.#text.length;
  }

  /** Raises the limit by what is queued now. It comes down again as the queue gets shorter than that. */
  exemptQueued(): void {
    this.#exemptBytes = this.#size;
  }

  /** Makes `take` cut up a piece that is larger than this. The first limit that is set stays. */
  limitWrites(bytes: number): void {
    this.#maxWriteBytes ??= bytes;
  }

  push(piece: TextOrBytes): void {
    if (typeof piece === 'string') {
      this.#text += piece;
      if (this.#text.length >= WRITE_BYTES) this.#encodeText();
    } else {
      this.#encodeText();
      this.#add(piece);
    }
  }

  /** Removes and returns the bytes for one write. */
  take(): Uint8Array {
    const available = this.#rest ?? this.#takePieces();
    const bytes = available.subarray(0, this.#maxWriteBytes);
    this.#rest = available.length > bytes.length ? available.subarray(bytes.length) : undefined;
    this.#exemptBytes = Math.min(this.#exemptBytes, this.#size);
    return bytes;
  }

  clear(): void {
    this.#rest = undefined;
    this.#pieces = [];
    this.#bytes = 0;
    this.#text = '';
  }

  /** The oldest pieces, as many as fit the usual write. A larger piece is returned whole. */
  #takePieces(): Uint8Array {
    this.#encodeText();
    const pieces = this.#pieces;
    let count = 0;
    let size = 0;
    for (const { length } of pieces) {
      if (count > 0 && size + length > WRITE_BYTES) break;
      size += length;
      count++;
    }
    this.#bytes -= size;
    return count === 1 ? (pieces.shift() as Uint8Array) : this.join(pieces.splice(0, count));
  }

  #encodeText(): void {
    if (!this.#text) return;
    this.#add(toBytes(this.#text));
    this.#text = '';
  }

  #add(bytes: Uint8Array): void {
    this.#pieces.push(bytes);
    this.#bytes += bytes.length;
  }
}
