import { Pacer } from './pacer.js';
import type { Page } from './page.js';
import type { Position } from './store.js';

/** Pages within a limit in bytes. When it is passed, the oldest are evicted. */
class Budget {
  maxBytes: number;
  readonly #pages = new Map<Page<Position>, () => void>();
  #bytes = 0;

  constructor(maxBytes: number) {
    this.maxBytes = maxBytes;
  }

  add(page: Page<Position>, evict: () => void): void {
    this.#pages.set(page, evict);
    this.#bytes += page.memoryBytes;
    // Many go at once, because a `Map` is slow to find its oldest key after many have been deleted.
    if (this.#bytes > this.maxBytes) this.evictDownTo(0.75 * this.maxBytes);
  }

  delete(page: Page<Position>): void {
    if (this.#pages.delete(page)) this.#bytes -= page.memoryBytes;
  }

  evictDownTo(bytes: number): void {
    for (const evict of this.#pages.values()) {
      if (this.#bytes <= bytes) return;
      evict();
    }
  }
}

export interface PageLimits {
  /** The memory for the pages of all logs, and for those of one. */
  readonly totalBytes: number;
  readonly bytesPerLog: number;
  /** Pages are read on the application's connection, so its own commands wait behind this many at most. */
  readonly concurrentReads: number;
}

/** What the caches of many logs share: limits on memory, on the reads under way, and on the work of one turn. */
export class PagePool {
  readonly limits: PageLimits;
  readonly budget: Pick<Budget, 'add' | 'delete'>;
  readonly pacer: Pacer = new Pacer();
  readonly #waiting: (() => void)[] = [];
  #reads = 0;

  constructor(limits: PageLimits) {
    this.limits = limits;
    this.budget = new Budget(limits.totalBytes);
  }

  async whenFree<Result>(read: () => Promise<Result>): Promise<Result> {
    if (this.#reads < this.limits.concurrentReads) this.#reads++;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await read();
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#reads--;
    }
  }
}

/** The log does not have the events that follow a position: they were removed or lost, or it is another log's. */
export class GapError extends Error {}

/** Reads the page that follows a position. It gives `undefined` at the log's end, and throws a `GapError` at a gap. */
export type ReadPage<Entry extends Position> = (position: Position) => Promise<Page<Entry> | undefined>;

/** The pages of one log that this process has in memory. Subscribers that need the same page share one read of it. */
export class PageCache<Entry extends Position> {
  readonly #pool: PagePool;
  readonly #budget: Budget;
  readonly #readPage: ReadPage<Entry>;
  /** By the sequence number of each of their entries. */
  readonly #pages = new Map<number, Page<Entry>>();
  readonly #reads = new Map<string, Promise<Page<Entry> | undefined>>();

  constructor(pool: PagePool, readPage: ReadPage<Entry>) {
    this.#pool = pool;
    this.#budget = new Budget(pool.limits.bytesPerLog);
    this.#readPage = readPage;
  }

  /** The page that continues from a position, if it is in memory. */
  find(position: Position): Page<Entry> | undefined {
    const page = this.#pages.get(position.sequence + 1);
    return page?.continues(position) ? page : undefined;
  }

  /** Like `load`, for a page that is about to be sent. It waits for a later turn if this one has sent enough. */
  async take(position: Position): Promise<Page<Entry> | undefined> {
    const page = this.find(position) ?? (await this.load(position));
    const turn = page && this.#pool.pacer.admit(page.characters);
    if (turn) await turn;
    return page;
  }

  /** The page that continues from a position, from memory or else from the store. */
  async load(position: Position): Promise<Page<Entry> | undefined> {
    const key = `${position.sequence} ${position.tag}`;
    const known = this.find(position) ?? this.#reads.get(key);
    if (known) return known;
    // While this waits for its turn, a read from a nearby position may bring the same entries.
    const read = this.#pool.whenFree(async () => this.find(position) ?? this.#read(position));
    this.#reads.set(key, read);
    return read.finally(() => this.#reads.delete(key));
  }

  add(page: Page<Entry>): void {
    // A page that is too large to keep would only evict all the others.
    if (page.memoryBytes > this.#budget.maxBytes / 2) return;
    for (const { sequence } of page.entries) this.#pages.set(sequence, page);
    const evict = (): void => {
      for (const { sequence } of page.entries) if (this.#pages.get(sequence) === page) this.#pages.delete(sequence);
      this.#budget.delete(page);
      this.#pool.budget.delete(page);
    };
    this.#budget.add(page, evict);
    this.#pool.budget.add(page, evict);
  }

  /** Lowers the limit for this log, or raises it again as far as the pool's limit for one. */
  limitTo(bytes: number): void {
    this.#budget.maxBytes = Math.min(bytes, this.#pool.limits.bytesPerLog);
    this.#budget.evictDownTo(this.#budget.maxBytes);
  }

  clear(): void {
    this.#budget.evictDownTo(0);
  }

  async #read(position: Position): Promise<Page<Entry> | undefined> {
    const page = await this.#readPage(position);
    if (page) this.add(page);
    return page;
  }
}
