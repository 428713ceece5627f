import type { Piece } from '../bytes.js';
import type { Format } from '../formats/format.js';
import type { Settings } from '../options.js';
import type { SinkListener } from '../sinks/sink.js';
import { type Failure, Outbox } from './outbox.js';
import { type Chunks, openSource, type Source } from './source.js';

/**
 * The life of one output. It is open until one of four things closes it:
 *
 *   close          the queue is sent, then the format's closing, and the body ends
 *   fail           the queue is sent, and the body is cut, or ends with the chunk from `onError`
 *   onGone         the client has left: the queue is discarded
 *   dropIfBehind   the client is too slow: the queue is discarded, and the body is cut
 */
export class Writer<T> implements SinkListener {
  readonly format: Format<T>;
  readonly outbox: Outbox;
  /** Each is called once, when the output closes. */
  readonly closeListeners: Set<(failure?: Failure) => void> = new Set();
  /** Resolves when the body is over, with the failure that cut it. */
  readonly over: Promise<Failure | undefined>;
  readonly #settings: Settings;
  readonly #controller = new AbortController();
  #source: Source<T> | undefined;
  #failure: Failure | undefined;
  #isOpen = true;
  #hasStarted = false;

  constructor(format: Format<T>, settings: Settings, chunks: Chunks<T> | undefined) {
    const { maxQueuedBytes, signal } = settings;
    const onAbort = (): void => this.#cut(signal?.reason);
    let resolveOver: (failure: Failure | undefined) => void;
    this.over = new Promise((resolve) => {
      resolveOver = resolve;
    });
    this.format = format;
    this.outbox = new Outbox(maxQueuedBytes, format.keepAlive, () => {
      signal?.removeEventListener('abort', onAbort);
      resolveOver(this.#failure);
    });
    this.#settings = settings;
    this.#source = chunks && openSource(chunks);
    if (format.opening) this.outbox.push(format.opening);
    if (signal?.aborted) onAbort();
    else signal?.addEventListener('abort', onAbort);
  }

  get isOpen(): boolean {
    return this.#isOpen;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  write(chunk: T): Promise<boolean> {
    this.dropIfBehind();
    if (!this.#isOpen) return Promise.resolve(false);
    this.push(this.format.encode(chunk), chunk);
    return this.outbox.room();
  }

  push(encoded: Piece, chunk: T): void {
    if (this.format.frame) for (const piece of this.format.frame(encoded, chunk)) this.outbox.push(piece);
    else this.outbox.push(encoded);
  }

  close(): void {
    if (!this.#isOpen) return;
    this.outbox.push(this.format.closing());
    this.outbox.finish();
    this.#markClosed();
    if (this.#source) this.#stopProducer(new DOMException('The output was closed', 'AbortError'));
  }

  fail(reason: unknown): void {
    if (!this.#isOpen) return;
    this.#markClosed({ reason });
    this.#failure = this.#offerToOnError(reason);
    this.outbox.finish(this.#failure);
    this.#stopProducer(reason);
  }

  /** It is asked before a write, so that one chunk may be of any size. */
  dropIfBehind(): void {
    if (!this.#isOpen || !this.outbox.isOverfull) return;
    const reason = new RangeError(`The client fell more than ${this.#settings.maxQueuedBytes} bytes behind`);
    this.#markClosed({ reason });
    this.#cut(reason);
  }

  onReady(): void {
    this.outbox.resume();
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    void this.#pullSource();
  }

  onGone(): void {
    this.#cut(new DOMException('The client has gone', 'AbortError'));
  }

  async #pullSource(): Promise<void> {
    try {
      while (this.#source) {
        const step = await this.#source.next();
        if (step.done) {
          this.#source = undefined;
          this.close();
        } else await this.write(step.value);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  /** Gives the failure that is left: none if `onError` has put it into a last chunk. */
  #offerToOnError(reason: unknown): Failure | undefined {
    try {
      const last = this.#settings.onError?.(reason) as T | undefined;
      if (last === undefined) return { reason };
      this.push(this.format.encode(last), last);
      return undefined;
    } catch (error) {
      return { reason: error };
    }
  }

  #cut(reason: unknown): void {
    this.#markClosed();
    this.outbox.cut(reason);
    this.#stopProducer(reason);
  }

  #markClosed(failure?: Failure): void {
    this.#isOpen = false;
    for (const listener of this.closeListeners) listener(failure);
    this.closeListeners.clear();
  }

  #stopProducer(reason: unknown): void {
    const source = this.#source;
    this.#source = undefined;
    this.#controller.abort(reason);
    // The output's outcome is settled, so a source that fails to stop has nobody left to tell.
    new Promise((resolve) => resolve(source?.stop(reason))).catch(() => {});
  }
}
