import type { ReadBuffer } from '../core/read-buffer.js';
import type { DelimiterSuffixes } from '../core/scanner.js';
import type { Framer } from '../framing/framer.js';
import type { Checkpoint, FormatId } from './checkpoint.js';

/** What a checkpoint says about the body. A field that does not apply may be `undefined` here. */
export type Place = Omit<Checkpoint, 'version' | keyof FormatId>;

/**
 * Remembers the place after the last chunk that was delivered. The reader may be further on, as when it has skipped a
 * comment or waits for a schema. `record` runs for many chunks, so it only copies a few fields.
 */
export class PlaceRecorder {
  readonly #buffer: ReadBuffer;
  readonly #framer: Framer;
  #index = 0;
  #line = 0;
  #delimiterSuffixes: DelimiterSuffixes | undefined;
  #lastEventId: string | undefined;
  #retry: number | undefined;
  #canStartThere = false;
  #isClosedByEnd = false;

  constructor(buffer: ReadBuffer, framer: Framer) {
    this.#buffer = buffer;
    this.#framer = framer;
  }

  /** Call this when the buffer and the scanner stand right after a chunk that was delivered. */
  record(): void {
    const buffer = this.#buffer;
    const framer = this.#framer;
    buffer.mark(buffer.offset);
    this.#index = buffer.index;
    this.#line = framer.nextLine;
    this.#delimiterSuffixes = framer.pendingDelimiter();
    this.#lastEventId = buffer.state.lastEventId;
    this.#retry = buffer.state.retry;
    this.#canStartThere = framer.canStartMidBody;
    // The source's end is read only when the bytes so far hold no whole chunk.
    this.#isClosedByEnd = buffer.ended && buffer.length === 0;
  }

  /** `undefined` until a chunk has been delivered. */
  place(): Place | undefined {
    if (this.#index === 0) return undefined;
    const buffer = this.#buffer;
    return {
      offset: buffer.markedOffset,
      index: this.#index,
      hash: buffer.hashBeforeMark(),
      skip: this.#canStartThere ? 'bytes' : 'chunks',
      line: this.#line || undefined,
      charset: buffer.isText ? buffer.charset : undefined,
      isCharsetKnown: (buffer.isText && buffer.knownCharset !== undefined) || undefined,
      delimiterSuffixes: this.#delimiterSuffixes?.map((suffix) => Array.from(suffix)),
      lastEventId: this.#lastEventId || undefined,
      // A server can send more digits than a number holds, and JSON has no `Infinity`.
      retry: this.#retry && Math.min(this.#retry, Number.MAX_VALUE),
      isClosedByEnd: this.#isClosedByEnd || undefined,
    };
  }
}
