import { afterThisTurn } from '../runtime.js';
import type { Connection } from './client.js';
import type { Entry } from './entry.js';
import { unreadable } from './follower.js';
import { isAfter, isId, type Position, positionOf } from './position.js';
import type { EventMember, Receivers } from './receivers.js';
import { findOrCreateNewest, readUpTo } from './stream.js';
import { REPLY_TIMEOUT_MS, withTimeout } from './timeout.js';

interface Join {
  readonly member: EventMember;
  readonly lastEventId: string;
  readonly result: Promise<boolean>;
  readonly resolve: (isComplete: boolean) => void;
}

export interface JoinerOptions {
  readonly connection: Connection;
  readonly history: number;
  readonly receivers: Receivers;
  /** Called with the stream's newest position, before members are started there. */
  readonly follow: (newest: Position) => void;
}

/**
 * Finds out from Redis where each new member starts, and what it has missed. Members that join while one request is
 * under way share the next. So when a thousand clients reconnect, the history is read a few times, not a thousand.
 */
export class Joiner {
  readonly #options: JoinerOptions;
  readonly #connection: Connection;
  readonly #stopping = new AbortController();
  /** The latest join of each member. An earlier one, or one that was cancelled, has no effect. */
  readonly #joins = new WeakMap<EventMember, Join>();
  readonly #waiting: Join[] = [];
  /** What the follower has read since the request began. It is `undefined` when no request is under way. */
  #readMeanwhile: Entry[] | undefined;

  constructor(options: JoinerOptions) {
    this.#options = options;
    const { connection } = options;
    this.#connection = {
      send: (...command) => withTimeout(connection.send(...command), REPLY_TIMEOUT_MS, this.#stopping.signal),
    };
  }

  /** Resolves to whether the member has been sent all that followed `lastEventId`. It never rejects. */
  join(member: EventMember, lastEventId: string): Promise<boolean> {
    let resolve!: Join['resolve'];
    const result = new Promise<boolean>((settle) => {
      resolve = settle;
    });
    const join = { member, lastEventId, result, resolve };
    this.#joins.set(member, join);
    this.#waiting.push(join);
    if (!this.#readMeanwhile) void this.#joinAll();
    return result;
  }

  /** The result of a join that has not finished yet. */
  resultFor(member: EventMember): Promise<boolean> | undefined {
    return this.#joins.get(member)?.result;
  }

  cancel(member: EventMember): void {
    this.#joins.delete(member);
  }

  /** Keeps what the follower has read for the members that have no position yet. */
  onEntries(entries: readonly Entry[]): void {
    this.#readMeanwhile?.push(...entries);
  }

  stop(): void {
    this.#stopping.abort();
  }

  async #joinAll(): Promise<void> {
    while (this.#waiting.length > 0) {
      const joins = this.#waiting.splice(0);
      const readMeanwhile: Entry[] = [];
      this.#readMeanwhile = readMeanwhile;
      try {
        const newest = await findOrCreateNewest(this.#connection);
        const count = joins.reduce((most, join) => Math.max(most, this.#missedCount(join, newest)), 0);
        const history = await readUpTo(this.#connection, newest, count);
        // In a turn of its own, so that the code after the caller's `await` runs before any other reply is handled.
        await new Promise<void>((resolve) => afterThisTurn(resolve));
        const entries = history.concat(readMeanwhile.filter((entry) => isAfter(entry, newest)));
        for (const join of joins) this.#finish(join, () => this.#start(join, newest, entries));
      } catch (cause) {
        const error = unreadable(cause);
        for (const join of joins) this.#finish(join, () => join.member.fail(error));
      }
    }
    this.#readMeanwhile = undefined;
  }

  /** How many events followed the member's id, if it is one of this stream's. It is 0 if that is not worth a look. */
  #missedCount({ lastEventId }: Join, newest: Position): number {
    const count = isId(lastEventId) ? newest.sequence - positionOf(lastEventId).sequence : 0;
    return count > 0 && count <= this.#options.history ? count : 0;
  }

  #finish(join: Join, action: () => unknown): void {
    const isCurrent = this.#joins.get(join.member) === join;
    if (isCurrent) this.#joins.delete(join.member);
    join.resolve(isCurrent && join.member.isOpen && action() === true && join.member.isOpen);
  }

  #start({ member, lastEventId }: Join, newest: Position, entries: readonly Entry[]): boolean {
    const { follow, receivers } = this.#options;
    follow(newest);
    // Send the newest id without an event, so that a client can resume even if it is cut off before its first event.
    if (lastEventId === '') member.pushRaw(`id: ${newest.id}\n\n`);
    const id = lastEventId || newest.id;
    const isKnown = id === newest.id || entries.some((entry) => entry.previousId === id);
    const canResume = isKnown && acceptsAllAfter(member, positionOf(id), entries);
    // A member that cannot resume is sent nothing now, so that the caller's snapshot comes before any event.
    if (canResume) receivers.start(member, positionOf(id), entries);
    else receivers.start(member, entries.at(-1) ?? newest, []);
    return canResume;
  }
}

/** An event that the output refuses would fail it at every reconnection, until the history has dropped that event. */
function acceptsAllAfter({ format }: EventMember, position: Position, entries: readonly Entry[]): boolean {
  return entries.every((entry) => !isAfter(entry, position) || entry.message.fits(format));
}
