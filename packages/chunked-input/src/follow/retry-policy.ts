import { ChunkedInputError } from '../error.js';
import { checkTypes, LONGEST_TIMEOUT_MS } from '../options.js';

export interface RetryOptions {
  /** How many reconnections in a row may bring no event before the last error is reported: no limit unless given. */
  maxRetries?: number | undefined;
  /** The wait before reconnecting, until the server's `retry` field replaces it: 1,000 ms unless given. */
  retryMs?: number | undefined;
  /** The wait doubles after each fruitless try, up to this: 30,000 ms unless given. The server may ask for more. */
  maxRetryMs?: number | undefined;
  /** Called before each wait. `error` is absent if the response simply ended. Throw to stop. */
  onRetry?: ((retry: { attempt: number; delayMs: number; error: ChunkedInputError | undefined }) => void) | undefined;
}

/** So that a wait of 0 can grow too. */
const LEAST_BACKOFF_MS = 10;
const JITTER = 0.25;
/** What a `TypeError` says of faulty code, of a request that cannot be made, and of a source that is none. */
const MISTAKE =
  /is not a function|of (undefined|null)|URL|invalid header|ByteString|GET\/HEAD|^The (source|body)|not bytes/;

/** Decides whether and when to connect again. */
export class RetryPolicy {
  /** Reconnections since the last event. */
  attempt = 0;
  readonly #maxRetries: number;
  readonly #retryMs: number;
  readonly #maxRetryMs: number;
  readonly #onRetry: RetryOptions['onRetry'];

  constructor(options: RetryOptions) {
    checkTypes(options, { maxRetries: 'number', retryMs: 'number', maxRetryMs: 'number', onRetry: 'function' });
    const { maxRetries = Number.POSITIVE_INFINITY, retryMs = 1000, maxRetryMs = 30_000 } = options;
    for (const [name, value] of Object.entries({ maxRetries, retryMs, maxRetryMs })) {
      if (!(value >= 0)) throw new RangeError(`${name} must be 0 or more, not ${value}`);
    }
    this.#maxRetries = maxRetries;
    this.#retryMs = retryMs;
    this.#maxRetryMs = maxRetryMs;
    this.#onRetry = options.onRetry;
  }

  /** The wait before the next try, or `undefined` if the tries are used up. */
  nextDelay(
    error: ChunkedInputError | undefined,
    retry: number = this.#retryMs,
    retryAfter?: string,
  ): number | undefined {
    if (this.attempt >= this.#maxRetries) return undefined;
    const backoff = this.attempt && Math.min(Math.max(retry, LEAST_BACKOFF_MS) * 2 ** this.attempt, this.#maxRetryMs);
    // Jitter only adds, because the server's figures are the least that it wants.
    const jittered = Math.max(retry, backoff, millisecondsIn(retryAfter)) * (1 + JITTER * Math.random());
    const delayMs = Math.min(Math.ceil(jittered), LONGEST_TIMEOUT_MS);
    this.attempt++;
    this.#onRetry?.({ attempt: this.attempt, delayMs, error });
    return delayMs;
  }
}

/** Whether the same request could fare better later. */
export function isTransient(error: unknown): error is ChunkedInputError {
  if (!(error instanceof ChunkedInputError)) return false;
  const { code, status = 0, cause } = error;
  if (code === 'HTTP_STATUS') return status === 408 || status === 429 || (status >= 500 && status !== 501);
  return code === 'TRUNCATED' || code === 'IDLE_TIMEOUT' || (code === 'SOURCE' && !isMistake(cause));
}

/** `fetch` reports a network failure as a `TypeError`, so that class alone tells nothing. */
function isMistake(error: unknown): boolean {
  const { code, cause } = Object(error);
  if (/^ERR_INVALID_(URL|ARG)/.test(code ?? cause?.code)) return true;
  if (error instanceof TypeError) return MISTAKE.test(error.message);
  return error instanceof ReferenceError || error instanceof SyntaxError || error instanceof RangeError;
}

/** RFC 9110, 10.2.3: seconds, or a date. */
function millisecondsIn(retryAfter: string = ''): number {
  return /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now() || 0;
}
