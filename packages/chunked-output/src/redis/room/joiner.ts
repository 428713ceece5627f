import { sharedRequest } from '../../log/shared-request.js';
import { withTimeout } from '../../log/timeout.js';
import { afterThisTurn } from '../../runtime.js';
import { REPLY_TIMEOUT_MS } from '../clients/connection.js';
import { isId, type Position, positionOf } from './position.js';
import type { Receivers } from './receivers.js';
import type { EventMember, Replays } from './replays.js';
import { unreadable } from './room-connection.js';
import { findOrCreateNewest, type Send } from './stream.js';

export interface JoinerOptions {
  readonly send: Send;
  readonly history: number;
  readonly receivers: Receivers;
  readonly replays: Replays;
  /** Is told the stream's newest position, and gives the position after which events are delivered live. */
  readonly follow: (newest: Position) => Position;
}

/** Finds out from Redis where each new member starts, and whether it can be sent what it has missed. */
export class Joiner {
  readonly #options: JoinerOptions;
  readonly #stopping = new AbortController();
  /** The result of each member's latest join. An earlier one, or one that was cancelled, has no effect. */
  readonly #joins = new WeakMap<EventMember, Promise<boolean>>();
  readonly #findNewest: () => Promise<Position>;

  constructor(options: JoinerOptions) {
    this.#options = options;
    this.#findNewest = sharedRequest(() => {
      const reply = withTimeout(findOrCreateNewest(options.send), REPLY_TIMEOUT_MS, this.#stopping.signal);
      return reply.catch((cause) => Promise.reject(unreadable(cause)));
    });
  }

  /** Resolves to whether the member is being sent all that followed `lastEventId`. It never rejects. */
  join(member: EventMember, lastEventId: string): Promise<boolean> {
    const result: Promise<boolean> = new Promise((resolve) => {
      const isWanted = (): boolean => this.#joins.get(member) === result && member.isOpen;
      // An output that closes while Redis is read does not wait for the answer.
      const onClose = (): void => resolve(false);
      member.closeListeners.add(onClose);
      void this.#join(member, lastEventId, isWanted).then((isComplete) => {
        member.closeListeners.delete(onClose);
        if (this.#joins.get(member) === result) this.#joins.delete(member);
        resolve(isComplete);
      });
    });
    this.#joins.set(member, result);
    return result;
  }

  /** The result of a join that has not finished yet. */
  resultFor(member: EventMember): Promise<boolean> | undefined {
    return this.#joins.get(member);
  }

  cancel(member: EventMember): void {
    this.#joins.delete(member);
  }

  stop(): void {
    this.#stopping.abort();
  }

  async #join(member: EventMember, lastEventId: string, isWanted: () => boolean): Promise<boolean> {
    const { follow, receivers, replays, history } = this.#options;
    try {
      const newest = await this.#findNewest();
      const start = lastEventId === '' ? newest : isId(lastEventId) && positionOf(lastEventId);
      const missed = start ? newest.sequence - start.sequence : -1;
      const isKept = start && (start.id === newest.id || (missed > 0 && missed <= history));
      const canResume = isKept && isWanted() && (await replays.prepare(start, newest, member.format));
      // In a turn of its own, so that the code after the caller's `await` runs before any other reply is handled.
      await new Promise<void>((resolve) => afterThisTurn(resolve));
      if (!isWanted()) return false;
      const live = follow(newest);
      // Send the newest id without an event, so that a client can resume even if it is cut off before its first event.
      if (lastEventId === '') member.pushRaw(`id: ${newest.id}\n\n`);
      // A member that cannot resume is sent nothing now, so that the caller's snapshot comes before any event.
      receivers.start(member, canResume ? start : live, live);
      if (member.replaysQueued) await member.replaysQueued;
      return canResume && member.isOpen;
    } catch (error) {
      if (isWanted()) member.fail(error);
      return false;
    }
  }
}
