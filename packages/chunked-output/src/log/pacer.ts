import { afterThisTurn } from '../runtime.js';

/** Encoding and writing this much takes a few milliseconds. */
const BYTES_PER_TURN = 1_048_576;

/** Less than this is a live event, which must not wait behind replays. */
const SMALLEST_PACED_BYTES = 4096;

/** Starting an output takes about as long as sending this much. */
export const START_COST_BYTES = 16_384;

/**
 * Spreads work over turns of the event loop. One reply from a store can let thousands of subscribers go on, and if they
 * all did so at once, the process would answer nothing else meanwhile.
 */
export class Pacer {
  readonly #waiting: { readonly bytes: number; readonly resolve: () => void }[] = [];
  #spentBytes = 0;

  /** Gives a promise if work of this size must wait for a later turn. */
  admit(bytes: number): Promise<void> | undefined {
    if (bytes < SMALLEST_PACED_BYTES) return undefined;
    if (this.#spentBytes >= BYTES_PER_TURN) return new Promise((resolve) => this.#waiting.push({ bytes, resolve }));
    this.#spend(bytes);
    return undefined;
  }

  #spend(bytes: number): void {
    if (this.#spentBytes === 0) afterThisTurn(() => this.#startTurn());
    this.#spentBytes += bytes;
  }

  #startTurn(): void {
    this.#spentBytes = 0;
    let count = 0;
    for (const { bytes, resolve } of this.#waiting) {
      if (this.#spentBytes >= BYTES_PER_TURN) break;
      this.#spend(bytes);
      resolve();
      count++;
    }
    this.#waiting.splice(0, count);
  }
}
