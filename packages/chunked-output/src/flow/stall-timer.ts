import { afterThisTurn, LONGEST_TIMEOUT_MS } from '../runtime.js';

/** Enforces `sendTimeoutMs`. It runs while there is something to send and the client does not take it. */
export class StallTimer {
  #limitMs: number | undefined;
  readonly #onStall: (reason: unknown) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(limitMs: number | undefined, onStall: (reason: unknown) => void) {
    this.#limitMs = limitMs;
    this.#onStall = onStall;
  }

  get hasLimit(): boolean {
    return !!this.#limitMs;
  }

  /** Has no effect if there is a limit already, or the timer was disabled. */
  setDefaultLimit(ms: number | undefined): void {
    this.#limitMs ??= ms;
  }

  /** Has no effect if the timer is running. */
  start(): void {
    const ms = this.#limitMs;
    if (!ms || ms > LONGEST_TIMEOUT_MS) return;
    this.#timer ??= setTimeout(() => {
      // If the event loop was blocked, timers run before the I/O that shows progress. So look again after that I/O.
      const timer = this.#timer;
      afterThisTurn(() => {
        if (timer !== this.#timer) return;
        this.#onStall(new DOMException(`The client took nothing for ${ms} ms`, 'TimeoutError'));
      });
    }, ms);
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Stops the timer for good. */
  disable(): void {
    this.#limitMs = 0;
    this.stop();
  }
}
