import { MediaType } from '@x/media-type';
import { checkIsObject } from '../../core/arguments.js';
import { parserOf } from '../../framing/chunk-parser.js';
import type { ChunkSource } from '../../http/clients.js';
import { type ChunkedInput, readAs } from '../../input/chunked-input.js';
import type { Framing } from '../../input/format.js';
import type { DefaultReading, ReadOptions } from '../../input/options.js';
import { checkEventRules, type EventRules } from './event-options.js';
import type { ServerEvent } from './event-scanner.js';
import { checkEventTypes, type EventMap, type NamedEvent, type NamedEventOptions } from './event-types.js';
import { FullEventScanner } from './full-event-scanner.js';

/** The options of `readEvents`. */
export interface EventOptions<T = unknown> extends ReadOptions<T, ServerEvent<T>> {
  /** Delivers a last event that lacks its blank line, for servers that leave that out. Such an event may have been cut. */
  flushLastEvent?: boolean | undefined;
  /** The names of events to leave out, such as a keep-alive that is not JSON. Their ids still count. */
  skipEvents?: readonly string[] | undefined;
  /**
   * Not an option of this overload: see {@link NamedEventOptions.events}. If your map is refused here, declare it with
   * `as const`.
   */
  events?: undefined;
}

/**
 * Reads server-sent events. Each event's `data` is a string.
 *
 * @example
 * ```ts
 * import { readEvents } from '@x/chunked-input';
 *
 * const response = new Response('data: Hello\n\ndata: [DONE]\n\n');
 * for await (const { data } of readEvents(response, { endMarker: '[DONE]' })) {
 *   console.log(data); // Hello
 * }
 * ```
 */
export function readEvents(
  source: ChunkSource | null,
  options?: EventOptions<string> & DefaultReading,
): ChunkedInput<ServerEvent<string>>;
/**
 * Reads server-sent events that are typed by name. Testing an event's `event` narrows its `data`.
 *
 * @example
 * ```ts
 * import { readEvents } from '@x/chunked-input';
 * import { z } from 'zod';
 *
 * const events = { delta: z.object({ text: z.string() }), failed: 'text' } as const;
 * const response = new Response('event: delta\ndata: {"text":"Hello"}\n\n');
 * for await (const e of readEvents(response, { events })) {
 *   if (e.event === 'failed') throw new Error(e.data);
 *   console.log(e.data.text); // Hello
 * }
 * ```
 */
export function readEvents<const Events extends EventMap<Events>>(
  source: ChunkSource | null,
  options: NamedEventOptions<Events> & Pick<EventOptions, 'flushLastEvent' | 'skipEvents'>,
): ChunkedInput<NamedEvent<Events>>;
/**
 * Reads server-sent events, and applies `chunkType`, `readers` and `schema` to each event's `data`.
 *
 * A type argument alone parses nothing: `readEvents<{ text: string }>(response)` gives strings when it runs. For JSON,
 * also pass `chunkType: 'application/json'`, or call `setChunkType`.
 */
export function readEvents<T = unknown>(
  source: ChunkSource | null,
  options?: EventOptions<T>,
): ChunkedInput<ServerEvent<T>>;
export function readEvents(
  source: ChunkSource | null,
  options?: ReadOptions<unknown, never> & EventRules,
): ChunkedInput {
  const framing = eventsFraming(options);
  return readAs(source, options, () => framing, { format: 'events' });
}

export function eventsFraming(options: EventRules = {}): Framing {
  checkIsObject(options);
  const rules = checkEventRules(options);
  const types = checkEventTypes(options as Record<string, unknown>);
  return {
    parser: parserOf((buffer) => new FullEventScanner(buffer, rules, types)),
    chunkType: MediaType.TEXT_PLAIN,
  };
}
