import { ChunkedInputError, reasonOf } from '../core/error.js';
import { type ChunkProvider, isEnd, isWait, WAIT } from './chunk-provider.js';

/** A read that waits for its chunk. The waiters form a linked list. */
interface Waiter {
  readonly resolve: (result: unknown) => void;
  readonly reject: (error: unknown) => void;
  /** It is part of a loop: it gets an `IteratorResult`, and a closed input ends it without an error. */
  readonly isIterating: boolean;
  next: Waiter | undefined;
}

/** Tells a waiter how the input ended. */
type Ending = (waiter: Waiter) => void;

const reportEnd: Ending = ({ resolve, isIterating }) =>
  resolve(isIterating ? { value: undefined, done: true } : undefined);

/** Serves reads in the order they were made, and reports how the input ended exactly once. */
export class ReadQueue {
  isClosed = false;
  readonly #provider: ChunkProvider;
  readonly #signal: AbortSignal | undefined;
  readonly #onStop: ((reason: unknown) => void) | undefined;
  #first: Waiter | undefined;
  #last: Waiter | undefined;
  /** How the input ended. It is cleared once a read has been told, and later reads get `CLOSED`. */
  #ending: Ending | undefined;

  /** `onStop` is called once, with the reason if the input failed. */
  constructor(provider: ChunkProvider, signal?: AbortSignal, onStop?: (reason: unknown) => void) {
    this.#onStop = onStop;
    this.#provider = provider;
    this.#signal = signal;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener('abort', this.#abort);
  }

  /** The next chunk, if it has arrived and no earlier read waits for it. Otherwise `WAIT`, after which call `wait`. */
  take(): unknown {
    return this.#first !== undefined || this.isClosed ? WAIT : this.#takeFromProvider();
  }

  wait(isIterating: boolean): Promise<unknown> {
    return new Promise((resolve, reject) => this.enqueue(resolve, reject, isIterating));
  }

  /** The same as `wait`, with callbacks in place of the promise. */
  enqueue(resolve: Waiter['resolve'], reject: Waiter['reject'], isIterating: boolean): Waiter {
    const waiter: Waiter = { resolve, reject, isIterating, next: undefined };
    const last = this.#last;
    if (this.isClosed) this.#answerClosed(waiter);
    else if (last !== undefined) this.#last = last.next = waiter;
    else {
      this.#first = this.#last = waiter;
      this.#provider.fill(this.#serve);
    }
    return waiter;
  }

  /** Takes back a read that is still waiting. The bytes that it has asked for stay in the buffer, for the next read. */
  withdraw(waiter: Waiter): void {
    let previous: Waiter | undefined;
    for (let each = this.#first; each !== waiter; each = each.next) {
      if (each === undefined) return;
      previous = each;
    }
    if (previous === undefined) this.#first = waiter.next;
    else previous.next = waiter.next;
    if (this.#last === waiter) this.#last = previous;
  }

  /** Makes a waiting read look at the buffer again, after a change of parser. */
  rescan(): void {
    this.#provider.rescan?.();
  }

  close(): void {
    this.#stop(this.#first && reportEnd);
  }

  /** The read that is waiting, or else the next, rejects with this. */
  fail(error: unknown): void {
    this.#stop(({ reject }) => reject(error), error);
  }

  readonly #abort = (): void => this.fail(reasonOf(this.#signal as AbortSignal));

  readonly #serve = (): void => {
    while (this.#first !== undefined) {
      const chunk = this.#takeFromProvider();
      if (this.isClosed) return;
      if (isWait(chunk)) {
        this.#provider.fill(this.#serve);
        return;
      }
      const { resolve, isIterating, next } = this.#first;
      this.#first = next;
      if (next === undefined) this.#last = undefined;
      resolve(isIterating ? { value: chunk, done: false } : chunk);
      // If `resolve` made a new read, that found the queue empty, and has already called `fill` itself.
      if (next === undefined) return;
    }
  };

  #takeFromProvider(): unknown {
    const isQueued = this.#first !== undefined;
    try {
      const chunk = this.#provider.take();
      // A callback of the caller's may have closed the input meanwhile.
      if (!isEnd(chunk) && !this.isClosed) return chunk;
      this.#stop(reportEnd);
    } catch (error) {
      this.fail(error);
    }
    // If a callback closed the input during this very read, the read must report the end, and not `CLOSED`.
    if (!isQueued) this.#ending ??= reportEnd;
    return WAIT;
  }

  #stop(ending: Ending | undefined, reason?: unknown): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.#ending = ending;
    this.#signal?.removeEventListener('abort', this.#abort);
    this.#onStop?.(reason);
    this.#provider.cancel();
    for (let waiter = this.#first; waiter !== undefined; waiter = waiter.next) this.#answerClosed(waiter);
    this.#first = this.#last = undefined;
  }

  #answerClosed(waiter: Waiter): void {
    const ending = this.#ending ?? (waiter.isIterating ? reportEnd : undefined);
    this.#ending = undefined;
    if (ending) ending(waiter);
    else waiter.reject(new ChunkedInputError('CLOSED', 'The input is closed'));
  }
}
