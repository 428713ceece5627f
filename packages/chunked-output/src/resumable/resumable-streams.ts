// How the parts fit together:
//
//   Producer           runs a stream's source, in the process that started it
//   Appender           writes the producer's events to the store, and renews its lease
//   Feed               knows where a stream ends, and caches its pages, in each process that needs them
//   StreamSubscriber   is the source of one output, which pulls it at the client's pace

import type { ChunkedOutput } from '../chunked-output.js';
import { brokenOutput, statusOutput } from '../event-outputs.js';
import type { Chunks } from '../flow/source.js';
import type { EventMap } from '../formats/event-map.js';
import type { OutgoingEvent } from '../formats/events.js';
import { Feeds } from '../log/feeds.js';
import {
  checkSubscribeOptions,
  checkWholeNumbers,
  type Encode,
  encoderOf,
  type StoredEventOf,
  type StoreOptions,
  type SubscribeOptions,
  storeOf,
} from '../log/options.js';
import { type Head, keyOf, newTag, type Store, type StreamState } from '../log/store.js';
import { Subscriptions, shutdownError } from '../log/subscriptions.js';
import { waitAtMost } from '../log/timeout.js';
import { checkTypes, type WriteEventsOptions } from '../options.js';
import { afterThisTurn } from '../runtime.js';
import { type Produce, Producer } from './producer.js';
import { parseStreamId, type StreamId } from './stream-ids.js';
import { errorEvent, type LastEvent, type StreamEndError, StreamSubscriber } from './stream-subscriber.js';

/** The options of `new ResumableStreams`. Give every process the same ones. */
export interface ResumableStreamsOptions<Events = unknown> extends StoreOptions<Events> {
  /** The data of a last event, such as `[DONE]`. It is sent only for a stream that is `done`. */
  endMarker?: string | undefined;
  /** How long a stream is kept after its end. The default is 10 minutes. */
  ttlMs?: number | undefined;
  /** A stream is abandoned if its process does not reach the store for this long. The default is 10 seconds. */
  leaseMs?: number | undefined;
  /** A stream fails if its events, as they are sent, pass this size. The default is 16 MiB. */
  maxBytes?: number | undefined;
  /** Told why a stream of this process failed, or could not be stored. By default, the error is logged. */
  onException?: ((id: string, error: unknown) => void) | undefined;
}

/** The options of `ResumableStreams.subscribe`. */
export interface StreamSubscribeOptions<Event = OutgoingEvent> extends SubscribeOptions {
  /**
   * Called when the stream has failed, or was cancelled or abandoned. If it returns an event, the body ends normally
   * with that event. Otherwise the connection is broken.
   */
  onError?: ((error: StreamEndError) => Event | undefined | void | PromiseLike<void>) | undefined;
}

/** What `ResumableStreams.start` resolves to. */
export interface StartResult {
  /** False if the id was in use, in which case the function was not called. */
  readonly isNew: boolean;
  /** Resolves when this process has no more work for the call. It never rejects. Pass it to a host's `waitUntil`. */
  readonly finished: Promise<void>;
}

/**
 * Event streams that outlive a connection. A stream is one answer: it is produced once, whether or not anyone listens,
 * and any number of clients can follow it and resume it. Each gets every event once and in order, or is told.
 *
 * @example
 * ```ts
 * import { ResumableStreams } from '@x/chunked-output';
 *
 * const answers = new ResumableStreams();
 * const { finished } = await answers.start('answer-1', () => [{ data: 'Hello' }, { data: 'there' }]);
 * await finished;
 *
 * // In a handler, pass the request's Last-Event-ID header.
 * const output = await answers.subscribe('answer-1', { lastEventId: undefined });
 * console.log((await output.toResponse().text()).includes('data: there')); // true
 * console.log(await answers.state('answer-1')); // done
 * ```
 */
export class ResumableStreams<const Events extends EventMap<Events> = Record<never, never>> {
  readonly #store: Store;
  readonly #feeds: Feeds;
  readonly #subscriptions: Subscriptions;
  readonly #encode: Encode;
  readonly #endMarkerEvent: string | undefined;
  readonly #limits: { readonly ttlMs: number; readonly leaseMs: number; readonly maxBytes: number };
  readonly #onException: (id: string, error: unknown) => unknown;
  readonly #producers = new Set<Producer>();
  /** For each call of `start` that has work left, a promise that resolves when it has none. */
  readonly #work = new Set<Promise<void>>();
  #shutdown: Promise<void> | undefined;

  /** Nothing is sent to the store until the first call of a method. */
  constructor(options: ResumableStreamsOptions<Events> = {}) {
    checkWholeNumbers(options, { ttlMs: 1, leaseMs: 1 });
    checkTypes(options, { maxBytes: 'number', onException: 'function' });
    const { endMarker, ttlMs = 600_000, leaseMs = 10_000, maxBytes = 16_777_216 } = options;
    if (!(maxBytes >= 1)) throw new RangeError(`maxBytes must be 1 or more, not ${maxBytes}`);
    this.#encode = encoderOf(options, endMarker);
    this.#endMarkerEvent = endMarker === undefined ? undefined : encoderOf({})({ data: endMarker });
    this.#limits = { ttlMs, leaseMs, maxBytes };
    this.#onException = options.onException ?? logException;
    this.#store = storeOf(options);
    this.#feeds = new Feeds(this.#store);
    this.#subscriptions = new Subscriptions(this.#feeds);
  }

  /**
   * Starts a stream, and resolves once any process can subscribe to it. `produce` is called only if the id is new, so a
   * repeated request joins the first. Its signal aborts when the stream ends before its source does.
   */
  start(
    id: string,
    produce: (signal: AbortSignal) => Chunks<StoredEventOf<Events>> | PromiseLike<Chunks<StoredEventOf<Events>>>,
  ): Promise<StartResult> {
    const key = keyOf('stream', id);
    if (typeof produce !== 'function') throw new TypeError('start needs a function that gives the events');
    if (this.#shutdown) return Promise.reject(shutdownError());
    const started = this.#start(id, key, produce as Produce<OutgoingEvent>);
    const work: Promise<void> = started
      .then(({ finished }) => finished)
      .catch(() => {})
      .then(() => void this.#work.delete(work));
    this.#work.add(work);
    return started;
  }

  /**
   * Gives an output with the events that follow `lastEventId`, or with all of them. Its `status` is 204 or 410 if the
   * stream has ended and the client lacks nothing, and 404 if there is no such stream or event. It never rejects: if the
   * store cannot be reached, the output breaks at once, so that the client tries again.
   */
  subscribe(
    id: string,
    options: StreamSubscribeOptions<StoredEventOf<Events>>,
  ): Promise<ChunkedOutput<StoredEventOf<Events>>> {
    const key = keyOf('stream', id);
    const [lastEventId, outputOptions] = checkSubscribeOptions(options);
    const lastEvent: LastEvent = (state) =>
      state === 'done' ? this.#endMarkerEvent : errorEvent(state, options.onError, this.#encode);
    const output = this.#subscribe(key, lastEventId, lastEvent, outputOptions);
    return output.catch((error) => brokenOutput(error, outputOptions)) as Promise<ChunkedOutput<StoredEventOf<Events>>>;
  }

  /** Ends a stream as `cancelled`, and stops its producer in whichever process. Resolves to whether it was running. */
  cancel(id: string): Promise<boolean> {
    return this.#store.cancelStream(keyOf('stream', id));
  }

  /** Resolves to `undefined` for a stream that was never started, or has expired. */
  state(id: string): Promise<StreamState | undefined> {
    return this.#store.read(keyOf('stream', id), {}).then((slice) => slice?.head.state);
  }

  /**
   * Refuses new streams, and for up to `graceMs` lets this process finish those that it has. Then it abandons the rest,
   * and breaks its outputs, so that their clients resume elsewhere.
   */
  shutdown(options: { graceMs?: number | undefined } = {}): Promise<void> {
    checkTypes(options, { graceMs: 'number' });
    const { graceMs = 0 } = options;
    if (!(graceMs >= 0)) throw new RangeError(`graceMs must be 0 or more, not ${graceMs}`);
    this.#shutdown ??= this.#shutDown(graceMs);
    return this.#shutdown;
  }

  async #start(id: string, key: string, produce: Produce<OutgoingEvent>): Promise<StartResult> {
    const { ttlMs, leaseMs, maxBytes } = this.#limits;
    const store = this.#store;
    const tag = newTag();
    const lease = { ms: leaseMs, since: performance.now() };
    const head = await store.createStream(key, { tag, leaseMs, ttlMs });
    if (head.tag !== tag) return { isNew: false, finished: Promise.resolve() };
    if (this.#subscriptions.isClosed) {
      await store.appendToStream(key, head, [], 'abandoned');
      throw shutdownError();
    }
    const onException = (error: unknown): void => {
      new Promise((resolve) => resolve(this.#onException(id, error))).catch(console.error);
    };
    const options = { store, feeds: this.#feeds, key, head, lease, encode: this.#encode, maxBytes, onException };
    const producer = new Producer(produce, options);
    this.#producers.add(producer);
    return { isNew: true, finished: producer.finished.then(() => void this.#producers.delete(producer)) };
  }

  async #subscribe(
    key: string,
    lastEventId: string,
    lastEvent: LastEvent,
    options: WriteEventsOptions,
  ): Promise<ChunkedOutput<OutgoingEvent>> {
    if (this.#subscriptions.isClosed) throw shutdownError();
    const head = (await this.#feeds.paced(() => this.#store.read(key, {})))?.head;
    const start = head && startOf(lastEventId, head);
    if (!head || !start) return statusOutput(404, options);
    const { state } = head;
    if (state !== 'running' && start.sequence === head.sequence) {
      const text = start.end ? undefined : lastEvent(state);
      if (text === undefined)
        return state === 'done' ? statusOutput(204, options) : statusOutput(410, options, { state });
      // `onError` has been called, and is not called again.
      lastEvent = () => text;
    }
    return this.#subscriptions.createOutput(
      (each) => new StreamSubscriber(each, { key, head }, start, lastEvent),
      options,
    );
  }

  async #shutDown(graceMs: number): Promise<void> {
    if (graceMs > 0) await waitAtMost(graceMs, this.#untilIdle());
    // The outputs are broken first. Their clients learn that a stream was abandoned from the process that they go to.
    const closed = this.#subscriptions.close();
    for (const producer of this.#producers) producer.abandon();
    await Promise.all([closed, ...this.#work]);
    await this.#feeds.close();
  }

  async #untilIdle(): Promise<void> {
    for (;;) {
      // An output that has just been handed to its server counts only once the server has begun to read it.
      await new Promise<void>((resolve) => afterThisTurn(resolve));
      const pending = [...this.#work, ...this.#subscriptions.ending()];
      if (pending.length === 0) return;
      await Promise.all(pending);
    }
  }
}

/** Where a client starts. It is `undefined` if its id is not from this stream. */
function startOf(lastEventId: string, head: Head): StreamId | undefined {
  if (lastEventId === '') return { sequence: 0, tag: head.tag, end: undefined };
  const id = parseStreamId(lastEventId);
  if (id?.tag !== head.tag || id.sequence > head.sequence) return undefined;
  const isTrueEnd = id.end === head.state && head.state !== 'running' && id.sequence === head.sequence;
  return id.end === undefined || isTrueEnd ? id : undefined;
}

function logException(id: string, error: unknown): void {
  // The id may be a user's text, so it is quoted, and kept out of the format string.
  console.error('The stream %s did not reach its end:', JSON.stringify(id), error);
}
