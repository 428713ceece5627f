import { ReadBuffer } from '../core/read-buffer.js';
import type { ServerEvent } from '../formats/events/event-scanner.js';
import type { EventMap, NamedEvent, NamedEventOptions } from '../formats/events/event-types.js';
import { type EventOptions, eventsFraming } from '../formats/events/read-events.js';
import { Head } from '../http/head.js';
import { ChunkDecoder } from '../input/chunk-decoder.js';
import { type ChunkedInput, inputOf } from '../input/chunked-input.js';
import { checkOptions, type DefaultReading, type ReadOptions } from '../input/options.js';
import { Pipeline } from '../input/pipeline.js';
import { checkFollowArguments } from '../retry/event-stream.js';
import { type RetryOptions, RetryPolicy } from '../retry/retry-policy.js';
import type { Connect } from './attempt.js';
import { Reconnector } from './reconnector.js';

/** The options of `followEvents`. `maxBytes` and `idleTimeoutMs` apply to each connection separately. */
export interface FollowOptions<T = unknown>
  extends ReadOptions<T, ServerEvent<T>>,
    RetryOptions,
    Pick<EventOptions, 'skipEvents'> {
  /** The id to resume from in the first request. */
  lastEventId?: string | undefined;
  /**
   * Called for each connection that is accepted as an event stream, before its first event. If it returns a promise,
   * reading waits for that. Throw or reject to stop.
   */
  onOpen?: (() => void) | undefined;
  /**
   * Not an option of this overload: see {@link NamedEventOptions.events}. If your map is refused here, declare it with
   * `as const`.
   */
  events?: undefined;
}

/**
 * Reads server-sent events as `readEvents` does, and calls `connect` again whenever the connection drops or ends.
 * It stops at status 204, `endMarker`, `isLast`, an abort, or an error that another request would not cure.
 *
 * Use it only with a server that resumes from the `Last-Event-ID` header, such as a live feed. Any other server starts
 * again from the beginning. A model's API would generate a second answer, and you would get its text after the first.
 *
 * @example
 * ```ts
 * import { followEvents } from '@x/chunked-input';
 *
 * const events = followEvents(({ headers, signal }) => fetch('https://example.com/updates', { headers, signal }), {
 *   onRetry: ({ delayMs }) => console.error(`Reconnecting in ${delayMs} ms`),
 * });
 * for await (const { id, data } of events) console.log(id, data);
 * ```
 */
export function followEvents(
  connect: Connect,
  options?: FollowOptions<string> & DefaultReading,
): ChunkedInput<ServerEvent<string>>;
/**
 * Follows a stream of server-sent events that are typed by name. Each event's `data` is checked by its entry in the
 * `events` option. It reconnects as the other forms do, and is only for servers that resume from `Last-Event-ID`.
 */
export function followEvents<const Events extends EventMap<Events>>(
  connect: Connect,
  options: NamedEventOptions<Events> & RetryOptions & Pick<FollowOptions, 'skipEvents' | 'lastEventId' | 'onOpen'>,
): ChunkedInput<NamedEvent<Events>>;
/**
 * Follows a stream of server-sent events, with each event's `data` decoded by `schema`, `chunkType` or `readers`. It
 * reconnects as the other forms do, and is only for servers that resume from `Last-Event-ID`.
 */
export function followEvents<T = unknown>(connect: Connect, options?: FollowOptions<T>): ChunkedInput<ServerEvent<T>>;
export function followEvents(connect: Connect, options: Omit<FollowOptions, 'isLast' | 'events'> = {}): ChunkedInput {
  const settings = checkOptions(options);
  if (settings.checkpoint) throw new TypeError('followEvents takes no checkpoint; pass lastEventId');
  const { lastEventId = '', onOpen } = options;
  checkFollowArguments(connect, lastEventId, onOpen);
  // An event without its blank line may have been cut, and the server sends it again after the reconnection.
  const framing = eventsFraming({ ...options, flushLastEvent: false });
  const buffer = new ReadBuffer(settings.maxChunkBytes);
  buffer.state.lastEventId = lastEventId;
  const decoder = new ChunkDecoder(buffer, framing, new Head({}, settings), settings);
  const provider = new Reconnector({ connect, onOpen, buffer, decoder, framing, settings }, new RetryPolicy(options));
  return inputOf(new Pipeline(decoder, provider, settings));
}
