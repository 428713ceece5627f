import type { TextOrBytes } from '../bytes.js';
import { type ChunkedOutput, createOutput, writerOf } from '../chunked-output.js';
import { EncodedEvents, eventsFormat, KEEP_ALIVE_COMMENT, type OutgoingEvent } from '../formats/events.js';
import type { WriteEventsOptions } from '../options.js';
import type { Feeds } from './feeds.js';
import { Subscription } from './subscription.js';
import { waitAtMost } from './timeout.js';

/** At a shutdown, how long an output has to send what it has already queued. */
const FLUSH_MS = 250;

/**
 * The source of one output. It is no generator, because one that is suspended keeps its variables, and each of
 * thousands of idle clients would hold the last page that it was sent.
 */
export interface Subscriber {
  /** Gives whole events, or `undefined` at the end. If it rejects, the connection is broken, and the client resumes. */
  next(): Promise<TextOrBytes | undefined>;
}

/** The outputs of one `ResumableStreams` or `Channels` that are being sent. */
export class Subscriptions {
  /** Only this class sets it. */
  isClosed = false;
  readonly #feeds: Feeds;
  readonly #open = new Set<Subscription>();

  constructor(feeds: Feeds) {
    this.#feeds = feeds;
  }

  /** The subscription begins when the client first wants bytes, so an output that is never sent holds nothing. */
  createOutput(
    makeSubscriber: (subscription: Subscription) => Subscriber,
    options: WriteEventsOptions,
  ): ChunkedOutput<OutgoingEvent> {
    let subscription: Subscription | undefined;
    let subscriber: Subscriber | undefined;
    // The writer holds its last chunk while it waits for the next. So there is only one, which is emptied meanwhile.
    const chunk: { data: TextOrBytes } = new EncodedEvents('');
    const next = async (): Promise<IteratorResult<OutgoingEvent, undefined>> => {
      chunk.data = '';
      try {
        if (this.isClosed) throw shutdownError();
        subscription ??= this.#add(new Subscription(writer, this.#feeds));
        subscriber ??= makeSubscriber(subscription);
        const data = await subscriber.next();
        subscription.endUnlessSentSoon();
        if (data !== undefined) return { value: Object.assign(chunk, { data }) };
      } catch (error) {
        // Some servers and clients pass a response on only with the first byte of its body.
        if (writer.isOpen) writer.pushRaw(KEEP_ALIVE_COMMENT);
        writer.breakConnection(error);
      }
      return { done: true, value: undefined };
    };
    const output = createOutput(eventsFormat, [{ [Symbol.asyncIterator]: () => ({ next }) }, options]);
    const writer = writerOf(output);
    return output;
  }

  /** A promise for each output that will end by itself, which resolves when it has been sent. */
  ending(): Promise<void>[] {
    return [...this.#open].filter(({ isEnding }) => isEnding).map(({ writer }) => writer.finished);
  }

  /** Breaks every output, so that its client resumes elsewhere. */
  async close(): Promise<void> {
    this.isClosed = true;
    const reason = shutdownError();
    const writers = Array.from(this.#open, ({ writer }) => writer);
    for (const writer of writers) writer.breakConnection(reason);
    await waitAtMost(FLUSH_MS, Promise.all(writers.map(({ finished }) => finished)));
    for (const { writer } of this.#open) writer.abort(reason);
  }

  #add(subscription: Subscription): Subscription {
    this.#open.add(subscription);
    void subscription.writer.finished.then(() => this.#open.delete(subscription));
    return subscription;
  }
}

export function shutdownError(): Error {
  return new Error('shutdown() has been called');
}
