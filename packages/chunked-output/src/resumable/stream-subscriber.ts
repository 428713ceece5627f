import type { TextOrBytes } from '../bytes.js';
import type { OutgoingEvent } from '../formats/events.js';
import type { Feed, FeedTarget } from '../log/feed.js';
import type { Encode } from '../log/options.js';
import { type Entry, type Position, positionAfter, type StreamState } from '../log/store.js';
import type { Subscription } from '../log/subscription.js';
import type { Subscriber } from '../log/subscriptions.js';
import { idLine } from './stream-ids.js';

/** What a subscriber's `onError` is given when the stream has ended, but is not `done`. */
export interface StreamEndError extends Error {
  readonly state: 'failed' | 'cancelled' | 'abandoned';
}

/** Gives the text of the event that tells a client how the stream ended, if there is such an event. */
export type LastEvent = (state: Exclude<StreamState, 'running'>) => string | undefined;

/** Gives the events of a stream that follow a position, and then its end. */
export class StreamSubscriber implements Subscriber {
  readonly #subscription: Subscription;
  readonly #feed: Feed;
  readonly #lastEvent: LastEvent;
  /** It is `undefined` once the stream's end has been given. */
  #position: Position | undefined;

  constructor(subscription: Subscription, target: FeedTarget, start: Position, lastEvent: LastEvent) {
    this.#subscription = subscription;
    this.#feed = subscription.follow([target])[0] as Feed;
    this.#position = start;
    this.#lastEvent = lastEvent;
  }

  async next(): Promise<TextOrBytes | undefined> {
    const position = this.#position;
    while (position) {
      const { head, pages } = this.#feed;
      if (head?.tag !== position.tag) throw new Error('The store has lost the stream');
      if (head.sequence !== position.sequence) {
        const page = await pages.take(position);
        if (!page) continue;
        this.#position = positionAfter(page.last);
        return page.bytesBetween(position, page.last, withId);
      }
      if (head.state !== 'running') return this.#end(position, head.state);
      await this.#subscription.nextChange();
    }
    return undefined;
  }

  #end(position: Position, state: Exclude<StreamState, 'running'>): string | undefined {
    this.#position = undefined;
    const text = this.#lastEvent(state);
    if (text !== undefined) return idLine(position, state) + text;
    if (state !== 'done') this.#subscription.writer.fail(endError(state));
    return undefined;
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
