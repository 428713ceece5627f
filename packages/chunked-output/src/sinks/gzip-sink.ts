import { joinBytes } from '../bytes.js';
import { builtinModule } from '../runtime.js';
import type { Sink } from './sink.js';

/** The parts of node:zlib that are used. `CompressionStream` will not do, because it cannot be flushed. */
export interface Zlib {
  deflateRawSync(bytes: Uint8Array, options: { finishFlush: number; dictionary?: Uint8Array }): Uint8Array;
  crc32(bytes: Uint8Array, previous: number): number;
}

const Z_SYNC_FLUSH = 2;

/** How far back deflate can refer (RFC 1951, section 3.2.5). */
const WINDOW_BYTES = 32_768;

/** The time to load earlier bytes grows with their number, so a small write refers to fewer of them. */
const SMALL_WINDOW_BYTES = 4096;

/** RFC 1952, section 2.3: the magic number and the method. It has no flags and no time, and names no system. */
const HEADER = [0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255];

/** An empty deflate block that is marked as the last. */
const LAST_BLOCK = [3, 0];

/** The runtime's zlib, if it has one that can flush. */
export function findZlib(): Zlib | undefined {
  try {
    const zlib = builtinModule<Zlib>('node:zlib');
    // A flush ends with an empty stored block, whose last bytes are ff ff. Some imitations throw, or ignore the option.
    const flushed = zlib?.deflateRawSync(new Uint8Array(1), { finishFlush: Z_SYNC_FLUSH });
    return flushed?.at(-1) === 0xff && zlib?.crc32(new Uint8Array(1), 0) ? zlib : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Gzips what is written to another sink. Each write is compressed and flushed by itself, with the bytes before it as
 * its dictionary, so no chunk waits for a later one. Between writes it holds those bytes and no compressor, which would
 * take eight times as much. Only `end` writes gzip's trailer, so a body that was aborted cannot pass for a whole one.
 */
export class GzipSink implements Sink {
  readonly #sink: Sink;
  readonly #zlib: Zlib;
  /** The last bytes that were written. It is `undefined` until the header has been sent. */
  #window: Uint8Array | undefined;
  #checksum = 0;
  #size = 0;

  constructor(sink: Sink, zlib: Zlib) {
    this.#sink = sink;
    this.#zlib = zlib;
  }

  write(bytes: Uint8Array, isTimed: boolean): boolean {
    const pieces: Uint8Array[] = this.#window ? [] : [Uint8Array.from(HEADER)];
    this.#window ??= new Uint8Array();
    if (bytes.length > 0) {
      const dictionary = this.#window.subarray(-Math.max(SMALL_WINDOW_BYTES, 8 * bytes.length));
      const options = dictionary.length > 0 ? { dictionary } : {};
      pieces.push(this.#zlib.deflateRawSync(bytes, { ...options, finishFlush: Z_SYNC_FLUSH }));
      this.#checksum = this.#zlib.crc32(bytes, this.#checksum);
      this.#size += bytes.length;
      const kept = this.#window.subarray(Math.max(0, this.#window.length + bytes.length - WINDOW_BYTES));
      this.#window = joinBytes([kept, bytes.subarray(-WINDOW_BYTES)]);
    }
    // This copies even one piece, which zlib gives as a view of a much larger buffer.
    return this.#sink.write(joinBytes(pieces), isTimed);
  }

  afterFlush(callback: () => void): void {
    this.#sink.afterFlush(callback);
  }

  end(callback: () => void): void {
    const trailer = new DataView(new ArrayBuffer(8));
    trailer.setUint32(0, this.#checksum, true);
    trailer.setUint32(4, this.#size, true);
    this.#sink.write(Uint8Array.of(...LAST_BLOCK, ...new Uint8Array(trailer.buffer)), false);
    this.#sink.end(callback);
  }

  abort(reason: unknown): void {
    this.#sink.abort(reason);
  }
}
