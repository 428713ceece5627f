// How the parts fit together:
//
//   Publisher   stores events in the stream, on the caller's connection
//   Follower    reads every process's events from the stream, on a connection of its own, while the room has members
//   Joiner      finds where a new member starts, and whether it can resume
//   Replays     sends a member what it missed, at its client's pace, from pages that members share
//   Receivers   sends each member the entries that follow its position, and fails it at a gap

import { Members } from '../../broadcast/members.js';
import { type ChunkedOutput, memberOf } from '../../chunked-output.js';
import type { OutgoingEvent } from '../../formats/events.js';
import { withTimeout } from '../../log/timeout.js';
import { checkTypes } from '../../options.js';
import type { RedisClient } from '../clients/client.js';
import { REPLY_TIMEOUT_MS } from '../clients/connection.js';
import { toStoredEvent } from './entry.js';
import { Follower } from './follower.js';
import { Joiner } from './joiner.js';
import { isAfter, type Position } from './position.js';
import { Publisher } from './publisher.js';
import { Receivers } from './receivers.js';
import { Replays } from './replays.js';
import { type RoomConnection, roomConnectionOf } from './room-connection.js';

/** The options of a `RedisBroadcaster`. If a callback throws or rejects, the error is logged with `console.error`. */
export interface RedisBroadcasterOptions<T extends OutgoingEvent = OutgoingEvent> {
  /** A connected node-redis or ioredis client. It stays yours: the broadcaster neither blocks nor closes it. */
  client: RedisClient;
  /** The key of the room's stream. The client's `keyPrefix` is put before it. */
  key: string;
  /** How many of the latest events to keep for clients that reconnect. The default is 10,000. */
  history?: number | undefined;
  /** Called after a member has closed, for whatever reason, and has been removed. */
  onClose?: ((output: ChunkedOutput<T>) => void) | undefined;
  /** Called before `onClose` for a member that failed: it was too slow, events were lost, or Redis was away. */
  onException?: ((output: ChunkedOutput<T>, error: unknown) => void) | undefined;
}

/**
 * Sends server-sent events to the clients of several processes, through one Redis stream. Broadcasters with the same
 * key are one room. Each member gets every event once and in order, or its output fails so that its client reconnects.
 *
 * @example
 * ```ts
 * import { writeEvents } from '@x/chunked-output';
 * import { RedisBroadcaster } from '@x/chunked-output/redis';
 * import { createClient } from 'redis';
 *
 * const client = await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect();
 * const room = new RedisBroadcaster({ client, key: 'headlines' });
 * const lastEventId = await room.broadcast({ data: 'The last event that a client saw' });
 * await room.broadcast({ data: 'Sent while it was away' });
 *
 * // The client comes back, to this process or to another.
 * const output = writeEvents();
 * console.log(await room.add(output, { lastEventId })); // true
 * const [body] = await Promise.all([output.toResponse().text(), room.shutdown()]);
 * console.log(body.includes('data: Sent while it was away')); // true
 * await client.close();
 * ```
 */
export class RedisBroadcaster<T extends OutgoingEvent = OutgoingEvent> {
  readonly #connection: RoomConnection;
  readonly #replays: Replays;
  readonly #members: Members<T>;
  readonly #receivers: Receivers;
  readonly #publisher: Publisher;
  readonly #joiner: Joiner;
  /** At most one is running. The others are closing their connections. */
  readonly #followers = new Set<Follower>();
  #shutdown: Promise<void> | undefined;

  /** Nothing is sent to Redis until the first `add` or `broadcast`. */
  constructor(options: RedisBroadcasterOptions<T>) {
    checkTypes(options, { history: 'number' });
    const { client, key, history = 10_000 } = options;
    if (typeof key !== 'string' || key === '') throw new TypeError('key must be a string that is not empty');
    if (!Number.isSafeInteger(history) || history < 0) {
      throw new RangeError(`history must be a whole number of events, not ${history}`);
    }
    const connection = roomConnectionOf(client, key);
    this.#connection = connection;
    this.#members = new Members(options);
    const replays = new Replays(connection.send);
    this.#replays = replays;
    const receivers = new Receivers(this.#members, replays);
    this.#receivers = receivers;
    this.#publisher = new Publisher(connection, history, (entries) => receivers.deliverIfNext(entries));
    this.#joiner = new Joiner({
      send: connection.send,
      history,
      receivers,
      replays,
      follow: (newest) => this.#follow(newest),
    });
  }

  /** The number of members in this process. */
  get size(): number {
    return this.#members.size;
  }

  /**
   * Makes an output from `writeEvents` a member, and first sends it the events that followed `lastEventId`.
   *
   * Resolves to false if the history does not have that id, or the output refuses one of the missed events. The output
   * then becomes a member, but gets only what is broadcast from now on. Also resolves to false if the output is closed,
   * or if Redis does not answer, which fails the output. It never rejects.
   */
  add(
    output: ChunkedOutput<T>,
    options: { lastEventId?: string | readonly string[] | null | undefined } = {},
  ): Promise<boolean> {
    checkTypes(options, {});
    const member = memberOf(output);
    if (member.format.name !== 'events') throw new TypeError('A RedisBroadcaster takes only outputs from writeEvents');
    if (this.#shutdown) member.close();
    if (!member.isOpen) return Promise.resolve(false);
    if (this.#members.has(member)) return this.#joiner.resultFor(member) ?? Promise.resolve(true);
    this.#members.add(output);
    return this.#joiner.join(member, String(options.lastEventId ?? ''));
  }

  /** Removes a member, and leaves its output open. Returns whether it was a member. */
  remove(output: ChunkedOutput<T>): boolean {
    const member = memberOf(output);
    this.#joiner.cancel(member);
    this.#receivers.forget(member);
    return this.#members.remove(output);
  }

  /**
   * Sends an event to the members in every process, and resolves to its id once Redis has it. Events are stored in the
   * order of the calls, awaited or not. It throws a `TypeError` for an event that cannot be sent, or that has an `id`.
   */
  broadcast(event: T): Promise<string> {
    return this.#publisher.publish(toStoredEvent(event));
  }

  /** Closes every member in this process. The broadcaster can still be used. */
  closeAll(): void {
    this.#members.closeAll();
  }

  /**
   * Sends the members what this process has broadcast so far, and closes them and the broadcaster's own connection.
   * It resolves when each member's response has ended or was dropped. An output that is added later is closed at once.
   */
  shutdown(): Promise<void> {
    this.#shutdown ??= this.#shutDown();
    return this.#shutdown;
  }

  async #shutDown(): Promise<void> {
    // If Redis is away, the clients get these events when they resume, and each broadcast reports its own failure.
    await withTimeout(this.#deliverOwnEvents(), REPLY_TIMEOUT_MS).catch(() => {});
    this.#members.closeAll();
    this.#joiner.stop();
    for (const follower of this.#followers) follower.stop();
    await Promise.all([this.#members.shutdown(), ...Array.from(this.#followers, ({ finished }) => finished)]);
    this.#replays.clear();
  }

  async #deliverOwnEvents(): Promise<void> {
    await this.#publisher.sending;
    const last = this.#publisher.lastStored;
    if (!last) return;
    await this.#replays.prepare(this.#receivers.furthestBehind(last), last);
    this.#receivers.replayUpTo(last);
  }

  /** Makes sure that a follower is running, and gives the position after which it delivers. */
  #follow(newest: Position): Position {
    const running = [...this.#followers].find(({ isStopped }) => !isStopped);
    if (running) return isAfter(running.position, newest) ? running.position : newest;
    const follower = new Follower(this.#connection, newest, {
      isWanted: () => this.#members.size > 0,
      onEntries: (entries) => this.#receivers.deliver(entries),
      onSkip: (position) => this.#receivers.replayUpTo(position),
      onFailure: (error) => {
        for (const member of [...this.#members.values()]) member.fail(error);
      },
    });
    this.#followers.add(follower);
    void follower.finished.then(() => this.#followers.delete(follower));
    return newest;
  }
}
