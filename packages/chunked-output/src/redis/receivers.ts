import type { Member } from '../flow/member.js';
import type { OutgoingEvent } from '../formats/events.js';
import type { Entry } from './entry.js';
import { isAfter, type Position } from './position.js';

export type EventMember = Member<OutgoingEvent>;

interface MemberList {
  values(): Iterable<EventMember>;
}

/**
 * Keeps each member's position in the stream. An entry can reach this process more than once: from the broadcast that
 * stored it, from the follower, and in a replay. A member is sent only the entry that directly follows its position.
 */
export class Receivers {
  readonly #members: MemberList;
  /** A member that is still joining has no position. */
  readonly #positions = new WeakMap<EventMember, Position>();

  constructor(members: MemberList) {
    this.#members = members;
  }

  /** Gives a member its first position, and sends it the entries that follow, however many they are. */
  start(member: EventMember, position: Position, missed: readonly Entry[]): void {
    this.#positions.set(member, position);
    if (!this.#advance(member, missed)) member.fail(gapError());
    member.exemptReplay();
  }

  forget(member: EventMember): void {
    this.#positions.delete(member);
  }

  /** Sends what the follower has read. It reads all that the stream has, so a gap means that events are lost. */
  deliver(entries: readonly Entry[]): void {
    for (const member of this.#members.values()) {
      member.dropIfBehind();
      if (!this.#advance(member, entries)) member.fail(gapError());
    }
  }

  /** Sends entries to the members that they are next for. The others will get them from the follower. */
  deliverIfNext(entries: readonly Entry[]): void {
    for (const member of this.#members.values()) {
      member.dropIfBehind();
      this.#advance(member, entries);
    }
  }

  /** How many events the member that is furthest behind needs to reach a position. */
  distanceTo(target: Position): number {
    let distance = 0;
    for (const member of this.#members.values()) {
      distance = Math.max(distance, target.sequence - (this.#positions.get(member) ?? target).sequence);
    }
    return distance;
  }

  /** Returns false if it stopped at a gap. */
  #advance(member: EventMember, entries: readonly Entry[]): boolean {
    let position = this.#positions.get(member);
    const last = entries.at(-1);
    if (!position || !last || !isAfter(last, position)) return true;
    for (const entry of entries) {
      if (!isAfter(entry, position)) continue;
      if (entry.previousId !== position.id || !member.isOpen) break;
      entry.message.deliverTo(member);
      position = entry;
    }
    this.#positions.set(member, position);
    return position === last;
  }
}

function gapError(): Error {
  return new Error(
    'Events are missing from the stream in Redis: it was trimmed, deleted or changed before they were read',
  );
}
