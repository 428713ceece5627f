import type { ChunkedOutput } from '../chunked-output.js';
import { brokenOutput, statusOutput } from '../event-outputs.js';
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
import { isSamePosition, keyOf, newTag, type Position, type Retention, type Slice, type Store } from '../log/store.js';
import { Subscriptions, shutdownError } from '../log/subscriptions.js';
import { WRITE_LIMITS, WriteQueue } from '../log/write-queue.js';
import { checkTypes, type WriteEventsOptions } from '../options.js';
import { hashOf, MAX_CHANNELS, parseChannelsId, UNKNOWN_POSITION } from './channel-ids.js';
import { ChannelSubscriber, type Cursor, type GapEvent } from './channel-subscriber.js';

/** The options of `new Channels`. Give every process the same ones. */
export interface ChannelsOptions<Events = unknown> extends StoreOptions<Events> {
  /** How many of its latest events each channel keeps, for clients that fall behind. The default is 1,000. */
  history?: number | undefined;
  /** How long a channel is kept after it was last published to or had a subscriber. The default is 24 hours. */
  ttlMs?: number | undefined;
}

/** The options of `Channels.subscribe`. */
export interface ChannelSubscribeOptions<Event = OutgoingEvent> extends SubscribeOptions {
  /** How many of a channel's latest events a client gets when it first joins that channel. The default is 0. */
  replay?: number | undefined;
  /**
   * Called when the client has missed events of a channel that can no longer be sent. It gives the event that tells the
   * client, such as one to reload, and the channel goes on from now. Without one, the status is 410, and an open output
   * is broken.
   */
  onGap?: ((name: string) => Event | undefined | PromiseLike<Event | undefined>) | undefined;
}

/** What a client asks for. */
interface Request {
  /** Each channel's key, by its name. */
  readonly keys: ReadonlyMap<string, string>;
  readonly lastEventId: string;
  readonly replay: number;
  readonly gapEvent: GapEvent;
}

/**
 * Named channels of server-sent events, each with any number of publishers and no end. One output carries several
 * channels, and its client can resume them all. It gets each event once and in order, or is told that it has a gap.
 *
 * @example
 * ```ts
 * import { readEvents } from '@x/chunked-input';
 * import { Channels } from '@x/chunked-output';
 *
 * const channels = new Channels();
 * // In a handler, pass the request's Last-Event-ID header.
 * const output = await channels.subscribe(['user:7', 'news'], { lastEventId: undefined });
 * const events = readEvents(output.toResponse());
 *
 * await channels.publish('user:7', { event: 'mail', data: 'Hello' });
 * console.log((await events.read())?.data); // Hello
 * await channels.shutdown();
 * ```
 */
export class Channels<const Events extends EventMap<Events> = Record<never, never>> {
  readonly #store: Store;
  readonly #feeds: Feeds;
  readonly #subscriptions: Subscriptions;
  readonly #encode: Encode;
  readonly #history: number;
  readonly #retention: Retention;
  /** For each channel that has events on their way to the store. */
  readonly #queues = new Map<string, WriteQueue<string, void>>();
  /** Made on first use, because workerd gives no random values outside a request. */
  #publisher: string | undefined;
  #shutdown: Promise<void> | undefined;

  /** Nothing is sent to the store until the first call of a method. */
  constructor(options: ChannelsOptions<Events> = {}) {
    checkWholeNumbers(options, { history: 0, ttlMs: 1 });
    const { history = 1000, ttlMs = 86_400_000 } = options;
    this.#encode = encoderOf(options);
    this.#history = history;
    // Even with no history the newest event is kept, because live subscribers have to read a large one from the store.
    this.#retention = { history: Math.max(history, 1), ttlMs };
    this.#store = storeOf(options);
    this.#feeds = new Feeds(this.#store);
    this.#subscriptions = new Subscriptions(this.#feeds);
  }

  /**
   * Resolves when the event is stored. A channel's events are stored in the order of the calls, awaited or not. It throws
   * a `TypeError` for an event that cannot be sent, or that has an `id`.
   */
  publish(name: string, event: StoredEventOf<Events>): Promise<void> {
    const key = keyOf('channel', name);
    const text = this.#encode(event as OutgoingEvent);
    if (this.#shutdown) return Promise.reject(shutdownError());
    const queue = this.#queues.get(key) ?? this.#openQueue(key);
    return queue.add(text, text.length);
  }

  /**
   * Gives an output with the events of up to 32 channels, from `lastEventId` or else from now. It never rejects: if the
   * store cannot be reached, the output breaks at once, so that the client tries again.
   */
  subscribe(
    names: readonly string[],
    options: ChannelSubscribeOptions<StoredEventOf<Events>>,
  ): Promise<ChunkedOutput<StoredEventOf<Events>>> {
    if (!Array.isArray(names)) throw new TypeError('subscribe needs an array of the names of channels');
    const keys = new Map(Array.from(names, (name: string) => [name, keyOf('channel', name)]));
    if (keys.size === 0 || keys.size > MAX_CHANNELS) {
      throw new RangeError(`An output carries from 1 to ${MAX_CHANNELS} channels, not ${keys.size}`);
    }
    const [lastEventId, outputOptions] = checkSubscribeOptions(options);
    checkWholeNumbers(options, { replay: 0 });
    checkTypes(options, { onGap: 'function' });
    const { replay = 0, onGap } = options;
    const gapEvent: GapEvent = async (name) => {
      try {
        const event = await onGap?.(name);
        return event === undefined ? undefined : this.#encode(event as OutgoingEvent);
      } catch (error) {
        // No caller is waiting for `onGap`, so its error is logged.
        console.error(error);
        return undefined;
      }
    };
    const output = this.#subscribe({ keys, lastEventId, replay, gapEvent }, outputOptions);
    return output.catch((error) => brokenOutput(error, outputOptions)) as Promise<ChunkedOutput<StoredEventOf<Events>>>;
  }

  /** Refuses new events, and waits for those on their way. Then it breaks its outputs, so that they resume elsewhere. */
  shutdown(): Promise<void> {
    this.#shutdown ??= this.#shutDown();
    return this.#shutdown;
  }

  #openQueue(key: string): WriteQueue<string, void> {
    const write = async (events: readonly string[]): Promise<[]> => {
      this.#publisher ??= newTag();
      await this.#store.appendToChannel(key, this.#publisher, events, this.#retention);
      return [];
    };
    const queue = new WriteQueue<string, void>(WRITE_LIMITS, write, () => this.#queues.delete(key));
    this.#queues.set(key, queue);
    return queue;
  }

  async #subscribe(request: Request, options: WriteEventsOptions): Promise<ChunkedOutput<OutgoingEvent>> {
    if (this.#shutdown) throw shutdownError();
    const { gapEvent } = request;
    const cursors = await this.#feeds.paced(() => this.#cursorsFor(request));
    for (const cursor of cursors) {
      if (cursor.position !== UNKNOWN_POSITION) continue;
      cursor.gapEvent = await gapEvent(cursor.name);
      if (cursor.gapEvent === undefined) return statusOutput(410, options);
    }
    return this.#subscriptions.createOutput((each) => new ChannelSubscriber(each, cursors, gapEvent), options);
  }

  #cursorsFor({ keys, lastEventId, replay }: Request): Promise<Cursor[]> {
    const positions = lastEventId === '' ? new Map<string, Position>() : parseChannelsId(lastEventId);
    const cursors = Array.from(keys, ([name, key]) => {
      const hash = hashOf(key);
      return this.#cursorFor({ name, key, hash }, positions ? positions.get(hash) : UNKNOWN_POSITION, replay);
    });
    return Promise.all(cursors);
  }

  /** Finds where a client starts in one channel. It has no position in one that is new to it. */
  async #cursorFor(
    channel: Pick<Cursor, 'name' | 'key' | 'hash'>,
    claimed: Position | undefined,
    replay: number,
  ): Promise<Cursor> {
    const keepMs = this.#retention.ttlMs;
    const back = Math.min(replay, this.#history);
    const sequence = claimed?.sequence ?? (back > 0 ? -back : undefined);
    const { head, start } = (await this.#store.read(channel.key, { sequence, keepMs })) as Slice;
    const canResume = claimed && isSamePosition(claimed, start) && head.sequence - claimed.sequence <= this.#history;
    return { ...channel, head, keepMs, position: claimed && !canResume ? UNKNOWN_POSITION : (start ?? head) };
  }

  async #shutDown(): Promise<void> {
    await Promise.all(Array.from(this.#queues.values(), ({ sending }) => sending));
    await this.#subscriptions.close();
    await this.#feeds.close();
  }
}
