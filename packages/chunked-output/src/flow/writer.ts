import type { LazyBytes, TextOrBytes } from '../bytes.js';
import type { Format } from '../formats/format.js';
import type { Settings } from '../options.js';
import { GzipSink, type Zlib } from '../sinks/gzip-sink.js';
import type { Sink, SinkListener } from '../sinks/sink.js';
import type { JoinPieces } from './byte-queue.js';
import { FirstChunk } from './first-chunk.js';
import type { CloseListener, Failure, Member } from './member.js';
import { Sender } from './sender.js';
import { type Chunks, openSource, type Source, type Step, stopSource } from './source.js';

/**
 * The state of one output. It pulls chunks from the source, encodes them, and gives them to a `Sender`.
 *
 * An output is open until one of these closes it:
 *
 *   close            The queue and the format's closing are sent, and the body ends.
 *   fail             The queue is sent. Then the body is aborted, or it ends with the chunk that `onError` gave.
 *                    A part's stream that has not ended is cut short.
 *   breakConnection  The queue is sent, and the body is aborted. It is no failure, so nobody is told but the client.
 *   abort            The client has left, or sending is impossible. The queue is discarded, and the body is aborted.
 *   #drop            The client is too slow. Like `abort`, but a broadcaster reports it to `onException`.
 */
export class Writer<T> implements Member<T>, SinkListener {
  readonly format: Format<T>;
  readonly closeListeners: Set<CloseListener> = new Set();
  /** Resolves when the server has been given the whole body, or it was aborted. It gives the failure, if there was one. */
  readonly ended: Promise<Failure | undefined>;
  /** Whether chunks can still be written. Only this class sets it. */
  isOpen = true;
  readonly #sender: Sender;
  readonly #settings: Settings;
  readonly #controller = new AbortController();
  #source: Source<T> | undefined;
  #failure: Failure | undefined;
  readonly #firstChunk = new FirstChunk();
  /** Whether the client has asked for bytes. Until then, the source is pulled only for `ready`. */
  #hasStarted = false;
  #isPulling = false;
  /** Whether the format has queued lazy bytes: a part's stream, or a closing that has still to be made. */
  #hasQueuedLazy = false;

  constructor(format: Format<T>, settings: Settings, chunks: Chunks<T> | undefined) {
    const { signal } = settings;
    const onAbort = (): void => this.abort(signal?.reason);
    let resolveEnded: (failure: Failure | undefined) => void;
    this.ended = new Promise((resolve) => {
      resolveEnded = resolve;
    });
    this.format = format;
    const onStopped = (): void => {
      signal?.removeEventListener('abort', onAbort);
      resolveEnded(this.#failure);
    };
    this.#sender = new Sender(settings, format.keepAlive, { onStall: (reason) => this.#drop(reason), onStopped });
    this.#settings = settings;
    this.#source = chunks && openSource(chunks);
    if (Array.isArray(chunks) || chunks instanceof Set) format.streams?.hold(chunks);
    if (format.opening) this.#sender.push(format.opening);
    if (signal?.aborted) onAbort();
    else signal?.addEventListener('abort', onAbort);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  get isSent(): boolean {
    return this.#sender.hasSink;
  }

  get finished(): Promise<void> {
    return this.#sender.finished;
  }

  /** With `zlib`, the body is gzipped. */
  attach(sink: Sink, zlib?: Zlib): void {
    // Compressing blocks the event loop, so a large chunk is cut into writes.
    if (zlib) this.#sender.setDefaultTimeout();
    this.#sender.attach(zlib ? new GzipSink(sink, zlib) : sink);
  }

  ready(): Promise<void> {
    if (!this.#source) this.#firstChunk.settle();
    const ready = this.#firstChunk.wait();
    void this.#pullSource();
    return ready;
  }

  write(chunk: T): Promise<boolean> {
    this.dropIfBehind();
    const { streams } = this.format;
    if (!this.isOpen) {
      streams?.release(chunk, this.signal.reason);
      return Promise.resolve(false);
    }
    const pieces = streams?.open(chunk);
    if (pieces) for (const piece of pieces) this.#pushPiece(piece);
    else this.push(this.format.encode(chunk), chunk);
    return this.#sender.waitForSpace();
  }

  push(encoded: TextOrBytes, chunk: T): void {
    for (const piece of this.format.frame?.(encoded, chunk) ?? [encoded]) this.#sender.push(piece);
  }

  pushRaw(text: TextOrBytes): void {
    this.#sender.push(text);
  }

  pushReplay(replay: LazyBytes): void {
    if (!this.isOpen) {
      replay.stop(this.signal.reason);
      return;
    }
    const onFailure = (reason: unknown): void => {
      this.#sender.failAtLazy(reason);
      this.#markClosed({ reason });
      this.#stopProducer(reason);
    };
    this.#sender.pushLazy({ bytes: replay, onFailure });
  }

  exemptReplay(): void {
    this.#sender.exemptQueued();
  }

  joinWith(join: JoinPieces): void {
    this.#sender.joinWith(join);
  }

  setDefaultTimeout(ms?: number): void {
    this.#sender.setDefaultTimeout(ms);
  }

  close(): void {
    if (!this.isOpen) return;
    this.#pushPiece(this.format.closing());
    this.#firstChunk.settle();
    this.#sender.end();
    this.#markClosed();
    if (this.#source) this.#stopProducer(new DOMException('The output was closed', 'AbortError'));
  }

  fail(reason: unknown): void {
    // A chunk that is half sent cannot be finished, because that would make it look whole. No other can follow it.
    const isInsideChunk = this.#hasQueuedLazy && this.#sender.hasLazy;
    if (!this.isOpen && !isInsideChunk) return;
    const isReportedByReady = this.#firstChunk.isAwaited && !this.isSent;
    this.#failure = { reason };
    if (isInsideChunk) this.#sender.failAtLazy(reason);
    this.#markClosed(this.#failure);
    if (isReportedByReady) this.#sender.end(this.#failure);
    else void this.#endWithFailure(reason, !isInsideChunk);
    this.#stopProducer(reason);
  }

  breakConnection(reason: unknown): void {
    if (!this.isOpen) return;
    this.#sender.end({ reason });
    // The client must get status 200, so that it tries again.
    this.#firstChunk.settle();
    this.#markClosed();
    this.#stopProducer(reason);
  }

  abort(reason: unknown): void {
    this.#markClosed();
    this.#sender.abort(reason);
    this.#stopProducer(reason);
  }

  /** Called before a write and not after it, so that a single chunk may be larger than the limit. */
  dropIfBehind(): void {
    if (!this.isOpen || !this.#sender.isOverLimit) return;
    this.#drop(new RangeError(`The client fell more than ${this.#settings.maxQueuedBytes} bytes behind`));
  }

  onReady(): void {
    this.#sender.resume();
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    void this.#pullSource();
  }

  onDisconnect(): void {
    this.abort(new DOMException('The client has gone', 'AbortError'));
  }

  onWriteError(reason: unknown): void {
    this.#failure = { reason };
    this.#drop(reason);
  }

  #pushPiece(piece: TextOrBytes | LazyBytes): void {
    if (typeof piece === 'string' || ArrayBuffer.isView(piece)) this.#sender.push(piece);
    else {
      this.#hasQueuedLazy = true;
      this.#sender.pushLazy({ bytes: piece, onFailure: (reason) => this.fail(reason) });
    }
  }

  async #pullSource(): Promise<void> {
    if (this.#isPulling) return;
    this.#isPulling = true;
    let step: Step<T> | undefined;
    try {
      while (this.#source && (this.#hasStarted || this.#firstChunk.isAwaited)) {
        step = undefined;
        step = await this.#source.next();
        if (step.done) {
          this.#source = undefined;
          this.close();
        } else {
          const space = this.write(step.value);
          this.#firstChunk.settle();
          await space;
        }
      }
    } catch (error) {
      if (this.isOpen) this.fail(error);
      // The chunk was refused, and nobody else will stop its stream.
      if (step && !step.done) this.format.streams?.release(step.value, error);
    }
    this.#isPulling = false;
  }

  /** Ends the body with the chunk that `onError` gives. Without one, the body is aborted. */
  async #endWithFailure(reason: unknown, canSendChunk: boolean): Promise<void> {
    try {
      const last = this.#settings.onError?.(reason);
      if (typeof (last as PromiseLike<unknown> | undefined)?.then === 'function') {
        // A promise's value is never sent. In `(error) => log(error)` it is the logger's result, and no last chunk.
        if ((await last) !== undefined) throw new TypeError('onError gave a promise of a chunk', { cause: reason });
      } else if (last !== undefined && canSendChunk) {
        this.push(this.format.encode(last as T), last as T);
        this.#failure = undefined;
      }
    } catch (error) {
      // If the client left while `onError` ran, `sendTo` has settled, and there is nobody else to tell.
      if (this.#sender.isStopped) console.error(error);
      this.#failure = { reason: error };
    }
    this.#sender.end(this.#failure);
  }

  #drop(reason: unknown): void {
    this.#markClosed({ reason });
    this.abort(reason);
  }

  #markClosed(failure?: Failure): void {
    this.isOpen = false;
    for (const listener of this.closeListeners) listener(failure);
    this.closeListeners.clear();
  }

  #stopProducer(reason: unknown): void {
    const source = this.#source;
    this.#source = undefined;
    this.#firstChunk.settle({ reason });
    this.#controller.abort(reason);
    stopSource(source, reason);
    this.format.streams?.releaseHeld(reason);
  }
}
