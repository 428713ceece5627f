import { LONGEST_TIMEOUT_MS } from '../runtime.js';

const LAST_WAIT_MS = 500;

/**
 * Settles as a store's `reply` does, but rejects if the time runs out or the signal aborts first. A connection that dies
 * silently gives no error, so only a timer can tell. It leaves no timer behind.
 */
export function withTimeout<T>(reply: Promise<T>, ms: number, signal?: AbortSignal): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    const cleanUp = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', onAbort);
    };
    const fail = (reason: unknown): void => {
      cleanUp();
      reject(reason);
    };
    const onAbort = (): void => fail(signal?.reason);
    // After the process was busy or suspended, a timer runs before the reply that is waiting is read. So the last part
    // of the wait is a second timer.
    let timer = startTimer(ms - LAST_WAIT_MS, () => {
      timer = startTimer(LAST_WAIT_MS, () => fail(new Error(`Redis did not answer within ${Math.round(ms)} ms`)));
    });
    signal?.addEventListener('abort', onAbort);
    if (signal?.aborted) onAbort();
    reply.then((value) => {
      cleanUp();
      resolve(value);
    }, fail);
  });
}

/** Waits for `work`, but for no longer than `ms`. It leaves no timer behind. */
export async function waitAtMost(ms: number, work: Promise<unknown>): Promise<void> {
  let timer: Timer | undefined;
  await Promise.race([work, new Promise<void>((resolve) => (timer = startTimer(ms, resolve)))]);
  clearTimeout(timer);
}

export type Timer = ReturnType<typeof setTimeout>;

/** Like `setTimeout`, which fires at once if it is given too long a delay. This waits as long as it can. */
export function startTimer(ms: number, task: () => void): Timer {
  return setTimeout(task, Math.min(Math.max(ms, 0), LONGEST_TIMEOUT_MS));
}
