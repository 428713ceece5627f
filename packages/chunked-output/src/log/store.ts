// A stream and a channel are both a log: a list of events that grows only at its end. A store keeps logs, and does
// only what has to be done in one step. It has two forms, in memory and in Redis, and all other code serves both.
//
// Events are numbered from 1. A number alone cannot name an event, because a store may lose its newest writes and then
// give the same numbers to other events. So each event also has a tag, which is never used again for that number.
//
// A store may come from another copy of this package, so all that crosses this interface is plain data.

import { randomName } from '../runtime.js';

/** Where a `RedisStore` keeps its `Store`. Raise the number whenever the interface changes. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('@x/chunked-output/store/1');

export const TAG_LENGTH = 12;

/** The most events in one write or one page, so that neither the store nor this process is busy with it for long. */
export const PAGE_EVENTS = 500;

/** The usual size of one write or one page. A single event may be larger. */
export const PAGE_BYTES = 65_536;

/** A stream is `running` until it has ended in one of the four other ways. */
export type StreamState = 'running' | 'done' | 'failed' | 'cancelled' | 'abandoned';

/** The place after an event. Sequence 0 is the place before the first. */
export interface Position {
  readonly sequence: number;
  readonly tag: string;
}

export interface Entry extends Position {
  /** The event as it is sent, without its id. */
  readonly text: string;
}

/** The end of a log. A channel is always `running`. */
export interface Head extends Position {
  readonly state: StreamState;
  /** How long a running stream's producer has left to renew its lease. Otherwise it is 0. */
  readonly leaseMs: number;
}

/** Some consecutive events of a log, and where the log ended at that moment. */
export interface Slice {
  readonly head: Head;
  /** The place before the first entry. It is `undefined` if the log does not have the place that was asked for. */
  readonly start: Position | undefined;
  readonly entries: readonly Entry[];
}

export interface ReadRequest {
  /** Where to start. A negative number counts back from the end, and stops at the oldest event. */
  readonly sequence?: number | undefined;
  /** Whether to give the page of events that follows. */
  readonly withEntries?: boolean | undefined;
  /** For a channel: makes it if it is missing, and keeps it for this long from now. */
  readonly keepMs?: number | undefined;
}

export interface NewStream {
  /** The tag of all its events. Only its producer writes them, so one is enough. */
  readonly tag: string;
  readonly leaseMs: number;
  readonly ttlMs: number;
}

export interface Retention {
  readonly history: number;
  readonly ttlMs: number;
}

export interface Watcher {
  /** The log has changed. Large events are left out of the slice, and must be read. */
  onUpdate(slice: Slice): void;
  /** Updates may have been missed. It is called when the watch begins, and after each interruption. */
  onMissed(): void;
}

/** A running stream whose lease has run out is `abandoned`. Each method checks that before it does anything else. */
export interface Store {
  /** Makes the stream unless it exists. The head's tag tells which happened. */
  createStream(key: string, stream: NewStream): Promise<Head>;
  /**
   * Adds the events that follow `after`, and then renews the lease or ends the stream. Events that the stream already
   * has are skipped, so a write may be repeated. It changes nothing in a stream that has ended or has another tag. A
   * stream that lacks earlier events is abandoned.
   */
  appendToStream(
    key: string,
    after: Position,
    events: readonly string[],
    state: StreamState,
  ): Promise<Head | undefined>;
  /** Gives whether the stream was running. */
  cancelStream(key: string): Promise<boolean>;
  /**
   * Makes the channel if it is missing, adds the events, and removes those that are too old. A write that reaches the
   * store a second time, or after a later one with the same `publisher`, adds nothing.
   */
  appendToChannel(key: string, publisher: string, events: readonly string[], retention: Retention): Promise<void>;
  read(key: string, request: ReadRequest): Promise<Slice | undefined>;
  /** Returns the function that ends the watch. */
  watch(key: string, watcher: Watcher): () => void;
  /** Gives up the connections and timers that no watch needs. The store can still be used. */
  release(): Promise<void>;
}

/**
 * The key of a log. Different names give different keys, even those that UTF-8 cannot carry. In a Redis cluster, the
 * braces put all the keys of one log on one node.
 */
export function keyOf(kind: 'stream' | 'channel', name: string): string {
  if (typeof name !== 'string' || name === '') {
    throw new TypeError(`A ${kind}'s ${kind === 'stream' ? 'id' : 'name'} must be a string that is not empty`);
  }
  const escaped = name.replace(/[^!-~]|[%{}]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `${kind}:{${escaped}}`;
}

export function newTag(): string {
  // A UUID's last 12 digits are random, and it is many times quicker to make. Browsers have it only on secure pages.
  return (crypto.randomUUID?.() ?? randomName()).slice(-TAG_LENGTH);
}

/** A position to keep. The entry's text may be a slice of its whole page, which would then stay in memory too. */
export function positionAfter({ sequence, tag }: Entry): Position {
  return { sequence, tag };
}

export function isSamePosition(one: Position | undefined, other: Position | undefined): boolean {
  return one !== undefined && one.sequence === other?.sequence && one.tag === other.tag;
}
