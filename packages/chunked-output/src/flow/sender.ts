import type { TextOrBytes } from '../bytes.js';
import type { KeepAliveRule } from '../formats/format.js';
import type { Settings } from '../options.js';
import { afterThisTurn } from '../runtime.js';
import type { Sink } from '../sinks/sink.js';
import { ByteQueue, type JoinPieces, type LazyEntry, WRITE_BYTES } from './byte-queue.js';
import { KeepAlive } from './keep-alive.js';
import type { Failure } from './member.js';
import { StallTimer } from './stall-timer.js';

/** When a connection breaks, `fetch` discards what its caller has not read. This pause lets it read the last chunks. */
const PAUSE_BEFORE_ABORT_MS = 50;

/** A sink reports progress only when it has passed on a whole write, so writes are small while a timeout applies. */
const TIMED_WRITE_BYTES = 16_384;

/**
 *   open      More bytes may come.                              end() leads to `ending` or `failing`.
 *   ending    The queue is being sent, and the end follows.     An empty queue leads to `ended`.
 *   failing   The queue is being sent, and an abort follows.    An empty queue leads to `aborted`, after a pause.
 *             failAtLazy() leads here from `open` and `ending`.
 *   ended     The sink has been given the end.                  Its last byte leads to `finished`.
 *   finished  The whole body has left the sink.
 *   aborted   The body was broken off. abort() leads here from every state but `finished`.
 */
type State =
  | { readonly name: 'open' | 'ending' | 'ended' | 'finished' }
  | { readonly name: 'failing' | 'aborted'; readonly reason: unknown };

export interface SenderListener {
  /** The client has taken nothing for the time limit. This must abort the sender. */
  onStall(reason: unknown): void;
  /** The sink is being given the end of the body, or the body was aborted. An abort may still follow an end. */
  onStopped(): void;
}

/**
 * Moves queued bytes to a sink, and then ends or aborts the body.
 *
 * It writes once in each turn of the event loop, so that many small chunks share one write, and it stops whenever the
 * sink is full.
 */
export class Sender {
  /** Resolves when the last byte has left the sink, or the body was aborted. */
  readonly finished: Promise<void>;
  #resolveFinished!: () => void;
  #state: State = { name: 'open' };
  readonly #listener: SenderListener;
  readonly #queue: ByteQueue;
  readonly #stallTimer: StallTimer;
  readonly #keepAlive: KeepAlive | undefined;
  #abortTimer: ReturnType<typeof setTimeout> | undefined;
  #sink: Sink | undefined;
  #isSinkReady = false;
  #isFlushScheduled = false;
  #isLoading = false;
  /** Some servers hold the headers back until the first write, so one is made after a turn even if nothing is queued. */
  #needsFirstWrite = true;
  /** What producers wait on while the queue is full. */
  #space: Promise<boolean> | undefined;
  #resolveSpace: ((isConnected: boolean) => void) | undefined;

  constructor(settings: Settings, keepAlive: KeepAliveRule | undefined, listener: SenderListener) {
    this.#listener = listener;
    this.#queue = new ByteQueue(settings.maxQueuedBytes);
    if (settings.sendTimeoutMs) this.#queue.limitWrites(TIMED_WRITE_BYTES);
    this.#stallTimer = new StallTimer(settings.sendTimeoutMs, (reason) => listener.onStall(reason));
    this.#keepAlive = keepAlive && new KeepAlive(keepAlive, (text) => this.push(text));
    this.finished = new Promise((resolve) => {
      this.#resolveFinished = resolve;
    });
  }

  get hasSink(): boolean {
    return this.#sink !== undefined;
  }

  /** Nothing more will be written: the sink has been ended or aborted. */
  get isStopped(): boolean {
    return this.#state.name === 'ended' || this.#isOver;
  }

  get isOverLimit(): boolean {
    return this.#queue.isOverLimit;
  }

  /** Whether there are lazy bytes that have not been read to their end. */
  get hasLazy(): boolean {
    return this.#queue.hasLazy;
  }

  get #isOver(): boolean {
    return this.#state.name === 'finished' || this.#state.name === 'aborted';
  }

  attach(sink: Sink): void {
    this.#sink = sink;
    if (this.#state.name === 'aborted') sink.abort(this.#state.reason);
    else this.#watchForStall();
  }

  push(piece: TextOrBytes): void {
    this.#queue.push(piece);
    this.#scheduleFlush();
  }

  pushLazy(entry: LazyEntry): void {
    this.#queue.pushLazy(entry);
    this.#scheduleFlush();
  }

  exemptQueued(): void {
    this.#queue.exemptQueued();
  }

  joinWith(join: JoinPieces): void {
    this.#queue.join = join;
  }

  /**
   * Applies a send timeout from now on, unless there is one. Without `ms`, it only limits the size of writes, because a
   * later timeout could not see progress within a large write that has begun.
   */
  setDefaultTimeout(ms?: number): void {
    this.#queue.limitWrites(WRITE_BYTES);
    this.#stallTimer.setDefaultLimit(ms);
    this.#watchForStall();
  }

  waitForSpace(): Promise<boolean> {
    if (this.#queue.hasSpace) return Promise.resolve(true);
    this.#space ??= new Promise((resolve) => {
      this.#resolveSpace = resolve;
    });
    return this.#space;
  }

  /** Called when the sink can take more. */
  resume(): void {
    if (this.isStopped) return;
    this.#isSinkReady = true;
    this.#stallTimer.stop();
    if (!this.#isFlushScheduled && !this.#needsFirstWrite) this.#flush();
    if (this.#space || this.#needsFirstWrite) this.#scheduleFlush();
  }

  /** Sends what is queued. Then it ends the body, or aborts it if there is a failure. */
  end(failure?: Failure): void {
    if (this.#state.name !== 'open') return;
    this.#state = failure ? { name: 'failing', reason: failure.reason } : { name: 'ending' };
    this.#keepAlive?.stop();
    this.#scheduleFlush();
  }

  /** Sends what comes before the first lazy bytes that are still unread, and then aborts the body. */
  failAtLazy(reason: unknown): void {
    this.#state = { name: 'failing', reason };
    this.#keepAlive?.stop();
    this.#queue.discardFromLazy(reason);
    this.#wakeProducer(false);
    this.#scheduleFlush();
  }

  /** Aborts the body now, and discards what is queued. */
  abort(reason: unknown): void {
    if (this.#isOver) return;
    this.#stop({ name: 'aborted', reason });
    this.#queue.clear(reason);
    this.#finish();
    this.#sink?.abort(reason);
  }

  #scheduleFlush(): void {
    if (this.#isFlushScheduled) return;
    this.#isFlushScheduled = true;
    afterThisTurn(() => {
      this.#isFlushScheduled = false;
      this.#flush();
      // Producers are woken here and not in `resume`. Otherwise a fast producer and a fast client could keep each other
      // busy with microtasks, and block the event loop.
      if (this.#queue.hasSpace) this.#wakeProducer(true);
    });
  }

  #flush(): void {
    const sink = this.#sink;
    const queue = this.#queue;
    if (!sink) return;
    if (this.#isSinkReady) {
      // Firefox does not open an EventSource until the first byte of the body.
      if (this.#needsFirstWrite && this.#keepAlive && this.#state.name === 'open' && !queue.canTake) {
        queue.push(this.#keepAlive.text);
      }
      while (this.#isSinkReady && (queue.canTake || this.#needsFirstWrite)) {
        this.#needsFirstWrite = false;
        // Cleared before the write, because a sink may call `resume` from inside it.
        this.#isSinkReady = false;
        if (sink.write(queue.take(), this.#stallTimer.hasLimit)) this.#isSinkReady = true;
      }
      if (queue.isEmpty) this.#onQueueEmpty(sink);
    }
    if (queue.hasLazy && !this.#isLoading && !this.#needsFirstWrite) void this.#load();
    this.#watchForStall();
  }

  /** Reads lazy bytes from the front of the queue, until there are enough for a write. */
  async #load(): Promise<void> {
    const queue = this.#queue;
    this.#isLoading = true;
    for (let entry = queue.dueEntry; entry; entry = queue.dueEntry) {
      try {
        const piece = await entry.bytes.next();
        if (!queue.startsWith(entry)) break;
        queue.load(piece);
        this.#scheduleFlush();
        // A source of nothing but empty pieces must not block the event loop.
        if (piece?.length === 0) break;
      } catch (error) {
        if (queue.startsWith(entry)) entry.onFailure(error);
        break;
      }
    }
    this.#isLoading = false;
  }

  #onQueueEmpty(sink: Sink): void {
    const state = this.#state;
    if (state.name === 'open') this.#keepAlive?.restart();
    else if (state.name === 'ending') {
      this.#stop({ name: 'ended' });
      sink.end(() => this.#finish());
    } else if (state.name === 'failing' && this.#isSinkReady) {
      this.#isSinkReady = false;
      sink.afterFlush(() => this.#abortAfterPause(state.reason));
    }
  }

  #abortAfterPause(reason: unknown): void {
    // The client has taken everything, so the pause is no stall.
    this.#stallTimer.disable();
    clearTimeout(this.#abortTimer);
    if (!this.isStopped) this.#abortTimer = setTimeout(() => this.abort(reason), PAUSE_BEFORE_ABORT_MS);
  }

  /** Starts the send timeout if something is waiting for the client. A silent source is not the client's fault. */
  #watchForStall(): void {
    const isEndDue = this.#state.name !== 'open' && this.#queue.isEmpty;
    const hasMoreToSend = this.#queue.canTake || this.#needsFirstWrite || isEndDue;
    if (this.#sink && !this.#isSinkReady && hasMoreToSend) this.#stallTimer.start();
  }

  #wakeProducer(isConnected: boolean): void {
    this.#resolveSpace?.(isConnected);
    this.#space = undefined;
  }

  #stop(state: State): void {
    this.#state = state;
    this.#isSinkReady = false;
    this.#keepAlive?.stop();
    clearTimeout(this.#abortTimer);
    this.#wakeProducer(state.name === 'ended');
    this.#listener.onStopped();
  }

  #finish(): void {
    if (this.#state.name === 'ended') this.#state = { name: 'finished' };
    this.#stallTimer.disable();
    this.#resolveFinished();
  }
}
