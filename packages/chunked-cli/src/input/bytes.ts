import {
  ChunkedInput,
  ChunkedInputError,
  type ChunkParser,
  type ChunkSource,
  type ReadOptions,
} from '@x/chunked-input';

/** A detector returns this while the first bytes could still be several things. */
export const NEED_MORE_BYTES: unique symbol = Symbol('need more bytes');

/** Detection gives up after this many bytes. Only a stream that starts with blank lines gets so far. */
const MAX_HEAD_BYTES = 65_536;

const PASS_THROUGH_PARSER: ChunkParser = {
  open: (pending) => () => (pending.length > 0 ? pending.chunk(0, pending.length) : undefined),
};

/** The options that apply to a source's bytes, whatever their format. */
export type ByteOptions = Pick<ReadOptions, 'decompress' | 'idleTimeoutMs' | 'signal'>;

/** A source's bytes. The library checks a response's status and undoes its Content-Encoding on the way. */
export function openBytes(source: ChunkSource, options: ByteOptions): ChunkedInput<Uint8Array> {
  const maxChunkBytes = Number.POSITIVE_INFINITY;
  return new ChunkedInput(source, {
    ...options,
    parser: PASS_THROUGH_PARSER,
    contentType: 'application/octet-stream',
    maxChunkBytes,
  });
}

/**
 * Reads just enough for `detect` to decide. It returns the result, and a stream that starts again from the first byte.
 * The result is `undefined` if the stream ends before that.
 */
export async function peek<Result>(
  bytes: AsyncIterable<Uint8Array>,
  detect: (head: Buffer) => Result | typeof NEED_MORE_BYTES,
): Promise<[result: Result | undefined, bytes: AsyncIterable<Uint8Array>]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  let result: Result | typeof NEED_MORE_BYTES = NEED_MORE_BYTES;
  try {
    while (result === NEED_MORE_BYTES && head.length < MAX_HEAD_BYTES) {
      const { done, value } = await iterator.next();
      if (done) break;
      head = Buffer.concat([head, value]);
      result = detect(head);
    }
  } catch (cause) {
    // No chunk is whole yet, so nothing is lost. Going on would only report that the format is unknown.
    if (cause instanceof ChunkedInputError) throw cause;
    throw new ChunkedInputError('SOURCE', `The source failed: ${(cause as Error).message}`, { cause });
  }

  async function* replay(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length > 0) yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } catch (error) {
      // Unwrap the cause. The next reader wraps it in a SOURCE error again, with the right chunk's position.
      throw error instanceof ChunkedInputError && error.code === 'SOURCE' ? (error.cause ?? error) : error;
    }
  }
  return [result === NEED_MORE_BYTES ? undefined : result, replay()];
}
