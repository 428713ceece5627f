import { ignore } from '../pump/byte-source.js';
import type { CompressedInput } from './compressed-input.js';
import { WORK_TO_START } from './decompression-limits.js';
import { type NodeStream, nodeStreamSource } from './node-stream.js';

/** One of node:zlib's decompressors. */
export interface Inflater extends NodeStream {
  write(bytes: Uint8Array, done: (error: unknown) => void): unknown;
  end(): unknown;
  /** How many bytes of input it has consumed. */
  readonly bytesWritten: number;
}

/** Finds the end of compressed data, for a decompressor that cannot be trusted to. */
export interface EndFinder {
  readonly hasEnded: boolean;
  /** Takes the next bytes, and says how many of them come before the end. */
  scan(bytes: Uint8Array): number;
}

/** A `DecompressionStream` holds all the output of one write, which may be a thousand times as large. */
const MAX_WEB_WRITE_BYTES = 16_384;

/** Decompresses one stream with node:zlib. Any bytes after its end stay in `input`. */
export async function* inflate(
  input: CompressedInput,
  inflater: Inflater,
  end?: EndFinder,
): AsyncGenerator<Uint8Array> {
  const output = nodeStreamSource(inflater);
  let failure: unknown;
  // A write calls back only when there is room for more output. That gives us backpressure on the source.
  const feed = async (): Promise<void> => {
    try {
      input.meter.addWork(WORK_TO_START);
      while (!end?.hasEnded && (await input.hasMore())) {
        const piece = input.bytes.subarray(0, end?.scan(input.bytes));
        const before = inflater.bytesWritten;
        if (await new Promise((resolve) => inflater.write(piece, resolve))) return;
        const consumed = end ? piece.length : inflater.bytesWritten - before;
        input.skip(consumed);
        input.meter.addWork(consumed);
        if (consumed < piece.length) break;
      }
    } catch (error) {
      failure = error;
    }
    // End it after a failure too, so that all the output before the failure is delivered first.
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

/** Decompresses all of `input` where there is no node:zlib. Browsers fail at any bytes after the first stream. */
export async function* inflateOnWeb(input: CompressedInput, stream: DecompressionStream): AsyncGenerator<Uint8Array> {
  const output = stream.readable.getReader();
  const writer = stream.writable.getWriter();
  let failure: unknown;
  const feed = async (): Promise<void> => {
    try {
      while (await input.hasMore()) {
        const piece = new Uint8Array(input.bytes.subarray(0, MAX_WEB_WRITE_BYTES));
        input.skip(piece.length);
        input.meter.addWork(piece.length);
        await writer.write(piece);
      }
    } catch (error) {
      failure = error;
    }
    // A stream that fails drops the output that it still holds. A write waits until that has been taken.
    await writer.write(new Uint8Array(0));
    await writer.close();
  };
  feed().catch(ignore);
  try {
    for (let piece = await output.read(); !piece.done; piece = await output.read()) yield piece.value;
  } catch (error) {
    failure ??= error;
  } finally {
    output.cancel().catch(ignore);
  }
  if (failure) throw failure;
}
