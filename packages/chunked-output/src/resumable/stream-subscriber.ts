import { EncodedEvents, type OutgoingEvent } from '../formats/events.js';
import type { FeedTarget } from '../log/feed.js';
import type { Encode } from '../log/options.js';
import type { Entry, Position, StreamState } from '../log/store.js';
import type { Subscription } from '../log/subscription.js';
import { idLine } from './stream-ids.js';

/** What a subscriber's `onError` is given when the stream has ended, but is not `done`. */
export interface StreamEndError extends Error {
  readonly state: 'failed' | 'cancelled' | 'abandoned';
}

/** Gives the text of the event that tells a client how the stream ended, if there is such an event. */
export type LastEvent = (state: Exclude<StreamState, 'running'>) => string | undefined;

/** The events of a stream that follow a position, and then its end. */
export async function* streamEvents(
  subscription: Subscription,
  target: FeedTarget,
  start: Position,
  lastEvent: LastEvent,
): AsyncGenerator<EncodedEvents, void> {
  const feed = subscription.follow(target);
  let position = start;
  for (;;) {
    const { head } = feed;
    if (head?.tag !== position.tag) throw new Error('The store has lost the stream');
    if (head.sequence !== position.sequence) {
      const page = await feed.pages.take(position);
      if (!page) continue;
      yield new EncodedEvents(page.bytesBetween(position, page.last, withId));
      position = page.last;
    } else if (head.state === 'running') {
      await subscription.nextChange();
    } else {
      const text = lastEvent(head.state);
      if (text !== undefined) yield new EncodedEvents(idLine(head, head.state) + text);
      else if (head.state !== 'done') subscription.writer.fail(endError(head.state));
      return;
    }
  }
}

function withId(entry: Entry): string {
  return idLine(entry) + entry.text;
}

/** The text of the event that `onError` gives. No caller is waiting for it, so an error of its own is logged. */
export function errorEvent(
  state: StreamEndError['state'],
  onError: ((error: StreamEndError) => unknown) | undefined,
  encode: Encode,
): string | undefined {
  try {
    const event = onError?.(endError(state));
    if (event === undefined) return undefined;
    if (typeof (event as PromiseLike<unknown> | null)?.then !== 'function') return encode(event as OutgoingEvent);
    // As in every output, a promise's value is never sent: in `(error) => log(error)` it is the logger's result.
    Promise.resolve(event).catch(console.error);
  } catch (error) {
    console.error(error);
  }
  return undefined;
}

function endError(state: StreamEndError['state']): StreamEndError {
  return Object.assign(new Error(state === 'failed' ? 'The stream failed' : `The stream was ${state}`), { state });
}
