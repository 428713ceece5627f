import { isThenable } from '../core/callbacks.js';
import { ChunkedInputError } from '../core/error.js';
import { END, type InputProvider, isEnd, type Progress, WAIT } from '../pump/chunk-provider.js';
import { acceptsReply, checkCanResume, eventOutcome } from '../retry/event-stream.js';
import type { RetryPolicy } from '../retry/retry-policy.js';
import { Attempt, type FollowContext } from './attempt.js';

/** Provides the chunks of one connection after another. When an attempt ends, it decides whether to start another. */
export class Reconnector implements InputProvider {
  readonly #context: FollowContext;
  readonly #policy: RetryPolicy;
  #attempt: Attempt;
  /** An attempt's reply is first `unchecked`. Once it is `accepted` as events, `onOpen` is called and it is `open`. */
  #reply: 'unchecked' | 'accepted' | 'open' = 'unchecked';
  /** Set during an async `onOpen`, and during the wait for a retry. It never rejects: see `#pauseFailure`. */
  #pause: Promise<void> | undefined;
  #pauseFailure: { readonly reason: unknown } | undefined;
  /** The last id and the count of events when the attempt began, to tell whether it made progress. */
  #idBefore: string | undefined;
  #deliveredBefore = 0;

  constructor(context: FollowContext, policy: RetryPolicy) {
    this.#context = context;
    this.#policy = policy;
    this.#attempt = new Attempt(context);
    this.#idBefore = context.buffer.state.lastEventId;
  }

  get progress(): Progress {
    return this.#attempt.progress;
  }

  take(): unknown {
    if (this.#pauseFailure) throw this.#pauseFailure.reason;
    if (this.#pause) return WAIT;
    const { decoder } = this.#context;
    const attempt = this.#attempt;
    if (attempt.head?.status === 204) return END;
    let chunk: unknown;
    try {
      if (this.#reply === 'unchecked') this.#checkReply();
      if (this.#reply !== 'accepted') chunk = attempt.take();
    } catch (error) {
      if (!(error instanceof ChunkedInputError) || decoder.isFinished) throw error;
      return this.#afterAttempt(error);
    }
    if (this.#reply === 'accepted') return this.#open();
    if (!decoder.isFinished) return isEnd(chunk) ? this.#afterAttempt(undefined) : chunk;
    attempt.cancel();
    return chunk;
  }

  fill(wake: () => void): void {
    if (this.#pause) void this.#pause.then(wake);
    else this.#attempt.fill(wake);
  }

  rescan(): void {
    this.#attempt.rescan();
  }

  cancel(): void {
    this.#attempt.cancel();
  }

  #replyType(): string {
    return this.#attempt.head?.contentType?.essence ?? '';
  }

  #checkReply(): void {
    if (this.#attempt.hasBody && acceptsReply(this.#context.buffer, this.#replyType())) this.#reply = 'accepted';
  }

  #open(): unknown {
    const { onOpen } = this.#context;
    this.#reply = 'open';
    this.#policy.noteOpen();
    const returned = onOpen?.();
    if (isThenable(returned)) this.#pause = this.#pauseFor(returned);
    return this.take();
  }

  /** Schedules the next attempt, or ends the input. `error` is `undefined` if the response ended normally. */
  #afterAttempt(error: ChunkedInputError | undefined): unknown {
    const { buffer } = this.#context;
    const { lastEventId } = buffer.state;
    const { head } = this.#attempt;
    this.#attempt.cancel();
    const outcome = eventOutcome(buffer, this.#replyType(), {
      error,
      hadResponse: head?.status !== undefined,
      hadProgress: buffer.delivered > this.#deliveredBefore || lastEventId !== this.#idBefore,
      retryAfter: head?.headers.getFirst('Retry-After'),
    });
    if (!this.#policy.allowsRetry(outcome)) return END;
    checkCanResume(buffer, outcome.error);
    this.#attempt = new Attempt(this.#context);
    this.#reply = 'unchecked';
    this.#idBefore = lastEventId;
    this.#deliveredBefore = buffer.delivered;
    this.#pause = this.#pauseFor(this.#policy.wait(outcome, this.#attempt.signal));
    return WAIT;
  }

  async #pauseFor(work: PromiseLike<unknown>): Promise<void> {
    try {
      await work;
    } catch (reason) {
      this.#pauseFailure = { reason };
    }
    this.#pause = undefined;
  }
}
