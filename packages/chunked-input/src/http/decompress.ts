import { builtinModule } from '../core/runtime.js';
import { type ByteSource, iteratorSource } from '../pump/byte-source.js';
import { gunzip } from './gunzip.js';
import { Intake, inflate, type Zlib } from './inflate.js';

const GZIP_MAGIC = 0x1f;

/** The source with one content coding undone, or `undefined` if this runtime cannot do that. */
export function decompress(source: ByteSource, coding: string): ByteSource | undefined {
  if (coding === 'identity') return source;
  const zlib = builtinModule<Zlib>('node:zlib');
  const isDeflate = /^((x-)?gzip|deflate)$/.test(coding);
  const create = isDeflate
    ? zlib?.createInflate
    : coding === 'br'
      ? zlib?.createBrotliDecompress
      : coding === 'zstd' && zlib?.createZstdDecompress;
  if (!zlib || !create) return undefined;

  const output = iteratorSource(
    (async function* () {
      const intake = new Intake(source);
      // A reply with no body, such as a 204, may still name a coding.
      for (let first = await intake.peek(); first !== undefined; first = await intake.peek()) {
        // Servers mix up gzip and deflate.
        yield* isDeflate && first === GZIP_MAGIC ? gunzip(intake, zlib) : inflate(intake, create());
        // Only zstd has further frames, and Node's decoder stops after each.
        if (coding !== 'zstd') return;
      }
    })(),
  );
  return {
    read: output.read,
    // The compressed data may end before the source does.
    cancel() {
      source.cancel();
      output.cancel();
    },
  };
}
