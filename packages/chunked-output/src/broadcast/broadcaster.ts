import { type ChunkedOutput, memberOf } from '../chunked-output.js';
import type { Member } from '../flow/member.js';
import type { OutgoingEvent } from '../formats/events.js';
import { checkTypes } from '../options.js';
import { History } from './history.js';
import { Members } from './members.js';
import { Message } from './message.js';

/** The options of a `Broadcaster`. If a callback throws or rejects, the error is logged with `console.error`. */
export interface BroadcasterOptions<T = unknown> {
  /** How many of the latest events to keep for clients that reconnect. The default is 0. Only for `writeEvents`. */
  history?: number | undefined;
  /** Called after a member has closed, for whatever reason, and has been removed. */
  onClose?: ((output: ChunkedOutput<T>) => void) | undefined;
  /** Called before `onClose` for a member that failed, or was dropped for being too slow. */
  onException?: ((output: ChunkedOutput<T>, error: unknown) => void) | undefined;
}

/**
 * Sends each chunk to many outputs, its members. It never waits for a client: one that falls too far behind is dropped.
 *
 * @example
 * ```ts
 * import { Broadcaster, writeNdjson } from '@x/chunked-output';
 *
 * const room = new Broadcaster<{ price: number }>();
 * const output = writeNdjson<{ price: number }>();
 * room.add(output);
 * room.broadcast({ price: 3 });
 * room.closeAll();
 * console.log(await output.toResponse().json()); // { price: 3 }
 * ```
 */
export class Broadcaster<T = unknown> {
  readonly #members: Members<T>;
  readonly #history: History | undefined;

  constructor(options: BroadcasterOptions<T> = {}) {
    checkTypes(options, { history: 'number' });
    this.#members = new Members(options);
    const { history = 0 } = options;
    if (!Number.isSafeInteger(history) || history < 0) {
      throw new RangeError(`history must be a whole number of events, not ${history}`);
    }
    this.#history = history > 0 ? new History(history) : undefined;
  }

  /** The number of members. */
  get size(): number {
    return this.#members.size;
  }

  /**
   * Makes an open output a member, and first sends it the events that followed `lastEventId`.
   *
   * Returns false if the output is closed. Also returns false if the history does not have that id, or the output
   * refuses one of the missed events. The output then becomes a member, but gets only what is broadcast from now on.
   */
  add(
    output: ChunkedOutput<T>,
    options: { lastEventId?: string | readonly string[] | null | undefined } = {},
  ): boolean {
    checkTypes(options, {});
    const member = memberOf(output);
    if (this.#history && member.format.name !== 'events') {
      throw new TypeError('A broadcaster with a history takes only outputs from writeEvents');
    }
    if (!member.isOpen) return false;
    if (this.#members.has(member)) return true;
    this.#members.add(output);
    return this.#replay(member, String(options.lastEventId ?? ''));
  }

  /** Removes a member, and leaves its output open. Returns whether it was a member. */
  remove(output: ChunkedOutput<T>): boolean {
    return this.#members.remove(output);
  }

  /** Queues a chunk for every member. If any member's format cannot carry it, this throws, and no member gets it. */
  broadcast(chunk: T): void {
    const members = this.#members;
    // Dropping a member aborts its signal, and a listener there may broadcast too. Drop first, so that every member
    // sees the two chunks in the same order.
    for (const member of members.values()) member.dropIfBehind();
    const event = this.#history?.messageOf(chunk as OutgoingEvent);
    const message = (event as Message<T> | undefined) ?? new Message(chunk);
    for (const member of members.values()) message.encodeFor(member.format);
    if (event) this.#history?.keep(event);
    for (const member of members.values()) message.deliverTo(member);
  }

  /** Closes every member. The broadcaster and its history can still be used. */
  closeAll(): void {
    this.#members.closeAll();
  }

  /**
   * Closes every member, and resolves when each one's response has ended or was dropped. Await it before you close the
   * server. A client that takes nothing is dropped after its output's `sendTimeoutMs`, or else after 5 seconds.
   */
  shutdown(): Promise<void> {
    return this.#members.shutdown();
  }

  #replay(member: Member<T>, lastEventId: string): boolean {
    if (lastEventId === '') {
      // Send the latest id without an event, so that a client can resume even if it is cut off before its first event.
      if (this.#history) member.pushRaw(`id: ${this.#history.newestId}\n\n`);
      return true;
    }
    const missed = this.#history?.after(lastEventId) as Message<T>[] | undefined;
    // An event that the output refuses would fail it at every reconnection, until the history has dropped that event.
    if (!missed?.every((message) => message.fits(member.format))) return false;
    for (const message of missed) if (member.isOpen) message.deliverTo(member);
    member.exemptReplay();
    return member.isOpen;
  }
}
