import { builtinModule } from '../runtime.js';
import { type ByteSource, ignore } from './byte-source.js';
import { type NodeStream, nodeStreamSource } from './node-stream.js';

interface Inflater extends NodeStream {
  write(bytes: unknown, done: (error: unknown) => void): unknown;
  end(): unknown;
}

const ZLIB_FACTORIES = new Map([
  ['gzip', 'createUnzip'],
  ['x-gzip', 'createUnzip'],
  ['deflate', 'createUnzip'],
  ['br', 'createBrotliDecompress'],
  ['zstd', 'createZstdDecompress'],
]);

/** The source with one content coding undone, or `undefined` if this runtime cannot do that. */
export function decompress(source: ByteSource, coding: string): ByteSource | undefined {
  const zlib = builtinModule<Record<string, (() => Inflater) | undefined>>('node:zlib');
  const inflater = zlib?.[ZLIB_FACTORIES.get(coding) ?? '']?.();
  if (!inflater) return undefined;

  const output = nodeStreamSource(inflater);
  let failure: unknown;
  let isFeeding = false;
  let isEmpty = true;
  // A write calls back only when its output has room, which holds the source back.
  const feed = async (): Promise<void> => {
    try {
      for (let piece = await source.read(); !piece.done; piece = await source.read()) {
        isEmpty &&= (piece.value as Uint8Array).length === 0;
        if (await new Promise((resolve) => inflater.write(piece.value, resolve))) return;
      }
    } catch (error) {
      failure = error;
    }
    // Even after a failure, so that all the text before it comes out first.
    inflater.end();
  };
  return {
    async read() {
      if (!isFeeding) feed().catch(ignore);
      isFeeding = true;
      const piece = await output.read().catch((error: unknown) => {
        // A reply with no body, such as a 204, may still name a coding.
        if (!isEmpty) failure ??= error;
        return { done: true };
      });
      if (!piece.done) return piece;
      // The compressed data may end before the source does.
      source.cancel();
      if (failure) throw failure;
      return piece;
    },
    cancel() {
      source.cancel();
      output.cancel();
    },
  };
}
