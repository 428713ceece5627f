import type { Pending } from '../core/pending.js';
import type { Preview, Span } from '../core/span.js';
import type { Framer } from './framer.js';

const NO_CHUNKS: readonly unknown[] = [];
/** With fewer bytes in hand, a preview saves less than it costs. */
const LEAST_BYTES = 64;

/**
 * Hands out the chunks of a scanner's previews. A preview is only a faster way to the same results: whenever the exact
 * place matters, it is dropped, and the scanner goes over the chunks that were taken.
 */
export class Previews {
  readonly #pending: Pending;
  readonly #framer: Framer;
  #preview: Preview | undefined;
  #chunks = NO_CHUNKS;
  #taken = 0;
  #isAllowed = false;
  /** The end of the bytes when a preview was last dropped. To make none before more have come keeps the time linear. */
  #droppedAt = 0;

  constructor(pending: Pending, framer: Framer) {
    this.#pending = pending;
    this.#framer = framer;
  }

  /** A span has just been consumed, so the scanner stands between chunks. */
  allow(): void {
    this.#isAllowed = true;
  }

  hasNext(): boolean {
    return this.#taken < this.#chunks.length || this.#renew();
  }

  next(): unknown {
    return this.#chunks[this.#taken++];
  }

  /** Brings the window and the scanner up to the last chunk taken. */
  stop(): void {
    const pending = this.#pending;
    if (this.#preview === undefined) return;
    this.#droppedAt = pending.offset + pending.length;
    for (let i = 0; i < this.#taken; i++) pending.skip((this.#framer.next() as Span).next);
    this.#forget();
  }

  #renew(): boolean {
    const pending = this.#pending;
    if (this.#preview !== undefined) {
      this.#preview.pass();
      this.#forget();
    }
    if (!this.#isAllowed) return false;
    this.#isAllowed = false;
    if (pending.length < LEAST_BYTES || pending.offset + pending.length === this.#droppedAt) return false;
    const preview = this.#framer.preview();
    if (!preview?.chunks.length) return false;
    this.#preview = preview;
    this.#chunks = preview.chunks;
    return true;
  }

  #forget(): void {
    this.#pending.index += this.#taken;
    this.#pending.delivered += this.#taken;
    this.#preview = undefined;
    this.#chunks = NO_CHUNKS;
    this.#taken = 0;
  }
}
