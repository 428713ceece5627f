import { joinBytes, type LazyBytes, type TextOrBytes, toBytes } from '../bytes.js';

/** The usual size of one write to a connection. It is also how much may be queued before a producer has to wait. */
export const WRITE_BYTES = 65_536;

export type JoinPieces = (pieces: readonly Uint8Array[]) => Uint8Array;

/** Lazy bytes in a queue, and whom to tell if they cannot be read. */
export interface LazyEntry {
  readonly bytes: LazyBytes;
  onFailure(reason: unknown): void;
}

/**
 * The bytes that wait to be sent. They are not copied on the way in, so the members of a broadcast share them.
 *
 * From the oldest to the newest, they are in `#rest`, `#loaded`, `#entries` and `#text`. Only the last two count against
 * the limit.
 */
export class ByteQueue {
  /** Makes one write of several pieces. A broadcaster replaces it, so that its members share the result too. */
  join: JoinPieces = joinBytes;
  readonly #maxBytes: number;
  /** How far the queue may exceed its limit, while the client works through a replay. */
  #exemptBytes = 0;
  #maxWriteBytes: number | undefined;
  /** What remains of bytes that were too many for one write. */
  #rest: Uint8Array | undefined;
  /** What has been read from a lazy entry at the front. */
  #loaded: Uint8Array[] = [];
  #loadedBytes = 0;
  #entries: (Uint8Array | LazyEntry)[] = [];
  #entryBytes = 0;
  #lazyCount = 0;
  /** It is collected here so that many chunks are encoded in one call. */
  #text = '';

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  get isEmpty(): boolean {
    return !this.canTake && !this.hasLazy;
  }

  /** Whether there are bytes that need not wait for a lazy entry to be read. */
  get canTake(): boolean {
    if (this.#rest || this.#loadedBytes > 0) return true;
    return this.hasLazy ? !isLazy(this.#entries[0]) : this.size > 0;
  }

  get hasLazy(): boolean {
    return this.#lazyCount > 0;
  }

  /** The lazy entry to read from now: one that is at the front, while less than one write has been read ahead. */
  get dueEntry(): LazyEntry | undefined {
    const first = this.#entries[0];
    return isLazy(first) && this.#loadedBytes + (this.#rest?.length ?? 0) < WRITE_BYTES ? first : undefined;
  }

  /** Whether a producer that waits for the client may go on. */
  get hasSpace(): boolean {
    return !this.hasLazy && this.size < Math.min(WRITE_BYTES, this.#maxBytes);
  }

  get isOverLimit(): boolean {
    return this.size > this.#maxBytes + this.#exemptBytes;
  }

  /** In bytes. Text that is not encoded yet, which is less than one write, counts one byte for each character. */
  get size(): number {
    return this.#entryBytes + this.#text.length;
  }

  /** Raises the limit by what is queued now. It comes down again as the queue gets shorter than that. */
  exemptQueued(): void {
    this.#exemptBytes = this.size;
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

  pushLazy(entry: LazyEntry): void {
    this.#encodeText();
    this.#entries.push(entry);
    this.#lazyCount++;
  }

  /** Whether the entry is still at the front. It is not once it has ended or was discarded. */
  startsWith(entry: LazyEntry): boolean {
    return this.#entries[0] === entry;
  }

  /** Takes what was read from the lazy entry at the front. `undefined` is its end. */
  load(piece: Uint8Array | undefined): void {
    if (!piece) {
      this.#entries.shift();
      this.#lazyCount--;
    } else if (piece.length > 0) {
      this.#loaded.push(piece);
      this.#loadedBytes += piece.length;
    }
  }

  /** Removes and returns the bytes for one write. */
  take(): Uint8Array {
    const available = this.#rest ?? this.#takePieces();
    const bytes = available.subarray(0, this.#maxWriteBytes);
    this.#rest = available.length > bytes.length ? available.subarray(bytes.length) : undefined;
    this.#exemptBytes = Math.min(this.#exemptBytes, this.size);
    return bytes;
  }

  /** Discards the first lazy entry and all that follows it. */
  discardFromLazy(reason: unknown): void {
    if (!this.hasLazy) return;
    const discarded = this.#entries.splice(this.#entries.findIndex(isLazy));
    this.#lazyCount = 0;
    this.#text = '';
    for (const entry of discarded) {
      if (isLazy(entry)) entry.bytes.stop(reason);
      else this.#entryBytes -= entry.length;
    }
  }

  clear(reason: unknown): void {
    this.discardFromLazy(reason);
    this.#rest = undefined;
    this.#loaded = [];
    this.#loadedBytes = 0;
    this.#entries = [];
    this.#entryBytes = 0;
    this.#text = '';
  }

  /** The oldest pieces, as many as fit the usual write. A larger piece is returned whole. */
  #takePieces(): Uint8Array {
    this.#encodeText();
    const isLoaded = this.#loadedBytes > 0;
    const entries = isLoaded ? this.#loaded : this.#entries;
    let count = 0;
    let size = 0;
    for (const entry of entries) {
      if (isLazy(entry) || (count > 0 && size + entry.length > WRITE_BYTES)) break;
      size += entry.length;
      count++;
    }
    if (isLoaded) this.#loadedBytes -= size;
    else this.#entryBytes -= size;
    return count === 1 ? (entries.shift() as Uint8Array) : this.join(entries.splice(0, count) as Uint8Array[]);
  }

  #encodeText(): void {
    if (!this.#text) return;
    this.#add(toBytes(this.#text));
    this.#text = '';
  }

  #add(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.#entries.push(bytes);
    this.#entryBytes += bytes.length;
  }
}

function isLazy(entry: Uint8Array | LazyEntry | undefined): entry is LazyEntry {
  return entry !== undefined && !ArrayBuffer.isView(entry);
}

let lastJoin: { readonly pieces: readonly Uint8Array[]; readonly bytes: Uint8Array } | undefined;

/** Joins pieces, and remembers the result: a broadcast's members each ask for the same pieces, one after another. */
export function joinCached(pieces: readonly Uint8Array[]): Uint8Array {
  const last = lastJoin;
  if (last?.pieces.length === pieces.length && last.pieces.every((piece, i) => piece === pieces[i])) return last.bytes;
  lastJoin = { pieces, bytes: joinBytes(pieces) };
  return lastJoin.bytes;
}
