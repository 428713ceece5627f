import { EncodedEvents } from '../formats/events.js';
import type { FeedTarget } from '../log/feed.js';
import { POSITION_EVENT } from '../log/options.js';
import type { Page } from '../log/page.js';
import { GapError } from '../log/page-cache.js';
import { type Entry, isSamePosition, PAGE_BYTES, type Position } from '../log/store.js';
import type { Subscription } from '../log/subscription.js';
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

/** The events of some channels. Each channel in turn gives up to a page, so a busy one cannot hold up the others. */
export async function* channelEvents(
  subscription: Subscription,
  cursors: readonly Cursor[],
  gapEvent: GapEvent,
): AsyncGenerator<EncodedEvents, void> {
  const followed = cursors.map((cursor) => ({ cursor, feed: subscription.follow(cursor) }));
  const withId = (text: string): EncodedEvents => new EncodedEvents(`id: ${formatChannelsId(cursors)}\n${text}`);

  // Firefox and WebKit ignore an id that comes with no data line.
  yield withId(`event: ${POSITION_EVENT}\ndata: \n\n`);
  for (const cursor of cursors) {
    if (cursor.position !== UNKNOWN_POSITION) continue;
    cursor.position = cursor.head;
    yield withId(cursor.gapEvent as string);
  }

  for (;;) {
    let isUpToDate = true;
    for (const { cursor, feed } of followed) {
      if (isSamePosition(cursor.position, feed.head)) continue;
      isUpToDate = false;
      try {
        const page = await feed.pages.take(cursor.position);
        if (page) yield takeFrom(page, cursor, cursors);
      } catch (error) {
        if (!(error instanceof GapError)) throw error;
        // The client goes on from the end as it is before `onGap` runs, so a snapshot made there misses nothing.
        await feed.check();
        const { head } = feed;
        const text = subscription.writer.isOpen ? await gapEvent(cursor.name) : undefined;
        if (!head || text === undefined) throw error;
        cursor.position = head;
        yield withId(text);
      }
    }
    if (isUpToDate) await subscription.nextChange();
  }
}

/** Moves a cursor on through a page, and gives the events that it passed. */
function takeFrom(page: Page<Entry>, cursor: Cursor, cursors: readonly Cursor[]): EncodedEvents {
  const { hash, position } = cursor;
  if (cursors.length === 1) {
    // Every subscriber of this channel alone is sent the same ids, so they can share the bytes.
    cursor.position = page.last;
    const withId = (entry: Entry): string => `id: 1${idPart(hash, entry)}\n${entry.text}`;
    return new EncodedEvents(page.bytesBetween(position, page.last, withId));
  }
  const parts = cursors.map((each) => idPart(each.hash, each.position));
  const index = cursors.indexOf(cursor);
  const before = `id: ${cursors.length}${parts.slice(0, index).join('')}`;
  const after = `${parts.slice(index + 1).join('')}\n`;
  let text = '';
  for (const entry of page.entriesBetween(position)) {
    text += before + idPart(hash, entry) + after + entry.text;
    cursor.position = entry;
    // Long ids can make a page many times larger.
    if (text.length >= PAGE_BYTES) break;
  }
  return new EncodedEvents(text);
}
