import { encodeUtf8 } from '../core/utf8.js';
import { type ByteSource, toBytes } from '../pump/byte-source.js';
import { type NodeStream, nodeStreamSource } from './node-stream.js';

interface Inflater extends NodeStream {
  write(bytes: Uint8Array, done: (error: unknown) => void): unknown;
  end(): unknown;
  /** How much of its input it has used. */
  readonly bytesWritten: number;
}

/** What we use of node:zlib. */
export interface Zlib {
  readonly createInflate: () => Inflater;
  readonly createInflateRaw: () => Inflater;
  readonly createBrotliDecompress: () => Inflater;
  readonly createZstdDecompress?: () => Inflater;
  crc32(bytes: Uint8Array, value: number): number;
}

/** Compressed bytes, of which a decompressor takes only its own. */
export class Intake {
  /** What is left of the last read. */
  bytes: Uint8Array = new Uint8Array(0);
  readonly #source: ByteSource;

  constructor(source: ByteSource) {
    this.#source = source;
  }

  /** The next byte, which is then in `bytes`, or `undefined` at the end. */
  async peek(): Promise<number | undefined> {
    while (this.bytes.length === 0) {
      const { done, value } = await this.#source.read();
      if (done) return undefined;
      this.bytes = toBytes(value) ?? encodeUtf8(String(value));
    }
    return this.bytes[0];
  }

  skip(count: number): void {
    this.bytes = this.bytes.subarray(count);
  }
}

/** Gives one compressed stream's output, and leaves what follows it in the intake. */
export async function* inflate(intake: Intake, inflater: Inflater): AsyncGenerator<Uint8Array> {
  const output = nodeStreamSource(inflater);
  let failure: unknown;
  // A write calls back only when its output has room, which holds the source back.
  const feed = async (): Promise<void> => {
    try {
      while ((await intake.peek()) !== undefined) {
        const before = inflater.bytesWritten;
        if (await new Promise((resolve) => inflater.write(intake.bytes, resolve))) return;
        intake.skip(inflater.bytesWritten - before);
        if (intake.bytes.length > 0) break;
      }
    } catch (error) {
      failure = error;
    }
    // Even after a failure, so that all the text before it comes out first.
    inflater.end();
  };
  const feeding = feed();
  try {
    for (let piece = await output.read(); !piece.done; piece = await output.read()) yield piece.value as Uint8Array;
    await feeding;
  } catch (error) {
    failure ??= error;
  } finally {
    output.cancel();
  }
  if (failure) throw failure;
}
