import { ChunkedInputError, changedError } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { Span } from '../core/scanner.js';
import type { Framer } from '../framing/framer.js';
import type { Checkpoint } from './checkpoint.js';

/**
 * Takes an input to its checkpoint's place, and checks that the bytes before that place are the same as they were.
 *
 * Most scanners can start at any chunk, so the bytes before the place are dropped unseen. Any other scanner must see
 * the body from its start, and the chunks that it finds before the place are dropped.
 */
export class Skipper {
  /** In `bytes` and `chunks`, that is what is being dropped. After `last`, the input has no more chunks. */
  state: 'bytes' | 'chunks' | 'arrived' | 'last';
  readonly #buffer: ReadBuffer;
  readonly #framer: Framer;
  readonly #checkpoint: Checkpoint;
  #isHashChecked = false;

  constructor(buffer: ReadBuffer, framer: Framer, checkpoint: Checkpoint) {
    this.#buffer = buffer;
    this.#framer = framer;
    this.#checkpoint = checkpoint;
    this.state = checkpoint.skip === 'chunks' ? 'chunks' : 'bytes';
    buffer.mark(checkpoint.offset);
    if (this.state === 'chunks') return;
    const { index, line = 0, charset, isCharsetKnown, delimiterSuffixes, lastEventId, retry } = checkpoint;
    buffer.countDelivered(index);
    Object.assign(buffer.state, { lastEventId, retry });
    if (charset !== undefined) buffer.startText(charset, isCharsetKnown ? charset : undefined);
    framer.startMidBody(line, delimiterSuffixes);
  }

  get #isBeforePlace(): boolean {
    return this.#buffer.index < this.#checkpoint.index;
  }

  /**
   * Goes as far as the bytes allow. While it drops chunks, it gives any span that is still to be decoded: a value for
   * `onSibling`, or the first span after the place.
   */
  advance(): Span | undefined {
    const span = this.state === 'chunks' ? this.#dropChunks() : undefined;
    if (this.state === 'bytes') this.#dropBytes();
    return span;
  }

  #dropBytes(): void {
    const buffer = this.#buffer;
    const { offset, isClosedByEnd, isLast } = this.#checkpoint;
    do buffer.skip(Math.max(Math.min(buffer.length, offset - buffer.offset), 0));
    while (buffer.length === 0 && buffer.refill());
    this.#checkBytes();
    if (!this.#isHashChecked && buffer.ended) throw this.#endedSooner();
    if (this.#isHashChecked && (buffer.ended || !isClosedByEnd)) this.state = isLast ? 'last' : 'arrived';
  }

  #dropChunks(): Span | undefined {
    const buffer = this.#buffer;
    const { offset, isLast } = this.#checkpoint;
    while (this.#isBeforePlace) {
      const span = this.#nextSpan();
      if (span === undefined && !buffer.ended && !buffer.isComplete) return undefined;
      if (span === undefined && buffer.offset + buffer.length < offset) throw this.#endedSooner();
      if (span === undefined || buffer.offset + span.end > offset) throw this.#changed('it has other chunks');
      if (span.receiver !== undefined) return span;
      buffer.skip(span.next);
      buffer.countSkipped();
    }
    // The place may be a few bytes on, if the reads of the first run had brought more of the delimiter.
    const span = isLast ? undefined : this.#nextSpan();
    if (span !== undefined) {
      if (buffer.offset + span.next <= offset) throw this.#changed('it has other chunks');
      this.state = 'arrived';
    } else if (isLast || buffer.ended || buffer.isComplete) this.state = 'bytes';
    return span;
  }

  #nextSpan(): Span | undefined {
    let span: Span | undefined;
    try {
      span = this.#framer.next();
    } catch (error) {
      this.#checkBytes();
      // The first run came through here without an error.
      const isNewFault = this.#isBeforePlace && error instanceof ChunkedInputError && error.code === 'MALFORMED';
      throw isNewFault ? this.#changed(`it is now malformed (${error.message})`) : error;
    }
    this.#checkBytes();
    return span;
  }

  /** Compares the bytes before the place, once they have arrived. */
  #checkBytes(): void {
    const buffer = this.#buffer;
    const { offset, hash, isClosedByEnd } = this.#checkpoint;
    const arrived = buffer.offset + buffer.length;
    if (arrived < offset) return;
    if (!this.#isHashChecked && buffer.hashBeforeMark() !== hash) throw this.#changed('it has other bytes');
    this.#isHashChecked = true;
    if (isClosedByEnd && arrived > offset) throw this.#changed('it no longer ends');
  }

  #changed(how: string): ChunkedInputError {
    const { index, offset } = this.#checkpoint;
    return Object.assign(changedError(`${how} at the checkpoint's place, byte ${offset}`), { index, offset });
  }

  #endedSooner(): ChunkedInputError {
    const reason = `The stream ended before the checkpoint's place, which is byte ${this.#checkpoint.offset}`;
    return this.#buffer.error('TRUNCATED', reason, 0, 0);
  }
}
