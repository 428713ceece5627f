import { type ChunkedOutput, createOutput, type WriteArguments } from './chunked-output.js';
import type { Chunks } from './flow/source.js';
import type { ExplainedChunks } from './formats/event-errors.js';
import type { EventMap, OutgoingEventOf } from './formats/event-map.js';
import { eventsFormat, type OutgoingEvent } from './formats/events.js';
import { jsonArrayFormat, jsonSeqFormat, ndjsonFormat } from './formats/json.js';
import { linesFormat } from './formats/lines.js';
import type { ForwardedPart, OutgoingPart } from './formats/parts/part.js';
import { partsFormat } from './formats/parts/parts.js';
import type { WriteEventsOptions, WriteJsonArrayOptions, WriteOptions } from './options.js';

interface TypedEventsOptions<Events> extends WriteEventsOptions<OutgoingEventOf<NoInfer<Events>>> {
  /** For each event's name, a Standard Schema or `'text'`. */
  events: Events;
  chunkType?: undefined;
}

type UntypedEventsOptions = WriteEventsOptions<OutgoingEvent> & { events?: undefined };

type HasMap<Events> = unknown extends Events ? false : [Events] extends [undefined] ? false : true;

type EventOf<Events, Data> = HasMap<Events> extends false ? OutgoingEvent<Data> : OutgoingEventOf<Events>;

/**
 * Writes server-sent events that are typed by name. The `events` option is the same map that `readEvents` takes.
 *
 * Data under a schema is sent as JSON, even a string, and data under `'text'` is sent as it is. The schemas are not
 * run. An event that the map does not list is a `TypeError`.
 */
export function writeEvents<const Events extends EventMap<Events>, _Unused>(
  // Arguments of type `any` fit this overload too. The second type parameter sends `writeEvents<Data>(...)` on to the
  // next one, and without a type argument `Events` has no names, which gives untyped events.
  ...args:
    | [chunks: Chunks<OutgoingEventOf<NoInfer<Events>>> | undefined, options: TypedEventsOptions<Events>]
    | [options: TypedEventsOptions<Events>]
): ChunkedOutput<[keyof Events] extends [never] ? OutgoingEvent : OutgoingEventOf<Events>>;
/**
 * Writes server-sent events. `chunkType` applies to each event's `data`.
 *
 * @example
 * ```ts
 * import { writeEvents } from '@x/chunked-output';
 *
 * const output = writeEvents([{ data: { text: 'Hello' } }]);
 * // Return this from a handler. On a Node server, call `output.sendTo(response)` instead.
 * const response = output.toResponse();
 * console.log((await response.text()).trim()); // data: {"text":"Hello"}
 * ```
 */
export function writeEvents<Data = unknown>(
  // `Data` is not inferred, because the first event would then decide the type of all the others.
  ...args: WriteArguments<OutgoingEvent<NoInfer<Data>>, WriteEventsOptions<OutgoingEvent> & { events?: undefined }>
): ChunkedOutput<OutgoingEvent<Data>>;
// The last two overloads are for a call that fits neither of those above. The compiler explains only the last one,
// provided that there are more than three.
export function writeEvents<Data = unknown>(
  chunks: Chunks<OutgoingEvent<NoInfer<Data>>>,
  options?: UntypedEventsOptions,
): ChunkedOutput<OutgoingEvent<Data>>;
export function writeEvents<Data = unknown, const Given = unknown, const Events = unknown>(
  chunks?: ExplainedChunks<Given, EventOf<Events, NoInfer<Data>>, UntypedEventsOptions | undefined>,
  options?: { events?: Events } & (HasMap<Events> extends false
    ? UntypedEventsOptions
    : TypedEventsOptions<EventMap<Events> & Events>),
): ChunkedOutput<EventOf<Events, Data>>;
export function writeEvents(...args: unknown[]): unknown {
  return createOutput(eventsFormat, args as WriteArguments<OutgoingEvent, WriteOptions>);
}

/**
 * Writes one JSON value on each line.
 *
 * @example
 * ```ts
 * import { writeNdjson } from '@x/chunked-output';
 *
 * const response = writeNdjson([{ id: 1 }, { id: 2 }]).toResponse();
 * console.log((await response.text()).split('\n')[1]); // {"id":2}
 * ```
 */
export function writeNdjson<T = unknown>(...args: WriteArguments<T, WriteOptions>): ChunkedOutput<T> {
  return createOutput<T>(ndjsonFormat, args);
}

/** Writes lines of text, each with an LF after it. */
export function writeLines<T = string>(...args: WriteArguments<T, WriteOptions>): ChunkedOutput<T> {
  return createOutput<T>(linesFormat, args);
}

/** Writes a JSON text sequence (RFC 7464). */
export function writeJsonSeq<T = unknown>(...args: WriteArguments<T, WriteOptions>): ChunkedOutput<T> {
  return createOutput<T>(jsonSeqFormat, args);
}

/**
 * Writes one JSON array, an element at a time. With `path`, the array is inside an object.
 *
 * @example
 * ```ts
 * import { writeJsonArray } from '@x/chunked-output';
 *
 * const response = writeJsonArray([1, 2, 3]).toResponse();
 * console.log(await response.json()); // [ 1, 2, 3 ]
 * ```
 */
export function writeJsonArray<T = unknown>(...args: WriteArguments<T, WriteJsonArrayOptions>): ChunkedOutput<T> {
  return createOutput<T>(jsonArrayFormat, args);
}

/** Sends on the parts that `streamParts` gives, each as it arrives. Other parts may be among them. */
export function writeParts(
  parts: Chunks<ForwardedPart | OutgoingPart>,
  options?: WriteOptions<OutgoingPart>,
): ChunkedOutput<OutgoingPart>;
/**
 * Writes a multipart body (RFC 2046). It is `multipart/mixed` with a random boundary, unless `contentType` says otherwise.
 *
 * @example
 * ```ts
 * import { writeParts } from '@x/chunked-output';
 *
 * const parts = [{ data: { id: 1 } }, { data: '<p>Hi</p>', mediaType: 'text/html' }];
 * const response = writeParts(parts, { contentType: 'multipart/mixed; boundary=next' }).toResponse();
 * console.log((await response.text()).split('\r\n')[1]); // Content-Type: application/json
 * ```
 */
export function writeParts<Data = unknown>(
  ...args: WriteArguments<OutgoingPart<NoInfer<Data>>, WriteOptions<OutgoingPart>>
): ChunkedOutput<OutgoingPart<Data>>;
export function writeParts(...args: unknown[]): unknown {
  return createOutput(partsFormat, args as WriteArguments<OutgoingPart, WriteOptions>);
}
