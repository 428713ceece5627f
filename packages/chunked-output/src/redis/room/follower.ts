import { withTimeout } from '../../log/timeout.js';
import { REPLY_TIMEOUT_MS } from '../clients/connection.js';
import type { Entry } from './entry.js';
import { isAfter, type Position } from './position.js';
import { type OwnRoomConnection, type RoomConnection, unreadable } from './room-connection.js';
import { readPage, type Send, waitForEntry } from './stream.js';

/** Deleting a stream does not wake a reader that waits on it, so a read waits only this long before we look. */
const WAIT_MS = 1000;
/** As much as a publisher stores with one command, so that the follower keeps up with it. */
const PAGE_BYTES = 1_048_576;
/** When it has read this many pages and is still behind, the members take the rest at their own pace. */
const MAX_PAGES_BEHIND = 4;

export interface FollowerListener {
  /** Asked before each read. If it is false, the follower stops and closes its connection. */
  isWanted(): boolean;
  onEntries(entries: readonly Entry[]): void;
  /** The follower is far behind, and skips to the stream's newest entry. */
  onSkip(newest: Position): void;
  /** The follower has stopped, since it cannot read the stream. */
  onFailure(error: Error): void;
}

/** Reads a stream's new entries as they come. Such a read blocks its connection, so it has one of its own. */
export class Follower {
  /** Resolves when it has stopped and its connection is closed. */
  readonly finished: Promise<void>;
  readonly #shared: RoomConnection;
  readonly #listener: FollowerListener;
  readonly #stopping = new AbortController();
  #position: Position;
  #pagesBehind = 0;

  constructor(shared: RoomConnection, start: Position, listener: FollowerListener) {
    this.#shared = shared;
    this.#position = start;
    this.#listener = listener;
    this.finished = this.#run();
  }

  get isStopped(): boolean {
    return this.#stopping.signal.aborted;
  }

  /** The last entry that its listener has been told of. */
  get position(): Position {
    return this.#position;
  }

  stop(): void {
    this.#stopping.abort();
  }

  async #run(): Promise<void> {
    while (!this.isStopped) {
      let connection: OwnRoomConnection | undefined;
      let hasWorked = false;
      try {
        connection = this.#shared.openAnother();
        await withTimeout(connection.opened, connection.openTimeoutMs, this.#stopping.signal);
        while (!this.isStopped) {
          await this.#readOnce(connection.send);
          hasWorked = true;
        }
      } catch (cause) {
        // A connection that worked is replaced at once, and no member notices. If the new one fails, Redis is away.
        if (!hasWorked) this.#fail(unreadable(cause));
      }
      await connection?.close();
    }
  }

  async #readOnce(send: Send): Promise<void> {
    if (!this.#listener.isWanted()) return this.stop();
    // A read that waits cannot be limited in bytes. So it only holds back the script that is sent behind it.
    const replies = Promise.all([
      this.#pagesBehind === 0 && waitForEntry(send, this.#position, WAIT_MS),
      readPage(send, this.#position, PAGE_BYTES),
    ]);
    const [, { newest, entries }] = await withTimeout(replies, REPLY_TIMEOUT_MS + WAIT_MS, this.#stopping.signal);
    if (!newest || isAfter(this.#position, newest)) {
      return this.#fail(new Error('The stream in Redis was deleted, or has lost its newest events'));
    }
    this.#position = entries.at(-1) ?? this.#position;
    this.#listener.onEntries(entries);
    this.#pagesBehind = isAfter(newest, this.#position) ? this.#pagesBehind + 1 : 0;
    if (this.#pagesBehind < MAX_PAGES_BEHIND) return;
    this.#position = newest;
    this.#pagesBehind = 0;
    this.#listener.onSkip(newest);
  }

  #fail(error: Error): void {
    if (this.isStopped) return;
    this.stop();
    this.#listener.onFailure(error);
  }
}
