import { Feed, type FeedListener, type FeedTarget } from './feed.js';
import { START_COST_BYTES } from './pacer.js';
import { type PageLimits, PagePool } from './page-cache.js';
import type { Store } from './store.js';

/** The most that one output may keep in the cache, in all its feeds together. */
export const BYTES_PER_OUTPUT = 2_097_152;

const PAGE_LIMITS: PageLimits = { totalBytes: 33_554_432, bytesPerLog: BYTES_PER_OUTPUT, concurrentReads: 8 };

/** A listener's hold on a feed. */
export interface FeedHandle {
  readonly feed: Feed;
  /** Call it once. */
  release(): void;
}

/** The feeds that are in use. Each is made for its first listener, and closed after its last. */
export class Feeds {
  readonly #store: Store;
  readonly #pool = new PagePool(PAGE_LIMITS);
  readonly #open = new Map<string, Feed>();
  readonly #closing = new Set<Promise<void>>();

  constructor(store: Store) {
    this.#store = store;
  }

  /** A feed caches no more than the `cacheBytes` of all its listeners. */
  listen(target: FeedTarget, listener: FeedListener, cacheBytes: number): FeedHandle {
    // A stream that was started again after it had expired is another stream, though it has the same key.
    const name = target.keepMs ? target.key : `${target.key} ${target.head.tag}`;
    const feed = this.#open.get(name) ?? new Feed(this.#store, this.#pool, target);
    this.#open.set(name, feed);
    feed.addListener(listener, cacheBytes);
    const release = (): void => {
      feed.removeListener(listener);
      if (feed.hasListeners) return;
      this.#open.delete(name);
      const closed: Promise<void> = feed.close().then(() => void this.#closing.delete(closed));
      this.#closing.add(closed);
    };
    return { feed, release };
  }

  /** Runs a new subscriber's request to the store. When thousands come at once, only some go on in each turn. */
  async paced<Result>(request: () => Promise<Result>): Promise<Result> {
    await this.#pool.pacer.admit(START_COST_BYTES);
    const result = await request();
    await this.#pool.pacer.admit(START_COST_BYTES);
    return result;
  }

  /** For a shutdown, once every listener has gone. */
  async close(): Promise<void> {
    await Promise.all(this.#closing);
    await this.#store.release();
  }
}
