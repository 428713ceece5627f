import { toBytes } from '../../bytes.js';
import type { Member } from '../../flow/member.js';
import type { OutgoingEvent } from '../../formats/events.js';
import { Page } from '../../log/page.js';
import { GapError, PageCache, type PageLimits, PagePool } from '../../log/page-cache.js';
import { isSamePosition, type Position } from '../../log/store.js';
import { startTimer, type Timer, withTimeout } from '../../log/timeout.js';
import { REPLY_TIMEOUT_MS } from '../clients/connection.js';
import type { Entry } from './entry.js';
import { positionOf } from './position.js';
import { unreadable } from './room-connection.js';
import { readPage, type Send } from './stream.js';

export type EventMember = Member<OutgoingEvent>;
type EventFormat = EventMember['format'];

const PAGE_BYTES = 262_144;
const PAGE_LIMITS: PageLimits = { totalBytes: 25_165_824, bytesPerLog: 25_165_824, concurrentReads: 2 };
/** Pages are dropped when none has been used for this long, so a room holds them only while clients resume. */
const KEEP_PAGES_MS = 1000;
/** This much of a replay is queued at once, so a short one is whole even if Redis is gone by the time it is sent. */
const QUEUED_BYTES = 1_048_576;

/** Sends members the events that they missed. */
export class Replays {
  readonly #send: Send;
  readonly #pool = new PagePool(PAGE_LIMITS);
  readonly #pages = new PageCache<Entry>(this.#pool, (position) => this.#readPage(position));
  #timer: Timer | undefined;

  constructor(send: Send) {
    this.#send = send;
  }

  /**
   * Reads the start of a replay, and gives whether it can be sent. It rejects if Redis cannot be read.
   *
   * An event that the format refuses would fail the member at every reconnection. So if the format can refuse one, the
   * whole replay is read, though not kept.
   */
  async prepare(from: Position, to: Position, format?: EventFormat): Promise<boolean> {
    const maxBytes = format && canRefuse(format) ? Number.POSITIVE_INFINITY : QUEUED_BYTES;
    let bytes = 0;
    try {
      for (let position = from; !isSamePosition(position, to) && bytes < maxBytes; ) {
        const page = this.#pages.find(position) ?? (await this.#pages.load(position));
        this.#keepPages();
        if (!page) return false;
        const end = endIn(page, position, to);
        if (format && !fits(page, position, end, format)) return false;
        bytes += page.characters;
        position = end;
      }
    } catch (error) {
      if (error instanceof GapError) return false;
      throw error;
    }
    await this.#pool.pacer.admit(Math.min(bytes, QUEUED_BYTES));
    return true;
  }

  /** Queues the events between two positions. Those that are not queued at once are read as the client takes them. */
  send(member: EventMember, from: Position, to: Position): void {
    let position = from;
    const advance = (page: Page<Entry>): Uint8Array => {
      const end = endIn(page, position, to);
      const bytes = encode(page, position, end, member.format);
      position = end;
      return bytes;
    };
    try {
      for (let queued = 0; queued < QUEUED_BYTES && !isSamePosition(position, to); ) {
        const page = this.#pages.find(position);
        if (!page) break;
        const bytes = advance(page);
        member.push(bytes, page.last.message.chunk);
        queued += bytes.length;
      }
    } catch (error) {
      member.fail(error);
      return;
    }
    if (position !== from) member.exemptReplay();
    if (isSamePosition(position, to)) return;
    const next = async (): Promise<Uint8Array | undefined> => {
      if (isSamePosition(position, to)) return undefined;
      const page = await this.#pages.take(position);
      this.#keepPages();
      if (!page) throw gapError();
      return advance(page);
    };
    member.pushReplay({ next, stop: () => {} });
  }

  clear(): void {
    clearTimeout(this.#timer);
    this.#pages.clear();
  }

  #keepPages(): void {
    clearTimeout(this.#timer);
    this.#timer = startTimer(KEEP_PAGES_MS, () => this.clear());
  }

  /** The page ends where the stream has a gap. */
  async #readPage(start: Position): Promise<Page<Entry>> {
    const reply = withTimeout(readPage(this.#send, positionOf(start.tag), PAGE_BYTES), REPLY_TIMEOUT_MS);
    const { entries } = await reply.catch((cause) => Promise.reject(unreadable(cause)));
    const gap = entries.findIndex((entry, i) => {
      const previous = entries[i - 1] ?? start;
      return entry.previousId !== previous.tag || entry.sequence !== previous.sequence + 1;
    });
    const linked = gap < 0 ? entries : entries.slice(0, gap);
    if (linked.length === 0) throw gapError();
    const characters = linked.reduce((sum, entry) => sum + entry.characters, 0);
    return new Page(start, linked, characters);
  }
}

/** How far a replay gets in a page. It throws if the page does not lead to the replay's end. */
function endIn(page: Page<Entry>, from: Position, to: Position): Position {
  const end = page.entries[Math.min(page.last.sequence, to.sequence) - page.start.sequence - 1];
  if (!end || end.sequence <= from.sequence) throw gapError();
  if (end.sequence === to.sequence && !isSamePosition(end, to)) throw gapError();
  return end;
}

function encode(page: Page<Entry>, from: Position, to: Position, format: EventFormat): Uint8Array {
  const textOf = ({ message }: Entry): string => format.encode(message.chunk) as string;
  try {
    return page.bytesBetween(from, to, textOf, format.encodingKey);
  } catch {
    // The event that the format refuses may be in a part of the page that this member does not need.
    return toBytes(page.entriesBetween(from, to).map(textOf).join(''));
  }
}

function fits(page: Page<Entry>, from: Position, to: Position, format: EventFormat): boolean {
  try {
    encode(page, from, to, format);
    return true;
  } catch {
    return false;
  }
}

/** Only an end marker or an `events` map can refuse a stored event. In every release, the key lists them in this way. */
function canRefuse({ encodingKey }: EventFormat): boolean {
  return !/^\[(true|false),null,null\]$/.test(encodingKey);
}

export function gapError(): GapError {
  return new GapError(
    'Events are missing from the stream in Redis: it was trimmed, deleted or changed before they were read',
  );
}
