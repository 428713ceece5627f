import { withTimeout } from '../../log/timeout.js';
import { WriteQueue } from '../../log/write-queue.js';
import { randomName } from '../../runtime.js';
import { type Entry, entryOf, type StoredEvent } from './entry.js';
import { type Position, positionOf } from './position.js';
import type { RoomConnection } from './room-connection.js';
import { type Appended, append, type Batch, findOrCreateNewest, type Send } from './stream.js';

/** Even with a short history, the stream must hold a burst of events until every process has read it. */
const MIN_STREAM_LENGTH = 100;
const MAX_BATCH_EVENTS = 250;
const MAX_BATCH_CHARACTERS = 1_048_576;
/** `append` searches all entries after the id that it is given, so an older id is worth a request for a newer one. */
const RECENT_ID_MS = 20;

/** Stores events in the order of the calls, each once. */
export class Publisher {
  readonly #connection: RoomConnection;
  readonly #streamLength: number;
  readonly #queue: WriteQueue<StoredEvent, string>;
  #lastStored: Position | undefined;
  #lastStoredAt = 0;

  constructor(connection: RoomConnection, history: number, onStored: (entries: readonly Entry[]) => void) {
    this.#connection = connection;
    this.#streamLength = Math.max(history, MIN_STREAM_LENGTH);
    // A batch is a small part of the stream, so that it does not trim away what other processes have yet to read.
    const limits = { items: Math.min(MAX_BATCH_EVENTS, this.#streamLength / 10), characters: MAX_BATCH_CHARACTERS };
    this.#queue = new WriteQueue(limits, async (events) => {
      const entries = await this.#store(events);
      onStored(entries);
      return entries.map(({ id }) => id);
    });
  }

  /** Resolves when every queued event has been stored or has failed. It is `undefined` if none is queued. */
  get sending(): Promise<void> | undefined {
    return this.#queue.sending;
  }

  get lastStored(): Position | undefined {
    return this.#lastStored;
  }

  publish(event: StoredEvent): Promise<string> {
    return this.#queue.add(event, event.data.length);
  }

  async #store(events: readonly StoredEvent[]): Promise<Entry[]> {
    let { previousId, first } = await this.#appendOnce({ name: randomName().slice(0, 16), events });
    const entries = events.map((event, i) => {
      const entry = entryOf(`${first.time}-${first.sequence + i}`, previousId, event);
      previousId = entry.id;
      return entry;
    });
    this.#lastStored = positionOf(previousId);
    this.#lastStoredAt = performance.now();
    return entries;
  }

  async #appendOnce(batch: Batch): Promise<Appended> {
    const { send, resendMarker } = this.#connection;
    if (!resendMarker) return this.#appendUnchecked(send, batch);
    const isRecent = performance.now() - this.#lastStoredAt < RECENT_ID_MS;
    const since = (isRecent && this.#lastStored) || (await findOrCreateNewest(send));
    const marker = resendMarker();
    const appended = await append(send, batch, since.id, this.#streamLength);
    if (appended) return appended;
    if (resendMarker() !== marker) {
      throw new Error('The connection to Redis was lost, and it is not known whether the event was stored');
    }
    // The command ran once and added nothing, as the stream was trimmed past that id meanwhile. In a busy room the same
    // would happen again and again, so it now goes on a connection that never sends a command twice.
    const own = this.#connection.openAnother();
    try {
      await withTimeout(own.opened, own.openTimeoutMs);
      return await withTimeout(this.#appendUnchecked(own.send, batch), own.openTimeoutMs);
    } finally {
      await own.close();
    }
  }

  async #appendUnchecked(send: Send, batch: Batch): Promise<Appended> {
    for (;;) {
      const appended = await append(send, batch, '', this.#streamLength);
      if (appended) return appended;
      await findOrCreateNewest(send);
    }
  }
}
