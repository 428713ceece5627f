import type { Entry } from './entry.js';
import { isAfter, type Position } from './position.js';
import { type EventMember, gapError, type Replays } from './replays.js';

interface MemberList {
  values(): Iterable<EventMember>;
}

/**
 * Keeps each member's position in the stream. An entry can reach this process more than once: from the broadcast that
 * stored it, from the follower, and in a replay. A member is sent only the entry that directly follows its position.
 */
export class Receivers {
  readonly #members: MemberList;
  readonly #replays: Replays;
  /** A member that is still joining has no position. */
  readonly #positions = new WeakMap<EventMember, Position>();

  constructor(members: MemberList, replays: Replays) {
    this.#members = members;
    this.#replays = replays;
  }

  /** Gives a member its first position, and replays what follows it up to the room's position. */
  start(member: EventMember, position: Position, room: Position): void {
    this.#positions.set(member, position);
    this.#replay(member, room);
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

  /** Replays to each member what it lacks, up to a position. */
  replayUpTo(target: Position): void {
    for (const member of this.#members.values()) this.#replay(member, target);
  }

  /** The position of the member that is furthest behind, unless none is behind the target. */
  furthestBehind(target: Position): Position {
    let furthest = target;
    for (const member of this.#members.values()) {
      const position = this.#positions.get(member);
      if (position && isAfter(furthest, position)) furthest = position;
    }
    return furthest;
  }

  #replay(member: EventMember, target: Position): void {
    const position = this.#positions.get(member);
    if (!position || !isAfter(target, position)) return;
    this.#positions.set(member, target);
    this.#replays.send(member, position, target);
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
