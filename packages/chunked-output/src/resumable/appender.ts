import { type Head, PAGE_BYTES, PAGE_EVENTS, type Position, type Store, type StreamState } from '../log/store.js';
import { startTimer, type Timer, withTimeout } from '../log/timeout.js';
import { countThatFit, WRITE_LIMITS } from '../log/write-queue.js';
import { afterThisTurn } from '../runtime.js';

const MAX_COLLECTING_MS = 25;
const RETRY_MS = 200;
/** Even at the end of its lease, a write gets this long to be answered. */
const SHORTEST_WAIT_MS = 1000;

export interface Lease {
  readonly ms: number;
  /** When the request that got it was sent, by `performance.now()`. */
  readonly since: number;
}

/**
 * Writes one stream's events to the store, and renews its lease while there are none. One write is under way at a time,
 * with all the events that are ready. A write that fails is repeated for as long as the lease lasts.
 */
export class Appender {
  /** Gives the stream's head once it has ended, or `undefined` if the store lost it. Rejects if it could not be kept. */
  readonly ended: Promise<Head | undefined>;
  readonly #store: Store;
  readonly #key: string;
  readonly #leaseMs: number;
  #renewedAt: number;
  #stored: Position;
  readonly #queue: string[] = [];
  #queuedCharacters = 0;
  /** The state to store with the last queued event. */
  #state: StreamState = 'running';
  /** Set when a failed write must not be repeated. */
  #isStopping = false;
  #wakeWriter: (() => void) | undefined;
  #wakeProducer: (() => void) | undefined;

  constructor(store: Store, key: string, start: Position, lease: Lease) {
    this.#store = store;
    this.#key = key;
    this.#stored = start;
    this.#leaseMs = lease.ms;
    this.#renewedAt = lease.since;
    this.ended = this.#writeAll();
  }

  /** Queues an event. If enough are queued for one write, it gives a promise that resolves when there is room again. */
  push(text: string): Promise<void> | undefined {
    if (this.#queue.push(text) === 1) this.#wakeWriter?.();
    this.#queuedCharacters += text.length;
    return this.#hasRoom ? undefined : new Promise((resolve) => (this.#wakeProducer = resolve));
  }

  /** Ends the stream after the queued events. Only the first call counts. */
  end(state: StreamState): void {
    if (this.#state !== 'running') return;
    this.#state = state;
    this.#wakeWriter?.();
  }

  /** Gives up at the next failure, and does not wait for the lease to run out. */
  stopRetrying(): void {
    this.#isStopping = true;
  }

  get #hasRoom(): boolean {
    return this.#queuedCharacters < 2 * PAGE_BYTES && this.#queue.length < 2 * PAGE_EVENTS;
  }

  get #leaseLeftMs(): number {
    return this.#renewedAt + this.#leaseMs - performance.now();
  }

  async #writeAll(): Promise<Head | undefined> {
    /** The error of the latest write, if it failed. */
    let cause: unknown;
    for (;;) {
      await this.#waitForWork();
      await this.#collect();
      try {
        const head = await this.#write();
        if (head?.tag !== this.#stored.tag) return undefined;
        if (head.state === 'abandoned' && !this.#isStopping) break;
        if (head.state !== 'running') return head;
        cause = undefined;
      } catch (error) {
        cause = error;
        if (this.#isStopping || this.#leaseLeftMs <= 0) break;
        await new Promise<void>((resolve) => startTimer(Math.min(RETRY_MS, this.#leaseMs / 10), resolve));
      }
    }
    throw new Error('The stream was abandoned: the store was not reached in time, or has lost events', { cause });
  }

  /** Waits for an event, for the end, or until about a third of the lease has passed. */
  async #waitForWork(): Promise<void> {
    if (this.#queue.length > 0 || this.#state !== 'running') return;
    let timer: Timer | undefined;
    await new Promise<void>((resolve) => {
      this.#wakeWriter = resolve;
      // The share varies, or streams that started together would always renew together, and hold up all the others.
      timer = startTimer(this.#leaseLeftMs - (0.6 + 0.2 * Math.random()) * this.#leaseMs, resolve);
    });
    clearTimeout(timer);
    this.#wakeWriter = undefined;
  }

  /**
   * Lets the events that are ready share a write, by waiting until a turn of the event loop brings none. Turns are short
   * while the process is idle. When it is busy, each turn brings events, and fewer writes are what it needs.
   */
  async #collect(): Promise<void> {
    const deadline = performance.now() + MAX_COLLECTING_MS;
    let count: number;
    do {
      count = this.#queue.length;
      await new Promise<void>((resolve) => afterThisTurn(resolve));
    } while (this.#queue.length > count && performance.now() < deadline);
  }

  async #write(): Promise<Head | undefined> {
    const queue = this.#queue;
    const count = countThatFit(queue, (text) => text.length, WRITE_LIMITS);
    const state = count === queue.length ? this.#state : 'running';
    const sentAt = performance.now();
    const reply = this.#store.appendToStream(this.#key, this.#stored, queue.slice(0, count), state);
    const head = await withTimeout(reply, Math.max(this.#leaseLeftMs, SHORTEST_WAIT_MS));
    this.#renewedAt = sentAt;
    this.#stored = { sequence: this.#stored.sequence + count, tag: this.#stored.tag };
    for (const text of queue.splice(0, count)) this.#queuedCharacters -= text.length;
    if (this.#hasRoom) this.#wakeProducer?.();
    return head;
  }
}
