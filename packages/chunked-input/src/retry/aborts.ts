import type { ChunkedInputError } from '../core/error.js';

/**
 * Recognises an abort of a signal that the caller gave to the HTTP client, and not to us. We cannot see
 * that signal, so we have to judge by the errors that it causes.
 */
export class AbortDetector {
  /** The value that ended the previous attempt, if it may have been the reason of an aborted signal. */
  #possibleReason: unknown;

  /** Call this once after each attempt. `hadResponse` and `hadProgress` are those of its `Outcome`. */
  isAbort(failure: ChunkedInputError | undefined, hadResponse: boolean, hadProgress: boolean): boolean {
    // A request with an aborted signal could not have brought anything.
    const previous = hadProgress ? undefined : this.#possibleReason;
    const cause = failure?.code === 'SOURCE' ? failure.cause : undefined;
    const timeout = timeoutReasonOf(cause);
    // An `AbortSignal.timeout` may be for one request, and `abort(reason)` can make a body fail with any value. So these
    // are retried once. A signal that stays aborted then fails the next request with the very same value.
    this.#possibleReason = timeout ?? (hadResponse && !looksLikeNetworkError(cause) ? cause : undefined);
    if (previous !== undefined && previous === (timeout ?? cause)) return true;
    return timeout === undefined && isAbortError(cause);
  }
}

/** The reason of the `AbortSignal.timeout` behind an error. `fetch` throws it, node:http and got wrap it. */
function timeoutReasonOf(error: unknown): unknown {
  const { cause, config } = Object(error);
  // axios drops the reason, but keeps the signal.
  return [config?.signal?.reason, cause, error].find((each) => each?.name === 'TimeoutError');
}

/** axios has a code in place of the usual name. */
function isAbortError(error: unknown): boolean {
  const { name, code, cause } = Object(error);
  // Node's `Readable.toWeb` also uses the name when its stream closes early, which is a dropped connection.
  return (name === 'AbortError' && cause?.code !== 'ERR_STREAM_PREMATURE_CLOSE') || code === 'ERR_CANCELED';
}

function looksLikeNetworkError(error: unknown): boolean {
  const { name, code } = Object(error);
  return name === 'TypeError' || typeof code === 'string';
}
