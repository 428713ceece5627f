import { ChunkedInputError, type ChunkedInputErrorCode, messageOf } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import { UTF_8 } from '../core/utf8.js';
import { type ByteSource, type ReadResult, toBytes } from './byte-source.js';
import { type InputProvider, isWait, type Progress, WAIT } from './chunk-provider.js';
import { startIdleTimer } from './idle-timer.js';
import { SourceFault } from './source-fault.js';
import { StringEncoder } from './string-encoder.js';

/** The decoder that a pump drives. It makes chunks of the bytes that the pump puts into the buffer. */
export interface PumpTarget {
  /** The next chunk, `WAIT` or `END`. */
  take(): unknown;
  /** It needs no more bytes. */
  readonly isFinished: boolean;
  /** Set while an async reader, schema or callback is running. No bytes are read until it has settled. */
  readonly asyncWork: Promise<void> | undefined;
}

/** The bytes of a body. */
export interface BodySource extends ByteSource {
  /**
   * It is not yet known whether the body is to be read, as when the status has still to come. The first read then
   * succeeds with no bytes, or fails with the reason. No chunk is sought before that.
   */
  readonly awaitingHead: boolean;
  /** How much has arrived, given how many bytes the source has given. */
  progress(bytesGiven: number): Progress;
  /** Whether a read failed with an error that is to reach the caller as it is. */
  isFinalError(error: unknown): boolean;
}

export interface PumpSettings {
  readonly idleTimeoutMs: number | undefined;
  readonly maxBytes: number;
}

/** Moves bytes from the source into the buffer: one read at a time, and only when the decoder needs more. */
export class Pump implements InputProvider {
  readonly #source: BodySource;
  readonly #buffer: ReadBuffer;
  readonly #decoder: PumpTarget;
  readonly #settings: PumpSettings;
  #strings: StringEncoder | undefined;
  #stopIdleTimer: (() => void) | undefined;
  /** Makes the error for a source that will give no more bytes. The chunks that came before it are delivered first. */
  #failure: (() => unknown) | undefined;
  #wake: (() => void) | undefined;
  #bytesLeft: number;
  #awaitingHead: boolean;
  #isReading = false;
  #isReleased = false;

  constructor(source: BodySource, buffer: ReadBuffer, decoder: PumpTarget, settings: PumpSettings) {
    this.#source = source;
    this.#buffer = buffer;
    this.#decoder = decoder;
    this.#settings = settings;
    this.#bytesLeft = Math.max(settings.maxBytes - buffer.offset, 0);
    this.#awaitingHead = source.awaitingHead;
  }

  get progress(): Progress {
    return this.#source.progress(this.#buffer.pushedBytes);
  }

  take(): unknown {
    const decoder = this.#decoder;
    const chunk = this.#awaitingHead ? WAIT : decoder.take();
    if (decoder.isFinished) this.cancel();
    else if (this.#failure !== undefined && isWait(chunk) && decoder.asyncWork === undefined) this.checkSource();
    return chunk;
  }

  /** Throws if the source has failed, timed out or gone over `maxBytes`. */
  checkSource(): void {
    if (this.#failure !== undefined) throw this.#failure();
  }

  fill(wake: () => void): void {
    const { asyncWork } = this.#decoder;
    if (asyncWork !== undefined) {
      asyncWork.then(wake);
      return;
    }
    this.#wake = wake;
    if (this.#isReading) return;
    this.#isReading = true;
    if (this.#settings.idleTimeoutMs !== undefined) this.#startTimer(this.#settings.idleTimeoutMs);
    try {
      this.#source.read().then(this.#onRead, this.#onError);
    } catch (error) {
      // `wake` must never be called before `fill` has returned.
      Promise.reject(error).catch(this.#onError);
    }
  }

  rescan(): void {
    // If the body ends first, that wakes the waiting read. Waking it again would plan a second reconnection.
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

  readonly #onRead = (result: ReadResult | undefined): void => {
    this.#isReading = false;
    if (this.#isReleased) return;
    const done = result?.done;
    const value = result?.value;
    const bytes = done ? this.#strings?.encode('', true) : (toBytes(value) ?? this.#encode(value));
    if (bytes === undefined && !done) {
      const cause = new TypeError(`it gave a value of type ${typeof value}, not bytes or a string`);
      this.#onError(Object.assign(cause, { code: 'ERR_INVALID_ARG_TYPE' }));
      return;
    }
    // An empty read is no sign of life, except for the one that announces the head.
    if (bytes?.length || this.#awaitingHead) this.#stopTimer();
    this.#awaitingHead = false;
    if (bytes !== undefined && !this.#pushWithinLimit(bytes)) return;
    if (done) {
      this.#buffer.end();
      this.#release(true);
    }
    this.#wake?.();
  };

  readonly #onError = (cause: unknown): void => {
    if (this.#isReleased) return;
    if (this.#source.isFinalError(cause)) {
      this.#fail(() => this.#withPlace(cause));
      return;
    }
    // Node's `DecompressionStream` throws an error with no message, and puts the reason in its `cause`.
    const message = messageOf(cause) || messageOf((cause as Error).cause ?? cause);
    // An error about the head, such as HTTP_STATUS, is reported as it is.
    if (this.#awaitingHead && cause instanceof ChunkedInputError) this.#fail(() => cause);
    else if (cause instanceof SourceFault) this.#failWith(cause.code, message);
    else this.#failWith('SOURCE', `The source failed: ${message}`, cause);
  };

  /** Returns false if the body has gone over `maxBytes`. The bytes up to the limit are pushed all the same. */
  #pushWithinLimit(bytes: Uint8Array): boolean {
    const left = this.#bytesLeft;
    const fits = bytes.length <= left;
    this.#buffer.push(fits ? bytes : bytes.subarray(0, left));
    if (fits) this.#bytesLeft = left - bytes.length;
    else this.#failWith('TOO_LARGE', `The body is longer than maxBytes, which is ${this.#settings.maxBytes}`);
    return fits;
  }

  #encode(value: unknown): Uint8Array | undefined {
    if (typeof value !== 'string') return undefined;
    this.#strings ??= new StringEncoder();
    this.#buffer.settleCharset(UTF_8);
    return this.#strings.encode(value, false);
  }

  #startTimer(ms: number): void {
    this.#stopIdleTimer ??= startIdleTimer(ms, () => this.#failWith('IDLE_TIMEOUT', `No data came for ${ms} ms`));
  }

  #stopTimer(): void {
    this.#stopIdleTimer?.();
    this.#stopIdleTimer = undefined;
  }

  /** The error is made when it is thrown, so that its `index` and `offset` come after the last delivered chunk. */
  #failWith(code: ChunkedInputErrorCode, reason: string, cause?: unknown): void {
    this.#fail(() => this.#buffer.error(code, reason, 0, 0, { cause }));
  }

  /** A download knows nothing of chunks, so its errors get their place here. */
  #withPlace(error: unknown): unknown {
    const { index, offset, line } = this.#buffer;
    return error instanceof ChunkedInputError ? Object.assign(error, { index, offset }, line && { line }) : error;
  }

  #fail(failure: () => unknown): void {
    this.#failure = failure;
    this.cancel();
    this.#wake?.();
  }
}
