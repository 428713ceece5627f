/** The longest wait that `setTimeout` can hold. With a longer one, it would fire at once. */
const LONGEST_TIMEOUT_MS = 2_147_483_647;

/** Runs some work, and aborts it with the given error if it has not finished in time. */
export async function withinTime<Result>(
  ms: number | undefined,
  timeoutError: () => Error,
  work: (signal: AbortSignal) => Promise<Result>,
  outer?: AbortSignal,
): Promise<Result> {
  const controller = new AbortController();
  const { signal } = controller;
  const timer = ms && ms <= LONGEST_TIMEOUT_MS ? setTimeout(() => controller.abort(timeoutError()), ms) : undefined;
  const passOn = (): void => controller.abort(outer?.reason);
  outer?.addEventListener('abort', passOn);
  try {
    return await work(signal);
  } catch (error) {
    // Each layer reports an abort in its own words, and none of those names the limit.
    throw signal.aborted ? signal.reason : error;
  } finally {
    clearTimeout(timer);
    outer?.removeEventListener('abort', passOn);
  }
}
