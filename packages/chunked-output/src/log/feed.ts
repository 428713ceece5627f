// A feed is what one process knows of one log: where it ends, and some of its pages. The store's updates keep it
// current, but they are only a shortcut. Whenever one does not follow on from what the feed knows, or one may have been
// missed, or a stream's lease is due to end, the feed asks the store.

import { Page } from './page.js';
import { GapError, PageCache, type PagePool } from './page-cache.js';
import { sharedRequest } from './shared-request.js';
import { type Entry, type Head, isSamePosition, type Position, type Slice, type Store, type Watcher } from './store.js';
import { startTimer, type Timer } from './timeout.js';

/** The store's clock and ours differ a little, and asking too early costs a second request. */
const LEASE_MARGIN_MS = 50;
const RETRY_MS = 1000;
/** A channel with subscribers has its expiry renewed this often, or more often if it would expire before then. */
const RENEW_MS = 300_000;
/** Writing to this many clients takes milliseconds. So it is worth one more, in which the next update may come too. */
const MANY_LISTENERS = 200;

export interface FeedListener {
  /** The feed's head has changed. */
  onChange(): void;
  /** The store could not be read, so the head may be out of date. */
  onFailure(reason: unknown): void;
}

export interface FeedTarget {
  readonly key: string;
  /** Where the log ended when the store was last asked. */
  readonly head: Head;
  /** For a channel: how long the store keeps it after its last subscriber. */
  readonly keepMs?: number | undefined;
}

export class Feed implements Watcher {
  /** It is `undefined` if the store no longer has the log. Only this class sets it. */
  head: Head | undefined;
  readonly pages: PageCache<Entry>;
  /** Asks the store where the log ends. It never rejects. */
  readonly check: () => Promise<void> = sharedRequest(() => this.#readHead());
  /** Each with its share of the cache, in bytes. */
  readonly #listeners = new Map<FeedListener, number>();
  #cacheBytes = 0;
  readonly #store: Store;
  readonly #key: string;
  readonly #keepMs: number | undefined;
  readonly #unwatch: (() => void) | undefined;
  /** Set once the watch has begun. */
  #isWatching = false;
  #isClosed = false;
  /** Where the latest update ended. A reply from the store may have overtaken it. */
  #lastUpdate: Position | undefined;
  #checkAt = 0;
  #timer: Timer | undefined;
  #notifyTimer: Timer | undefined;

  constructor(store: Store, pool: PagePool, { key, head, keepMs }: FeedTarget) {
    this.#store = store;
    this.#key = key;
    this.#keepMs = keepMs;
    this.pages = new PageCache(pool, (position) => this.#readPage(position));
    this.#setHead(head);
    this.#unwatch = head.state === 'running' ? store.watch(key, this) : undefined;
  }

  get hasListeners(): boolean {
    return this.#listeners.size > 0;
  }

  addListener(listener: FeedListener, cacheBytes: number): void {
    this.#listeners.set(listener, cacheBytes);
    this.#cacheBytes += cacheBytes;
    this.pages.limitTo(this.#cacheBytes);
  }

  removeListener(listener: FeedListener): void {
    this.#cacheBytes -= this.#listeners.get(listener) ?? 0;
    this.#listeners.delete(listener);
    this.pages.limitTo(this.#cacheBytes);
  }

  onUpdate({ head, start, entries }: Slice): void {
    const isConsecutive = isSamePosition(start, this.#lastUpdate);
    this.#lastUpdate = head;
    if (start && entries.length > 0) this.pages.add(pageOf(start, entries));
    if (isSamePosition(start, this.head) || isSamePosition(head, this.head)) this.advanceTo(head);
    else if (!isConsecutive || head.sequence > (this.head?.sequence ?? 0)) void this.check();
  }

  onMissed(): void {
    // The store may have restarted. A page with events that it has lost would lead a new subscriber into a gap.
    if (this.#isWatching) this.pages.clear();
    this.#isWatching = true;
    void this.check();
  }

  /** Takes a head that the store has given, unless a later one is known. */
  advanceTo(head: Head): void {
    const known = this.head;
    const isLater =
      !known || head.sequence > known.sequence || (head.sequence === known.sequence && known.state === 'running');
    if (isLater) this.#setHead(head);
  }

  /** Resolves when the store knows that a channel had a subscriber until now. It never rejects. */
  async close(): Promise<void> {
    this.#isClosed = true;
    this.#unwatch?.();
    this.pages.clear();
    clearTimeout(this.#timer);
    clearTimeout(this.#notifyTimer);
    if (this.#keepMs) await this.#store.read(this.#key, { keepMs: this.#keepMs }).catch(() => {});
  }

  async #readHead(): Promise<void> {
    if (this.#isClosed) return;
    const keepMs = this.#keepMs;
    const known = this.head;
    try {
      this.#onReply(await this.#store.read(this.#key, { keepMs }), known);
      if (keepMs) this.#checkIn(Math.min(keepMs / 3, RENEW_MS));
    } catch (error) {
      this.#checkIn(RETRY_MS);
      for (const listener of [...this.#listeners.keys()]) listener.onFailure(error);
    }
  }

  async #readPage(position: Position): Promise<Page<Entry> | undefined> {
    this.#checkOpen();
    const known = this.head;
    const slice = await this.#store.read(this.#key, { sequence: position.sequence, withEntries: true });
    this.#onReply(slice, known);
    // A page that came after the close would stay in the cache.
    this.#checkOpen();
    if (!slice || !isSamePosition(slice.start, position)) throw new GapError('The store lacks the next event');
    return slice.entries.length > 0 ? pageOf(position, slice.entries) : undefined;
  }

  #checkOpen(): void {
    if (this.#isClosed) throw new Error('The last subscriber has left');
  }

  /** A reply may be older than the updates that came meanwhile, but not older than what was `known` at the request. */
  #onReply(slice: Slice | undefined, known: Head | undefined): void {
    const head = slice?.head;
    const hasLostNothing = head && known && (head.sequence > known.sequence || isSamePosition(head, known));
    if (hasLostNothing) this.advanceTo(head);
    else this.#setHead(head);
  }

  #setHead(head: Head | undefined): void {
    this.head = head;
    if (head?.leaseMs) this.#checkIn(head.leaseMs + LEASE_MARGIN_MS);
    if (this.#listeners.size < MANY_LISTENERS) this.#notify();
    else this.#notifyTimer ??= startTimer(1, () => this.#notify());
  }

  #notify(): void {
    clearTimeout(this.#notifyTimer);
    this.#notifyTimer = undefined;
    for (const listener of this.#listeners.keys()) listener.onChange();
  }

  /** Every event of a stream moves the time back. That only sets a number, and the timer looks at it when it fires. */
  #checkIn(ms: number): void {
    const checkAt = performance.now() + ms;
    const isTimerEarlyEnough = this.#timer !== undefined && checkAt + LEASE_MARGIN_MS >= this.#checkAt;
    this.#checkAt = checkAt;
    if (isTimerEarlyEnough || this.#isClosed) return;
    clearTimeout(this.#timer);
    this.#timer = startTimer(ms, () => {
      this.#timer = undefined;
      const left = this.#checkAt - performance.now();
      if (left > 0) this.#checkIn(left);
      else if (this.#keepMs || this.head?.state === 'running') void this.check();
    });
  }
}

function pageOf(start: Position, entries: readonly Entry[]): Page<Entry> {
  const characters = entries.reduce((sum, { text }) => sum + text.length, 0);
  return new Page(start, entries, characters);
}
