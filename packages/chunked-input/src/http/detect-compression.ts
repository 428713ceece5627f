import { type ByteSource, type ReadResult, toBytes } from '../pump/byte-source.js';
import { SourceFault } from '../pump/source-fault.js';
import { decompress } from './decompress.js';
import type { DecompressionLimits } from './decompression-limits.js';
import { GZIP_MAGIC } from './gunzip.js';

/** The first bytes of each kind of file. The last is a skippable zstd frame, which pzstd writes first. */
const MAGIC_NUMBERS: readonly (readonly [coding: string, magic: readonly number[]])[] = [
  ['gzip', GZIP_MAGIC],
  ['zstd', [0x28, 0xb5, 0x2f, 0xfd]],
  ['zstd', [0x50, 0x2a, 0x4d, 0x18]],
];
const LONGEST_MAGIC = 4;

/** Wraps a source to undo gzip or zstd if its first bytes show either. Other data passes as it is. */
export function decompressIfCompressed(source: ByteSource, limits: DecompressionLimits): ByteSource {
  let plain: ByteSource | undefined;
  const readFirst = async (): Promise<ReadResult> => {
    const { coding, reads } = await detect(source);
    const whole: ByteSource = {
      read: () => reads.shift() ?? source.read(),
      cancel: (hasEnded) => source.cancel(hasEnded),
    };
    plain = coding ? decompress(whole, coding, limits) : whole;
    if (plain) return plain.read();
    throw new SourceFault('UNSUPPORTED', `The body is compressed with ${coding}, which this runtime cannot undo`);
  };
  return {
    read: () => plain?.read() ?? readFirst(),
    cancel: (hasEnded) => (plain ?? source).cancel(hasEnded),
  };
}

/** Reads only for as long as the bytes could be the start of a magic number. It gives those reads, to be made again. */
async function detect(source: ByteSource): Promise<{ coding?: string; reads: Promise<ReadResult>[] }> {
  const reads: Promise<ReadResult>[] = [];
  let start: number[] = [];
  for (;;) {
    const read = source.read();
    // If the read fails, the reader meets that failure again, after the bytes before it.
    const result = await read.catch(() => undefined);
    const bytes = result?.done ? undefined : toBytes(result?.value);
    if (bytes === undefined) return { reads: [...reads, read] };
    start = [...start, ...bytes.subarray(0, LONGEST_MAGIC)];
    const match = MAGIC_NUMBERS.find(([, magic]) => magic.every((byte, i) => i >= start.length || byte === start[i]));
    if (match === undefined) return { reads: [...reads, read] };
    const [coding, magic] = match;
    if (start.length >= magic.length) return { coding, reads: [...reads, read] };
    // The source may fill the same array again.
    if (bytes.length > 0) reads.push(Promise.resolve({ value: new Uint8Array(bytes) }));
  }
}
