/**
 * Waits for `delayMs`, or until the signal aborts. In a browser, it ends sooner when the network or the user comes back,
 * as another try is then likely to work. Even so it lasts at least `leastMs`.
 */
export function waitToRetry(delayMs: number, leastMs: number, signal: AbortSignal): Promise<void> {
  const { document, addEventListener, removeEventListener } = globalThis as Partial<typeof globalThis>;
  const earliest = Date.now() + Math.min(leastMs, delayMs);
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', finish);
      removeEventListener?.call(globalThis, 'online', shorten);
      document?.removeEventListener?.('visibilitychange', shortenIfVisible);
      resolve();
    };
    const shorten = (): void => {
      clearTimeout(timer);
      timer = setTimeout(finish, Math.max(earliest - Date.now(), 0));
    };
    const shortenIfVisible = (): void => {
      if (document?.visibilityState === 'visible') shorten();
    };
    let timer = setTimeout(finish, delayMs);
    signal.addEventListener('abort', finish);
    addEventListener?.call(globalThis, 'online', shorten);
    document?.addEventListener?.('visibilitychange', shortenIfVisible);
    if (signal.aborted) finish();
  });
}
