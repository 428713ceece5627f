import type { Failure } from './member.js';

/** Whether a source has given its first chunk or ended, or has failed before that. `ready()` waits for this. */
export class FirstChunk {
  #outcome: 'pending' | 'ready' | Failure = 'pending';
  #promise: Promise<void> | undefined;
  #onSettled: (() => void) | undefined;

  /** Whether somebody has called `wait`, and has no answer yet. */
  get isAwaited(): boolean {
    return this.#outcome === 'pending' && this.#promise !== undefined;
  }

  /** Only the first call counts. */
  settle(failure?: Failure): void {
    if (this.#outcome !== 'pending') return;
    this.#outcome = failure ?? 'ready';
    this.#onSettled?.();
  }

  wait(): Promise<void> {
    if (!this.#promise) {
      this.#promise = new Promise((resolve, reject) => {
        this.#onSettled = () => (typeof this.#outcome === 'object' ? reject(this.#outcome.reason) : resolve());
      });
      if (this.#outcome !== 'pending') this.#onSettled?.();
      // If the caller ignores the promise, a failed source must not end the process as an unhandled rejection.
      this.#promise.catch(() => {});
    }
    return this.#promise;
  }
}
