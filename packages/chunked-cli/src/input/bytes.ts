import { ChunkedInput, ChunkedInputError, type ChunkParser, type ChunkSource } from '@x/chunked-input';

/** The verdict on first bytes that could still be several things. */
export const TOO_SOON: unique symbol = Symbol('too soon');

/** Only blank lines leave a verdict open for this long. */
const MAX_HEAD_BYTES = 65_536;

const eachRead: ChunkParser = {
  open: (pending) => () => (pending.length > 0 ? pending.chunk(0, pending.length) : undefined),
};

/** A source's bytes. The library checks a response's status and undoes its Content-Encoding on the way. */
export function openBytes(source: ChunkSource): ChunkedInput<Uint8Array> {
  const maxChunkBytes = Number.POSITIVE_INFINITY;
  return new ChunkedInput(source, { parser: eachRead, contentType: 'application/octet-stream', maxChunkBytes });
}

/**
 * Reads only until `judge` has a verdict, and gives it with all the bytes, from the first. There is no verdict if the
 * bytes end or fail before that.
 */
export async function peek<Verdict>(
  bytes: AsyncIterable<Uint8Array>,
  judge: (head: Buffer) => Verdict | typeof TOO_SOON,
): Promise<[verdict: Verdict | undefined, bytes: AsyncIterable<Uint8Array>]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  let verdict: Verdict | typeof TOO_SOON = TOO_SOON;
  let failure: unknown;
  try {
    while (verdict === TOO_SOON && head.length < MAX_HEAD_BYTES) {
      const { done, value } = await iterator.next();
      if (done) break;
      head = Buffer.concat([head, value]);
      verdict = judge(head);
    }
  } catch (error) {
    // A refusal, such as a bad status, is no fault of the bytes.
    if (error instanceof ChunkedInputError && error.code !== 'SOURCE') throw error;
    failure = error;
  }

  async function* again(): AsyncGenerator<Uint8Array> {
    try {
      if (head.length > 0) yield head;
      if (failure) throw failure;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } catch (error) {
      // The reader of these bytes says again that the source failed, and knows at which chunk.
      throw error instanceof ChunkedInputError ? (error.cause ?? error) : error;
    }
  }
  return [verdict === TOO_SOON ? undefined : verdict, again()];
}
