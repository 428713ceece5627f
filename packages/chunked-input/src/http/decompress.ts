import { builtinModule } from '../core/runtime.js';
import { type ByteSource, iteratorSource } from '../pump/byte-source.js';
import { CompressedInput } from './compressed-input.js';
import type { DecompressionLimits } from './decompression-limits.js';
import { GZIP_MAGIC, gunzip } from './gunzip.js';
import { type Inflater, inflate, inflateOnWeb } from './inflate.js';
import { unzstd } from './unzstd.js';

/** What we use of node:zlib. */
interface Zlib {
  readonly createInflate: () => Inflater;
  readonly createInflateRaw: () => Inflater;
  readonly createBrotliDecompress: () => Inflater;
  readonly createZstdDecompress?: () => Inflater;
}

/** Decompresses an input whose first bytes have arrived. */
type Decoder = (input: CompressedInput) => AsyncIterable<Uint8Array>;

/** Wraps a source to decompress one content coding. It returns `undefined` if this runtime lacks that coding. */
export function decompress(source: ByteSource, coding: string, limits: DecompressionLimits): ByteSource | undefined {
  if (coding === 'identity') return source;
  const decode = decoderFor(coding);
  if (!decode) return undefined;
  const input = new CompressedInput(source, limits.addLayer());
  const output = iteratorSource(
    (async function* () {
      // A reply with no body, such as a 204, may still name a coding.
      if (await input.hasMore()) yield* decode(input);
    })(),
  );
  return {
    read: output.read,
    // Cancel the source too, because it may still be open after the compressed data has ended.
    cancel() {
      source.cancel();
      output.cancel();
    },
  };
}

function decoderFor(coding: string): Decoder | undefined {
  const zlib = builtinModule<Zlib>('node:zlib');
  if (/^((x-)?gzip|deflate)$/.test(coding)) return deflateDecoder(zlib);
  if (coding === 'br' && zlib) return (input) => inflate(input, zlib.createBrotliDecompress());
  const createZstd = zlib?.createZstdDecompress;
  if (coding === 'zstd' && createZstd) return (input) => unzstd(input, createZstd);
  return undefined;
}

function deflateDecoder(zlib: Zlib | undefined): Decoder | undefined {
  // Some servers label gzip as deflate, or the reverse, so the first byte decides.
  const isGzip = ({ bytes }: CompressedInput): boolean => bytes[0] === GZIP_MAGIC[0];
  if (zlib) {
    return (input) => (isGzip(input) ? gunzip(input, zlib.createInflateRaw) : inflate(input, zlib.createInflate()));
  }
  if (typeof DecompressionStream === 'undefined') return undefined;
  return (input) => inflateOnWeb(input, new DecompressionStream(isGzip(input) ? 'gzip' : 'deflate'));
}
