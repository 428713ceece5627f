import type { Writer } from '../flow/writer.js';
import type { OutgoingEvent } from '../formats/events.js';
import type { Feed, FeedListener, FeedTarget } from './feed.js';
import type { FeedHandle, Feeds } from './feeds.js';

/** Ties one output to the feeds that it reads, for as long as the output is open. */
export class Subscription implements FeedListener {
  readonly writer: Writer<OutgoingEvent>;
  readonly #feeds: Feeds;
  readonly #handles: FeedHandle[] = [];
  #wake: (() => void) | undefined;

  constructor(writer: Writer<OutgoingEvent>, feeds: Feeds) {
    this.writer = writer;
    this.#feeds = feeds;
    writer.closeListeners.add(() => {
      for (const { release } of this.#handles) release();
    });
  }

  /** Whether its output will end by itself, because it reads a stream that has ended. */
  get isEnding(): boolean {
    return this.#handles.some(({ feed }) => feed.head !== undefined && feed.head.state !== 'running');
  }

  follow(target: FeedTarget): Feed {
    const handle = this.#feeds.listen(target, this);
    this.#handles.push(handle);
    return handle.feed;
  }

  /** Resolves at the next change of any of its feeds. */
  nextChange(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  onChange(): void {
    this.#wake?.();
    this.#wake = undefined;
  }

  onFailure(reason: unknown): void {
    this.writer.breakConnection(reason);
  }
}
