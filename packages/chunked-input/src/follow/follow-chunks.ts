import { checkIsObject, checkSignal } from '../core/arguments.js';
import { ChunkedInputError, messageOf, reasonOf } from '../core/error.js';
import { Connection, PLAIN_SETTINGS } from '../http/connection.js';
import { responseInError } from '../http/thrown-response.js';
import { type ChunkedInput, pipelineOf } from '../input/chunked-input.js';
import { ignore } from '../pump/byte-source.js';
import { readOnce } from '../pump/read-once.js';
import { type RetryOptions, RetryPolicy } from '../retry/retry-policy.js';

/** What `followChunks` passes to your function, each time that it needs an input. */
export interface FollowChunksRequest<T> {
  /** The last chunk that was delivered, from any input so far. */
  readonly last: T | undefined;
  /** Aborts when this input is no longer wanted. */
  readonly signal: AbortSignal;
}

/** The options of `followChunks`. */
export interface FollowChunksOptions extends RetryOptions {
  /** Closes the current input, and rejects the next read with the signal's reason. */
  signal?: AbortSignal | undefined;
}

type OpenInput<T> = (request: FollowChunksRequest<T>) => ChunkedInput<T> | null | PromiseLike<ChunkedInput<T> | null>;

/**
 * Follows a watch in any format. It gives the chunks of the input that `open` makes, and calls `open` again, with the
 * last chunk, when that input ends or fails in a way that `followEvents` retries. It stops at an input's `endMarker` or
 * `isLast`, at status 204, or when `open` gives `null`. Give the chunks' type as the type argument.
 *
 * @example
 * ```ts
 * import { followChunks, readNdjson } from '@x/chunked-input';
 *
 * // A real program would ask a server for the rows after the last one.
 * const rows = followChunks<{ id: number }>(
 *   ({ last = { id: 0 } }) => (last.id < 2 ? readNdjson(`{"id":${last.id + 1}}\n`) : null),
 *   { retryMs: 10 },
 * );
 * const ids: number[] = [];
 * for await (const { id } of rows) ids.push(id);
 * console.log(ids); // [ 1, 2 ]
 * ```
 */
export function followChunks<T = unknown>(open: OpenInput<T>, options: FollowChunksOptions = {}): AsyncIterable<T> {
  if (typeof open !== 'function') throw new TypeError('followChunks needs a function that makes each input');
  checkIsObject(options);
  const { signal } = options;
  checkSignal(signal);
  const policy = new RetryPolicy(options);
  /** It belongs to the current input, and to the wait before that. */
  let controller = new AbortController();
  let isStopped = false;
  const stop = (): void => {
    isStopped = true;
    controller.abort();
  };

  async function* chunks(): AsyncGenerator<T> {
    let last: T | undefined;
    signal?.addEventListener('abort', stop);
    try {
      while (!isStopped && !signal?.aborted) {
        let input: ChunkedInput<T> | null = null;
        let error: ChunkedInputError | undefined;
        let hadProgress = false;
        try {
          input = await openInput(open, { last, signal: controller.signal });
          if (input === null) break;
          policy.noteOpen();
          for await (last of input) {
            hadProgress = true;
            yield last as T;
            if (isStopped) break;
          }
        } catch (thrown) {
          if (isStopped) break;
          if (!(thrown instanceof ChunkedInputError)) throw thrown;
          error = thrown;
        }
        const pipeline = input && pipelineOf(input);
        const status = pipeline?.head?.status ?? error?.status;
        if (isStopped || status === 204) break;
        if (pipeline?.decoder.hasEndedStream) {
          if (error) throw error;
          break;
        }
        controller.abort();
        controller = new AbortController();
        const retryAfter = (error?.headers ?? input?.headers)?.getFirst('Retry-After');
        const outcome = {
          error,
          hadResponse: hadProgress || status !== undefined,
          hadProgress,
          retryAfter,
          retryMs: input?.retry,
        };
        if (!policy.allowsRetry(outcome)) break;
        await policy.wait(outcome, controller.signal);
      }
      if (signal?.aborted) throw reasonOf(signal);
    } finally {
      signal?.removeEventListener('abort', stop);
      stop();
    }
  }
  return readOnce(chunks(), stop);
}

/**
 * Calls `open`. When the request's signal aborts, the input is closed. If it has not come by then, this gives `null` at
 * once, as `open` may not have passed the signal on.
 */
async function openInput<T>(open: OpenInput<T>, request: FollowChunksRequest<T>): Promise<ChunkedInput<T> | null> {
  const aborted = new Promise<null>((resolve) => request.signal.addEventListener('abort', () => resolve(null)));
  const opening = (async () => open(request))();
  const input = await Promise.race([opening, aborted])
    .catch(throwRequestError)
    .finally(() => {
      aborted.then(async () => (await opening)?.close()).catch(ignore);
    });
  if (input === null || pipelineOf(input)) return input;
  throw new TypeError('The function of followChunks must give null, or an input from this copy of the full reader');
}

async function throwRequestError(cause: unknown): Promise<never> {
  if (cause instanceof ChunkedInputError) throw cause;
  // If the client threw for a status, the first read of its response fails with `HTTP_STATUS`.
  const response = responseInError(cause, (message) => new Connection(message, PLAIN_SETTINGS));
  await response?.read().finally(() => response.cancel());
  throw new ChunkedInputError('SOURCE', `The request failed: ${messageOf(cause)}`, { cause });
}
