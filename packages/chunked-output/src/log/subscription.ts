import { joinCached } from '../flow/byte-queue.js';
import type { Writer } from '../flow/writer.js';
import type { OutgoingEvent } from '../formats/events.js';
import type { Feed, FeedListener, FeedTarget } from './feed.js';
import { BYTES_PER_OUTPUT, type FeedHandle, type Feeds } from './feeds.js';
import { startTimer, type Timer } from './timeout.js';

const UNSENT_MS = 10_000;

/** Ties one output to the feeds that it reads, for as long as the output is open. */
export class Subscription implements FeedListener {
  readonly writer: Writer<OutgoingEvent>;
  readonly #feeds: Feeds;
  #handles: readonly FeedHandle[] = [];
  #unsentTimer: Timer | undefined;
  #wake: (() => void) | undefined;

  constructor(writer: Writer<OutgoingEvent>, feeds: Feeds) {
    this.writer = writer;
    this.#feeds = feeds;
    writer.joinWith(joinCached);
    writer.closeListeners.add(() => {
      clearTimeout(this.#unsentTimer);
      for (const { release } of this.#handles) release();
    });
  }

  /** Whether its output will end by itself, because it reads a stream that has ended. */
  get isEnding(): boolean {
    return this.#handles.some(({ feed }) => feed.head !== undefined && feed.head.state !== 'running');
  }

  /** Call it once, with all the logs that the output reads. */
  follow(targets: readonly FeedTarget[]): Feed[] {
    const share = Math.floor(BYTES_PER_OUTPUT / targets.length);
    this.#handles = targets.map((target) => this.#feeds.listen(target, this, share));
    return this.#handles.map(({ feed }) => feed);
  }

  /** `ready()` starts an output before it is sent. If it then is never sent, nothing else would end its subscription. */
  endUnlessSentSoon(): void {
    if (this.writer.isSent || !this.writer.isOpen) return;
    this.#unsentTimer ??= startTimer(UNSENT_MS, () => {
      if (!this.writer.isSent)
        this.writer.abort(new Error(`The output was not sent within ${UNSENT_MS} ms of ready()`));
    });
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
