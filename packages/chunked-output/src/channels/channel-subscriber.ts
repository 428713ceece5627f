import type { TextOrBytes } from '../bytes.js';
import type { Feed, FeedTarget } from '../log/feed.js';
import { POSITION_EVENT } from '../log/options.js';
import type { Page } from '../log/page.js';
import { GapError } from '../log/page-cache.js';
import { type Entry, isSamePosition, PAGE_BYTES, type Position, positionAfter } from '../log/store.js';
import type { Subscription } from '../log/subscription.js';
import type { Subscriber } from '../log/subscriptions.js';
import { formatChannelsId, idPart, UNKNOWN_POSITION } from './channel-ids.js';

/** One subscriber's place in one channel. */
export interface Cursor extends FeedTarget {
  readonly name: string;
  readonly hash: string;
  position: Position;
  /** If the client came with a gap here, the text of the event that tells it. Until then its position is unknown. */
  gapEvent?: string | undefined;
}

/** Gives the text of the event that tells a client of a gap, if there is such an event. */
export type GapEvent = (name: string) => Promise<string | undefined>;

/** Gives the events of some channels. Each channel in turn gives up to a page, so a busy one cannot hold up the others. */
export class ChannelSubscriber implements Subscriber {
  readonly #subscription: Subscription;
  readonly #cursors: readonly Cursor[];
  /** In the order of the cursors. */
  readonly #feeds: readonly Feed[];
  readonly #gapEvent: GapEvent;
  /** The index of the channel whose turn is next. It is `undefined` until the output has had its first events. */
  #turn: number | undefined;

  constructor(subscription: Subscription, cursors: readonly Cursor[], gapEvent: GapEvent) {
    this.#subscription = subscription;
    this.#cursors = cursors;
    this.#feeds = subscription.follow(cursors);
    this.#gapEvent = gapEvent;
  }

  async next(): Promise<TextOrBytes> {
    if (this.#turn === undefined) return this.#firstEvents();
    const { length } = this.#cursors;
    for (let upToDate = 0; ; ) {
      const cursor = this.#cursors[this.#turn] as Cursor;
      const feed = this.#feeds[this.#turn] as Feed;
      this.#turn = (this.#turn + 1) % length;
      if (!isSamePosition(cursor.position, feed.head)) {
        try {
          const page = await feed.pages.take(cursor.position);
          if (page) return this.#eventsOf(page, cursor);
        } catch (error) {
          if (error instanceof GapError) return this.#passGap(cursor, feed, error);
          throw error;
        }
        upToDate = 0;
      } else if (++upToDate === length) {
        await this.#subscription.nextChange();
        upToDate = 0;
      }
    }
  }

  /** The client's position, and then an event for each gap that it came with. */
  #firstEvents(): string {
    this.#turn = 0;
    // Firefox and WebKit ignore an id that comes with no data line.
    let text = this.#withId(`event: ${POSITION_EVENT}\ndata: \n\n`);
    for (const cursor of this.#cursors) {
      if (cursor.position !== UNKNOWN_POSITION) continue;
      cursor.position = cursor.head;
      text += this.#withId(cursor.gapEvent as string);
    }
    return text;
  }

  async #passGap(cursor: Cursor, feed: Feed, gap: GapError): Promise<string> {
    // The client goes on from the end as it is before `onGap` runs, so a snapshot made there misses nothing.
    await feed.check();
    const { head } = feed;
    const text = this.#subscription.writer.isOpen ? await this.#gapEvent(cursor.name) : undefined;
    if (!head || text === undefined) throw gap;
    cursor.position = head;
    return this.#withId(text);
  }

  #withId(text: string): string {
    return `id: ${formatChannelsId(this.#cursors)}\n${text}`;
  }

  /** Moves a cursor on through a page, and gives the events that it passed. */
  #eventsOf(page: Page<Entry>, cursor: Cursor): TextOrBytes {
    const cursors = this.#cursors;
    const { hash, position } = cursor;
    if (cursors.length === 1) {
      // Every subscriber of this channel alone is sent the same ids, so they can share the bytes.
      cursor.position = positionAfter(page.last);
      return page.bytesBetween(position, page.last, (entry) => `id: 1${idPart(hash, entry)}\n${entry.text}`);
    }
    const parts = cursors.map((each) => idPart(each.hash, each.position));
    const index = cursors.indexOf(cursor);
    const before = `id: ${cursors.length}${parts.slice(0, index).join('')}`;
    const after = `${parts.slice(index + 1).join('')}\n`;
    let text = '';
    let last = page.last;
    for (last of page.entriesBetween(position)) {
      text += before + idPart(hash, last) + after + last.text;
      // Long ids can make a page many times larger.
      if (text.length >= PAGE_BYTES) break;
    }
    cursor.position = positionAfter(last);
    return text;
  }
}
