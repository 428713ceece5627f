export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Checks the result of a callback that must answer at once. A promise would count as `true` whatever it resolved to,
 * so it is a `TypeError`. Its rejection is caught, or else that would crash the process as well.
 */
export function checkNotAsync<Result>(name: string, result: Result): Result {
  if (!isThenable(result)) return result;
  Promise.resolve(result).catch(() => {});
  throw new TypeError(`${name} must not be async`);
}

/** Waits for what a caller's callback gave, but no longer than until the signal aborts. */
export function untilAborted(result: unknown, signal: AbortSignal | undefined): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.addEventListener('abort', resolve);
    if (signal?.aborted) resolve(undefined);
    Promise.resolve(result)
      .then(resolve, reject)
      .then(() => signal?.removeEventListener('abort', resolve));
  });
}
