import { afterThisTurn } from '../runtime.js';
import {
  type Entry,
  type Head,
  type NewStream,
  newTag,
  PAGE_BYTES,
  PAGE_EVENTS,
  type Position,
  type ReadRequest,
  type Retention,
  type Slice,
  type Store,
  type StreamState,
  type Watcher,
} from './store.js';
import { startTimer, type Timer } from './timeout.js';

interface Log {
  /** A log in memory loses nothing while it exists, so all its events share one tag. */
  readonly tag: string;
  readonly entries: Map<number, Entry>;
  /** The oldest place from which it can be read. */
  first: number;
  last: number;
  state: StreamState;
  /** A channel has none. */
  readonly stream: NewStream | undefined;
  /** By `performance.now()`. A running stream's lease ends `ttlMs` before this. */
  expiresAt: number;
  timer?: Timer;
}

/** The store of an object that was given none. */
export class MemoryStore implements Store {
  readonly #logs = new Map<string, Log>();
  readonly #watchers = new Map<string, Set<Watcher>>();

  async createStream(key: string, stream: NewStream): Promise<Head> {
    return headOf(this.#find(key) ?? this.#create(key, stream.leaseMs + stream.ttlMs, stream));
  }

  async appendToStream(
    key: string,
    after: Position,
    events: readonly string[],
    state: StreamState,
  ): Promise<Head | undefined> {
    const log = this.#find(key);
    if (log?.tag === after.tag && log.state === 'running') {
      this.#writeToStream(key, log, events.slice(log.last - after.sequence), state);
    }
    return log && headOf(log);
  }

  async cancelStream(key: string): Promise<boolean> {
    const log = this.#find(key);
    if (log?.state !== 'running') return false;
    this.#writeToStream(key, log, [], 'cancelled');
    return true;
  }

  async appendToChannel(
    key: string,
    _publisher: string,
    events: readonly string[],
    { history, ttlMs }: Retention,
  ): Promise<void> {
    const log = this.#keepChannel(key, ttlMs);
    this.#append(key, log, events);
    while (log.last - log.first > history) log.entries.delete(++log.first);
    // A reply from Redis takes a turn too. Without one, a loop that awaits `publish` would never let a subscriber send.
    await new Promise<void>((resolve) => afterThisTurn(resolve));
  }

  async read(key: string, { sequence, withEntries, keepMs }: ReadRequest): Promise<Slice | undefined> {
    const log = keepMs ? this.#keepChannel(key, keepMs) : this.#find(key);
    if (!log) return undefined;
    const head = headOf(log);
    const start = sequence !== undefined && sequence < 0 ? Math.max(log.first, log.last + sequence) : sequence;
    if (start === undefined || start < log.first || start > log.last) return { head, start: undefined, entries: [] };
    return { head, start: { sequence: start, tag: log.tag }, entries: withEntries ? pageAfter(log, start) : [] };
  }

  watch(key: string, watcher: Watcher): () => void {
    const watchers = this.#watchers.get(key) ?? new Set();
    this.#watchers.set(key, watchers.add(watcher));
    void Promise.resolve().then(() => watcher.onMissed());
    return () => {
      if (watchers.delete(watcher) && watchers.size === 0) this.#watchers.delete(key);
    };
  }

  async release(): Promise<void> {
    for (const { timer } of this.#logs.values()) clearTimeout(timer);
  }

  #find(key: string): Log | undefined {
    const log = this.#logs.get(key);
    if (!log) return undefined;
    if (log.expiresAt <= performance.now()) {
      clearTimeout(log.timer);
      this.#logs.delete(key);
      return undefined;
    }
    if (log.stream && log.state === 'running' && leaseLeft(log) === 0) {
      log.state = 'abandoned';
      this.#append(key, log, []);
    }
    return log;
  }

  #create(key: string, keepMs: number, stream?: NewStream): Log {
    const tag = stream?.tag ?? newTag();
    const expiresAt = performance.now() + keepMs;
    const log: Log = { tag, entries: new Map(), first: 0, last: 0, state: 'running', stream, expiresAt };
    this.#logs.set(key, log);
    this.#removeWhenExpired(key, log);
    return log;
  }

  #keepChannel(key: string, keepMs: number): Log {
    const log = this.#find(key) ?? this.#create(key, keepMs);
    log.expiresAt = performance.now() + keepMs;
    return log;
  }

  /** The timer only frees memory, so it must not keep the process alive. */
  #removeWhenExpired(key: string, log: Log): void {
    log.timer = startTimer(log.expiresAt - performance.now(), () => {
      if (this.#find(key)) this.#removeWhenExpired(key, log);
    });
    (log.timer as { unref?(): void }).unref?.();
  }

  #writeToStream(key: string, log: Log, events: readonly string[], state: StreamState): void {
    const { leaseMs, ttlMs } = log.stream as NewStream;
    log.state = state;
    log.expiresAt = performance.now() + ttlMs + (state === 'running' ? leaseMs : 0);
    this.#append(key, log, events);
  }

  #append(key: string, log: Log, events: readonly string[]): void {
    const { tag } = log;
    const start = { sequence: log.last, tag };
    const entries = events.map((text) => ({ sequence: ++log.last, tag, text }));
    for (const entry of entries) log.entries.set(entry.sequence, entry);
    for (const watcher of this.#watchers.get(key) ?? []) watcher.onUpdate({ head: headOf(log), start, entries });
  }
}

function headOf(log: Log): Head {
  return { sequence: log.last, tag: log.tag, state: log.state, leaseMs: leaseLeft(log) };
}

function leaseLeft({ stream, state, expiresAt }: Log): number {
  return stream && state === 'running' ? Math.max(0, expiresAt - stream.ttlMs - performance.now()) : 0;
}

function pageAfter(log: Log, start: number): Entry[] {
  const entries: Entry[] = [];
  for (let size = 0; size < PAGE_BYTES && entries.length < PAGE_EVENTS; ) {
    const entry = log.entries.get(start + entries.length + 1);
    if (!entry) break;
    entries.push(entry);
    size += entry.text.length;
  }
  return entries;
}
