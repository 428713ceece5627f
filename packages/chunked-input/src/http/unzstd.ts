import { type CompressedInput, unexpectedEnd } from './compressed-input.js';
import { type EndFinder, type Inflater, inflate } from './inflate.js';

const FRAME_MAGIC = 0xfd2fb528;
/** The 16 magic numbers of skippable frames, without their last four bits. */
const SKIPPABLE_MAGIC = 0x184d2a5;
const RLE_BLOCK = 1;

/**
 * Decompresses each frame of a zstd stream (RFC 8878). We find where the frames end ourselves, because the decoders of
 * Deno and of some versions of Node, such as 24.16, give no error for a frame that is cut.
 */
export async function* unzstd(input: CompressedInput, createDecoder: () => Inflater): AsyncGenerator<Uint8Array> {
  while (await input.hasMore()) {
    const frame = new FrameEnd();
    yield* inflate(input, createDecoder(), frame);
    if (!frame.hasEnded) throw unexpectedEnd();
  }
}

/** The next field of a frame: how many bytes to skip before it, and its own size. */
interface Field {
  readonly skip: number;
  readonly size: number;
}

/** Follows the sizes in one frame and its blocks (section 3.1). The decoder checks everything else. */
class FrameEnd implements EndFinder {
  readonly #fields = fieldsOfFrame();
  #field = this.#fields.next().value;
  /** How many bytes of the current field have come, including the skipped ones, and its little-endian value so far. */
  #count = 0;
  #value = 0;

  get hasEnded(): boolean {
    return this.#field === undefined;
  }

  scan(bytes: Uint8Array): number {
    let at = 0;
    while (this.#field !== undefined) {
      const { skip, size } = this.#field;
      if (this.#count === skip + size) {
        this.#field = this.#fields.next(this.#value).value;
        this.#count = this.#value = 0;
      } else if (at === bytes.length) break;
      else if (this.#count < skip) {
        const skipped = Math.min(skip - this.#count, bytes.length - at);
        this.#count += skipped;
        at += skipped;
      } else this.#value += (bytes[at++] as number) * 256 ** (this.#count++ - skip);
    }
    return at;
  }
}

/** Yields each field in turn, and is given its value. */
function* fieldsOfFrame(): Generator<Field, undefined, number> {
  const magic = yield { skip: 0, size: 4 };
  if (magic >>> 4 === SKIPPABLE_MAGIC) {
    const contentBytes = yield { skip: 0, size: 4 };
    yield { skip: contentBytes, size: 0 };
    return;
  }
  // Other data has no end that we could find. The decoder refuses it.
  if (magic !== FRAME_MAGIC) yield { skip: Number.POSITIVE_INFINITY, size: 0 };
  const descriptor = yield { skip: 0, size: 1 };
  let skip = restOfHeaderBytes(descriptor);
  for (let isLast = false; !isLast; ) {
    const block: number = yield { skip, size: 3 };
    isLast = (block & 1) === 1;
    skip = ((block >> 1) & 3) === RLE_BLOCK ? 1 : block >> 3;
  }
  const checksumBytes = descriptor & 4 ? 4 : 0;
  yield { skip: skip + checksumBytes, size: 0 };
}

function restOfHeaderBytes(descriptor: number): number {
  const singleSegment = (descriptor >> 5) & 1;
  const windowBytes = 1 - singleSegment;
  const dictionaryIdBytes = [0, 1, 2, 4][descriptor & 3] as number;
  const contentSizeBytes = [singleSegment, 2, 4, 8][descriptor >> 6] as number;
  return windowBytes + dictionaryIdBytes + contentSizeBytes;
}
