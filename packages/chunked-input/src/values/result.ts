import type { ErrorContext } from '../core/byte-buffer.js';

/**
 * Decoding a chunk gives one of three results: a value, a `Deferred` or a `Failure`. A value is not wrapped, which
 * saves an object for each chunk. The other two share this base class, so that one `instanceof` tells them from a value.
 */
export class NoValue {}

/** The chunk is an error. `TRUNCATED` ends the input; `onInvalid` can skip the others. */
export class Failure extends NoValue {
  readonly code: 'MALFORMED' | 'INVALID' | 'TRUNCATED';
  readonly reason: string;
  readonly context: ErrorContext;

  constructor(code: Failure['code'], reason: string, context: ErrorContext = {}) {
    super();
    this.code = code;
    this.reason = reason;
    this.context = context;
  }
}

/**
 * The caller's async code is still running. `onValue` and `onError` do not run when it settles, but when `resume` is
 * called. They may call more of the caller's code, and that must not happen if the input was closed meanwhile.
 */
export class Deferred extends NoValue {
  /** Never rejects. */
  readonly settled: Promise<void>;
  /** Set once the work has settled. It gives the next result, which may be another `Deferred`. */
  resume: (() => unknown) | undefined;

  constructor(work: PromiseLike<unknown>, onValue: (value: never) => unknown, onError: (cause: unknown) => unknown) {
    super();
    this.settled = Promise.resolve(work).then(
      (value) => {
        this.resume = () => onValue(value as never);
      },
      (cause: unknown) => {
        this.resume = () => onError(cause);
      },
    );
  }
}
