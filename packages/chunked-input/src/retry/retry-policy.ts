import { checkAtLeast, checkType, LONGEST_TIMEOUT_MS } from '../core/arguments.js';
import { checkNotAsync, untilAborted } from '../core/callbacks.js';
import type { ChunkedInputError } from '../core/error.js';
import { AbortDetector } from './aborts.js';
import { parseRetryAfter } from './retry-after.js';
import { isRetryable } from './retryable.js';
import { waitToRetry } from './wait.js';

/** The options that say whether and when `followEvents`, `followChunks` and `resumableDownload` try again. */
export interface RetryOptions {
  /**
   * Stop after this many retries in a row that bring nothing new: no event or id, no chunk, or no byte. The default is
   * 10 for a download, and otherwise there is no limit.
   */
  maxRetries?: number | undefined;
  /** The wait before a retry. The default is 1,000 ms. An event stream's `retry` field replaces it. */
  retryMs?: number | undefined;
  /**
   * The wait doubles after each try that brings nothing and is not open for a second, up to this limit. The default is
   * 30,000 ms. The server can ask for a longer wait with `retry` or Retry-After.
   */
  maxRetryMs?: number | undefined;
  /**
   * Called before each wait. `error` is `undefined` if the response ended normally. If it returns a promise, the wait
   * starts when that has resolved. To stop, throw or reject: the read then fails with your error.
   */
  onRetry?: ((retry: { attempt: number; delayMs: number; error: ChunkedInputError | undefined }) => void) | undefined;
  /**
   * Decides whether to try again after an error. Return `undefined` to use the built-in rules. `maxRetries` still
   * applies. It must not be async.
   */
  shouldRetry?: ((error: ChunkedInputError) => boolean | undefined) | undefined;
}

/** How one try ended. */
export interface Outcome {
  /** `undefined` if the response ended normally. */
  readonly error: ChunkedInputError | undefined;
  /** The response's headers had arrived. */
  readonly hadResponse: boolean;
  /** The try brought something new. */
  readonly hadProgress: boolean;
  /** Overrules the usual judgement of the error, for a caller that knows more. */
  readonly isRetryable?: boolean | undefined;
  /** An event stream's `retry` field. */
  readonly retryMs?: number | undefined;
  /** The response's Retry-After header. */
  readonly retryAfter?: string | undefined;
}

/** Doubling starts from at least this, because a wait of 0 would never grow. */
const MIN_BACKOFF_MS = 10;
const JITTER = 0.25;
/** A connection that lasted this long had worked, even if it brought nothing. A quiet feed's connections do that. */
const WORKING_CONNECTION_MS = 1000;

/** Decides whether and when to try again. After each try, call `allowsRetry` once, and then `wait` if it is true. */
export class RetryPolicy {
  readonly #maxRetries: number;
  readonly #retryMs: number;
  readonly #maxRetryMs: number;
  readonly #onRetry: RetryOptions['onRetry'];
  readonly #shouldRetry: RetryOptions['shouldRetry'];
  readonly #aborts = new AbortDetector();
  /** The retries since the last progress. */
  #retries = 0;
  /** The retries since the last progress or working connection. Each doubles the wait. */
  #doublings = 0;
  /** When the current try's response was accepted, if it was. */
  #openedAt: number | undefined;

  constructor(options: RetryOptions, defaultMaxRetries: number = Infinity) {
    const { maxRetries = defaultMaxRetries, retryMs = 1000, maxRetryMs = 30_000, onRetry, shouldRetry } = options;
    checkType('onRetry', onRetry, 'function');
    checkType('shouldRetry', shouldRetry, 'function');
    this.#maxRetries = checkAtLeast('maxRetries', maxRetries, 0);
    this.#retryMs = checkAtLeast('retryMs', retryMs, 0);
    this.#maxRetryMs = checkAtLeast('maxRetryMs', maxRetryMs, 0);
    this.#onRetry = onRetry;
    this.#shouldRetry = shouldRetry;
  }

  /** Records that the current try has a response whose body will be read. */
  noteOpen(): void {
    this.#openedAt = Date.now();
  }

  /** Whether to try again. If not, and the try had failed, this throws that error. */
  allowsRetry(outcome: Outcome): boolean {
    const { error, hadResponse, hadProgress } = outcome;
    const hadWorked = this.#openedAt !== undefined && Date.now() - this.#openedAt >= WORKING_CONNECTION_MS;
    this.#openedAt = undefined;
    if (hadProgress) this.#retries = 0;
    if (hadProgress || (hadWorked && error?.code !== 'HTTP_STATUS')) this.#doublings = 0;
    const hasTriesLeft = this.#retries < this.#maxRetries;
    const isAbort = this.#aborts.isAbort(error, hadResponse, hadProgress);
    if (error === undefined) return hasTriesLeft;

    // The usual test for an abort is by name, and not every client gives it that name.
    if (isAbort) Object.assign(error, { name: 'AbortError' });
    const callersAnswer = checkNotAsync('shouldRetry', this.#shouldRetry?.(error));
    const builtInAnswer = !isAbort && (outcome.isRetryable ?? isRetryable(error, hadResponse));
    if ((callersAnswer ?? builtInAnswer) && hasTriesLeft) return true;
    throw error;
  }

  /** Tells `onRetry`, and waits until it is time for the next try or the signal aborts. It rejects if `onRetry` fails. */
  async wait({ error, retryMs = this.#retryMs, retryAfter }: Outcome, signal: AbortSignal): Promise<void> {
    const doublings = this.#doublings++;
    const backoffMs = doublings && Math.min(Math.max(retryMs, MIN_BACKOFF_MS) * 2 ** doublings, this.#maxRetryMs);
    const retryAfterMs = parseRetryAfter(retryAfter);
    // Jitter only lengthens the wait, because the server's `retry` and Retry-After are minimums.
    const jitteredMs = Math.max(retryMs, backoffMs, retryAfterMs) * (1 + JITTER * Math.random());
    const delayMs = Math.min(Math.ceil(jitteredMs), LONGEST_TIMEOUT_MS);
    const attempt = ++this.#retries;
    await untilAborted(this.#onRetry?.({ attempt, delayMs, error }), signal);
    await waitToRetry(delayMs, retryAfterMs, signal);
  }
}
