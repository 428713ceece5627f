import type { LazyBytes, TextOrBytes } from '../bytes.js';
import type { Encoding } from '../formats/format.js';
import type { JoinPieces } from './byte-queue.js';

/** Wraps what was thrown, so that throwing `undefined` still counts as a failure. */
export interface Failure {
  readonly reason: unknown;
}

export type CloseListener = (failure?: Failure) => void;

/** All that a broadcaster can do with an output. The output may come from another installed copy of this package. */
export interface Member<T> {
  readonly format: Encoding<T>;
  /** Whether chunks can still be written. */
  readonly isOpen: boolean;
  /** Whether the output has been handed to a response or a stream. */
  readonly isSent: boolean;
  /** Resolves when the last byte has left, or the body was aborted. An output that is never sent may never get there. */
  readonly finished: Promise<void>;
  /** Each is called once, when the output closes. */
  readonly closeListeners: Set<CloseListener>;
  /** Queues a chunk that the format has already encoded. */
  push(encoded: TextOrBytes, chunk: T): void;
  /** Queues text that is no chunk, as it is. */
  pushRaw(text: TextOrBytes): void;
  /**
   * Queues missed events that are still to be read. They do not count against `maxQueuedBytes`. If reading them fails,
   * what was queued after them is discarded and the connection is broken, without `onError`.
   */
  pushReplay(replay: LazyBytes): void;
  /**
   * An output of version 1.0.0 cannot hold a place for a replay, so what the application writes would overtake it. For
   * such an output, this resolves when its replays have been read and queued whole.
   */
  readonly replaysQueued?: Promise<void> | undefined;
  /** What is queued now does not count against `maxQueuedBytes`. */
  exemptReplay(): void;
  /** Drops the client if it is more than `maxQueuedBytes` behind. */
  dropIfBehind(): void;
  /** Replaces the function that makes one write of several queued pieces. */
  joinWith(join: JoinPieces): void;
  /** Applies a send timeout, unless there is one. Without `ms`, it only keeps writes small enough for a later one. */
  setDefaultTimeout(ms?: number): void;
  close(): void;
  fail(reason: unknown): void;
}
