import { ChunkedInputError, messageOf } from '../core/error.js';
import type { Pending } from '../core/pending.js';
import { UTF_8 } from '../core/utf8.js';
import { type ByteSource, type Piece, toBytes } from './byte-source.js';
import { StringEncoder } from './string-encoder.js';
import { isWait, type Supply, WAIT } from './supply.js';

/** What makes chunks of the bytes that a feed puts into the window. */
export interface Sink {
  /** The next chunk, `WAIT` or `END`. */
  take(): unknown;
  /** It needs no more bytes. */
  readonly isFinished: boolean;
  /** Async work on a chunk. Nothing moves until it has settled. */
  readonly settling: Promise<void> | undefined;
}

/** A source of bytes that may first have to learn whether they are to be read at all. */
export interface Inlet extends ByteSource {
  /** If so, no chunk is sought until a read has succeeded. */
  readonly isInDoubt: boolean;
}

/** Fills the window from the source, one read at a time and only when the sink has run dry. */
export class Feed implements Supply {
  readonly #source: ByteSource;
  readonly #window: Pending;
  readonly #sink: Sink;
  readonly #idleTimeoutMs: number | undefined;
  #strings: StringEncoder | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #failure: ChunkedInputError | undefined;
  #wake: (() => void) | undefined;
  #isInDoubt: boolean;
  #isReading = false;
  #isReleased = false;

  constructor(source: Inlet, window: Pending, sink: Sink, idleTimeoutMs: number | undefined) {
    this.#source = source;
    this.#window = window;
    this.#sink = sink;
    this.#idleTimeoutMs = idleTimeoutMs;
    this.#isInDoubt = source.isInDoubt;
  }

  take(): unknown {
    const sink = this.#sink;
    const chunk = this.#isInDoubt ? WAIT : sink.take();
    if (sink.isFinished) this.cancel();
    else if (this.#failure !== undefined && isWait(chunk) && sink.settling === undefined) throw this.#failure;
    return chunk;
  }

  /** Throws what keeps further bytes from coming, if anything does. */
  checkSource(): void {
    if (this.#failure !== undefined) throw this.#failure;
  }

  fill(wake: () => void): void {
    const { settling } = this.#sink;
    if (settling !== undefined) {
      settling.then(wake);
      return;
    }
    this.#wake = wake;
    if (this.#isReading) return;
    this.#isReading = true;
    if (this.#idleTimeoutMs !== undefined) this.#timer ??= this.#startTimer(this.#idleTimeoutMs);
    try {
      this.#source.read().then(this.#onRead, this.#onError);
    } catch (error) {
      Promise.reject(error).catch(this.#onError);
    }
  }

  rouse(): void {
    // A body that ends first has woken the read itself, and a second call would plan a second reconnection.
    if (this.#isReading) queueMicrotask(() => this.#isReleased || this.#wake?.());
  }

  cancel(): void {
    this.#release(false);
  }

  #release(hasEnded: boolean): void {
    if (this.#isReleased) return;
    this.#isReleased = true;
    this.#stopTimer();
    this.#source.cancel(hasEnded);
  }

  readonly #onRead = (piece: Piece | undefined): void => {
    this.#isReading = false;
    if (this.#isReleased) return;
    const window = this.#window;
    const bytes = piece?.done ? this.#strings?.encode('', true) : (toBytes(piece?.value) ?? this.#encode(piece?.value));
    if (bytes !== undefined) window.push(bytes);
    if (piece?.done) {
      window.ended = true;
      this.#release(true);
    } else if (bytes === undefined) {
      const cause = new TypeError(`it gave a value of type ${typeof piece?.value}, not bytes or a string`);
      this.#onError(Object.assign(cause, { code: 'ERR_INVALID_ARG_TYPE' }));
      return;
    } else if (bytes.length > 0 || this.#isInDoubt) this.#stopTimer();
    this.#isInDoubt = false;
    this.#wake?.();
  };

  readonly #onError = (cause: unknown): void => {
    if (this.#isReleased) return;
    // The inlet's verdict on the head is no failure of the source.
    if (this.#isInDoubt && cause instanceof ChunkedInputError) this.#fail(cause);
    else this.#fail(this.#window.error('SOURCE', `The source failed: ${messageOf(cause)}`, 0, 0, { cause }));
  };

  #encode(value: unknown): Uint8Array | undefined {
    if (typeof value !== 'string') return undefined;
    this.#strings ??= new StringEncoder();
    this.#window.knownCharset ??= UTF_8;
    return this.#strings.encode(value, false);
  }

  #startTimer(ms: number): ReturnType<typeof setTimeout> {
    return setTimeout(() => this.#fail(this.#window.error('IDLE_TIMEOUT', `No data came for ${ms} ms`, 0, 0)), ms);
  }

  #stopTimer(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #fail(failure: ChunkedInputError): void {
    this.#failure = failure;
    this.cancel();
    this.#wake?.();
  }
}
