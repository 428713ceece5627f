import { encodeUtf8 } from '../bytes/charsets.js';
import { type ChunkedInputError, type ChunkedInputErrorCode, messageOf } from '../error.js';
import { supplyFrom } from '../flow/body-supply.js';
import type { Decoder } from '../flow/decoder.js';
import { END, isEnd, isWait, type Supply, WAIT } from '../flow/supply.js';
import type { Settings } from '../options.js';
import { type ChunkSource, connect } from '../sources/connection.js';
import { isTransient, type RetryPolicy } from './retry-policy.js';

export interface ConnectRequest {
  /** The id of the last whole event, or `undefined` if there is none. */
  readonly lastEventId: string | undefined;
  /** `Accept`, and `Last-Event-ID` if there is one, ready to send. */
  readonly headers: Record<string, string>;
  /** Aborts when this connection is no longer wanted. */
  readonly signal: AbortSignal;
}

export type Connect = (request: ConnectRequest) => ChunkSource | PromiseLike<ChunkSource>;

/** The chunks of one connection after another, through one decoder. */
export class FollowSupply implements Supply {
  readonly #connect: Connect;
  readonly #decoder: Decoder;
  readonly #settings: Settings;
  readonly #policy: RetryPolicy;
  #current: Supply | undefined;
  #controller: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #delayMs: number | undefined;
  #retryAfter: string | undefined;
  #failure: ChunkedInputError | undefined;
  #wasToldToStop = false;

  constructor(connect: Connect, decoder: Decoder, settings: Settings, policy: RetryPolicy) {
    this.#connect = connect;
    this.#decoder = decoder;
    this.#settings = settings;
    this.#policy = policy;
  }

  take(): unknown {
    if (this.#wasToldToStop) return END;
    try {
      if (this.#failure !== undefined) throw this.#failure;
      const chunk = this.#current === undefined ? WAIT : this.#current.take();
      if (!isWait(chunk) && !isEnd(chunk)) this.#policy.attempt = 0;
      if (this.#decoder.finished) this.#controller?.abort();
      if (!isEnd(chunk) || this.#decoder.finished) return chunk;
    } catch (error) {
      if (isTransient(error) && this.#planRetry(error)) return WAIT;
      throw error;
    }
    return this.#planRetry(undefined) ? WAIT : END;
  }

  fill(wake: () => void): void {
    if (this.#current !== undefined) this.#current.fill(wake);
    else if (this.#delayMs === undefined) void this.#open(wake);
    else this.#timer = setTimeout(() => this.#open(wake), this.#delayMs);
  }

  rouse(): void {
    this.#current?.rouse?.();
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#current?.cancel();
    this.#controller?.abort();
    this.#current = this.#failure = undefined;
  }

  #planRetry(error: ChunkedInputError | undefined): boolean {
    this.cancel();
    this.#delayMs = this.#policy.nextDelay(error, this.#decoder.framer.state.retry, this.#retryAfter);
    this.#retryAfter = undefined;
    return this.#delayMs !== undefined;
  }

  async #open(wake: () => void): Promise<void> {
    const decoder = this.#decoder;
    const { idleTimeoutMs } = this.#settings;
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    const fail = (code: ChunkedInputErrorCode, reason: string, cause?: unknown): void => {
      if (signal.aborted) return;
      this.#failure = decoder.framer.pending.error(code, reason, 0, 0, { cause });
      wake();
    };
    decoder.framer.restart();
    if (idleTimeoutMs !== undefined) {
      this.#timer = setTimeout(() => fail('IDLE_TIMEOUT', `No response came for ${idleTimeoutMs} ms`), idleTimeoutMs);
    }
    try {
      // Inside a promise, so that even a `connect` that throws at once wakes the reader later.
      const source = await new Promise<ChunkSource>((resolve) => resolve(this.#connect(this.#request(signal))));
      const connection = connect(source, this.#settings);
      if (signal.aborted) return connection.body.cancel();
      clearTimeout(this.#timer);
      decoder.setHeaders(connection.headers);
      this.#wasToldToStop = connection.status === 204;
      this.#retryAfter = connection.headers.getFirst('Retry-After');
      this.#current = supplyFrom(connection, decoder, idleTimeoutMs);
    } catch (cause) {
      return fail('SOURCE', `The request failed: ${messageOf(cause)}`, cause);
    }
    wake();
  }

  #request(signal: AbortSignal): ConnectRequest {
    const { lastEventId } = this.#decoder.framer.state;
    const headers: Record<string, string> = { Accept: 'text/event-stream' };
    // The id travels as UTF-8, and HTTP clients take a header as one character for each byte.
    if (lastEventId)
      headers['Last-Event-ID'] = Array.from(encodeUtf8(lastEventId), (byte) => String.fromCharCode(byte)).join('');
    return { lastEventId: lastEventId || undefined, headers, signal };
  }
}
