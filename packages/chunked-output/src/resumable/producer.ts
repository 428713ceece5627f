import { toBytes } from '../bytes.js';
import { type Chunks, isChunks, openSource, type Source } from '../flow/source.js';
import type { OutgoingEvent } from '../formats/events.js';
import type { FeedHandle, Feeds } from '../log/feeds.js';
import type { Encode } from '../log/options.js';
import type { Head, Store } from '../log/store.js';
import { Appender, type Lease } from './appender.js';
import { idLine } from './stream-ids.js';

export type Produce<Event> = (signal: AbortSignal) => Chunks<Event> | PromiseLike<Chunks<Event>>;

export interface ProducerOptions {
  readonly store: Store;
  readonly feeds: Feeds;
  readonly key: string;
  /** The head of the stream that has just been made. */
  readonly head: Head;
  readonly lease: Lease;
  readonly encode: Encode;
  readonly maxBytes: number;
  readonly onException: (error: unknown) => void;
}

/** Runs the source of one stream, and stops it when the stream ends for any other reason. */
export class Producer {
  /** Resolves when the stream's end is stored, or cannot be. It never rejects. */
  readonly finished: Promise<void>;
  readonly #options: ProducerOptions;
  readonly #appender: Appender;
  readonly #handle: FeedHandle;
  readonly #controller = new AbortController();
  /** Whether the source is still wanted. */
  #isProducing = true;
  #source: Source<OutgoingEvent> | undefined;

  constructor(produce: Produce<OutgoingEvent>, options: ProducerOptions) {
    const { store, feeds, key, head, lease } = options;
    this.#options = options;
    this.#appender = new Appender(store, key, head, lease);
    // The feed tells of a `cancel` while the source is silent. If the store fails, the appender finds that out itself.
    this.#handle = feeds.listen({ key, head }, { onChange: () => this.#onChange(), onFailure: () => {} }, 0);
    this.finished = this.#finish();
    void this.#pull(produce);
  }

  /** For a shutdown. A stream whose source has already ended keeps that end. */
  abandon(): void {
    this.#appender.stopRetrying();
    this.#stop('abandoned', abortError('The stream was abandoned, because shutdown() was called'));
  }

  async #pull(produce: Produce<OutgoingEvent>): Promise<void> {
    const { head, encode, maxBytes } = this.#options;
    let bytes = 0;
    try {
      const chunks = await produce(this.#controller.signal);
      if (!isChunks(chunks)) throw new TypeError('The function given to start must give an iterable or a stream');
      const source = openSource(chunks as Chunks<OutgoingEvent>);
      this.#source = source;
      if (!this.#isProducing) return this.#releaseSource();
      for (let sequence = 1; this.#isProducing; sequence++) {
        const step = await source.next();
        if (!this.#isProducing) return;
        if (step.done) {
          this.#isProducing = false;
          return this.#appender.end('done');
        }
        const text = encode(step.value);
        bytes += idLine({ sequence, tag: head.tag }).length + byteLength(text);
        if (bytes > maxBytes) throw new RangeError(`The stream is larger than maxBytes, which is ${maxBytes}`);
        const room = this.#appender.push(text);
        if (room) await room;
      }
    } catch (error) {
      // A source usually throws when its signal aborts, and that is no failure.
      if (this.#isProducing) this.#options.onException(error);
      this.#stop('failed', error);
    }
  }

  #onChange(): void {
    const { head } = this.#handle.feed;
    if (head?.tag !== this.#options.head.tag || head.state !== 'running') this.#onEnded(head);
  }

  async #finish(): Promise<void> {
    try {
      const head = await this.#appender.ended;
      this.#onEnded(head);
      if (head) this.#handle.feed.advanceTo(head);
      else void this.#handle.feed.check();
      if (!head) this.#options.onException(new Error('The store has lost the stream'));
    } catch (error) {
      this.#options.onException(error);
      this.#stop('abandoned', error);
    }
    this.#handle.release();
  }

  /** The store says that the stream has ended or is gone. The appender's next write finds the same, and is its last. */
  #onEnded(head: Head | undefined): void {
    if (!this.#isProducing) return;
    const isLost = head?.tag !== this.#options.head.tag;
    this.#stop('abandoned', abortError(isLost ? 'The store has lost the stream' : `The stream was ${head.state}`));
  }

  #stop(state: 'failed' | 'abandoned', reason: unknown): void {
    if (!this.#isProducing) return;
    this.#isProducing = false;
    this.#appender.end(state);
    this.#controller.abort(reason);
    this.#releaseSource();
  }

  /** The stream's end is already decided, so an error from stopping the source is ignored. */
  #releaseSource(): void {
    new Promise((resolve) => resolve(this.#source?.stop(this.#controller.signal.reason))).catch(() => {});
  }
}

function abortError(message: string): DOMException {
  return new DOMException(message, 'AbortError');
}

function byteLength(text: string): number {
  return /[\u0080-\uffff]/.test(text) ? toBytes(text).length : text.length;
}
