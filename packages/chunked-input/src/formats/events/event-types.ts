import { MediaType } from '@x/media-type';
import type { ReadOptions } from '../../input/options.js';
import type { ChunkMetadata } from '../../values/decoder-selector.js';
import { isSchema, type Schema } from '../../values/schema.js';

/** The `events` option: for each event name, a Standard Schema for its JSON data, or `'text'` for a string. */
export type EventMap<Events> = { readonly [Name in keyof Events]: Schema<unknown> | 'text' };

/**
 * One of the events that an `events` map lists. Testing `event` narrows `data` to that event's type.
 *
 * @example
 * ```ts
 * import type { NamedEvent } from '@x/chunked-input';
 * import { z } from 'zod';
 *
 * const events = { delta: z.object({ text: z.string() }), failed: 'text' } as const;
 * const describe = (e: NamedEvent<typeof events>): string => (e.event === 'delta' ? e.data.text : e.data);
 * console.log(describe({ event: 'failed', data: 'overloaded', id: '' })); // overloaded
 * ```
 */
export type NamedEvent<Events> = Events extends unknown
  ? { [Name in keyof Events]-?: EventNamed<Name, Events[Name]> }[keyof Events]
  : never;

interface EventNamed<Name, Type> {
  readonly event: `${Name & (string | number)}`;
  readonly data: DataOf<NonNullable<Type>>;
  /** The last id that the stream has given, in this event or an earlier one; empty if none. */
  readonly id: string;
}

type DataOf<Type> = Type extends Schema<infer Output> ? Output : string;

/** The options for events that are typed by name. They take the place of `chunkType` and `schema`. */
export interface NamedEventOptions<Events> extends ReadOptions<never, NamedEvent<Events>> {
  /**
   * The events that the stream may have, by name. A Standard Schema means JSON data that it checks, and `'text'` means
   * a string. An event with no name is `message`. An event that is not listed is `INVALID`, because it may be the
   * server's report of an error; `skipEvents`, `unknownEvents` or `onInvalid` can skip it. An event with a schema and
   * empty data is skipped as a keep-alive.
   */
  events: Events;
  /** With `'skip'`, events that `events` does not list are passed over. Their ids still count. */
  unknownEvents?: 'skip' | undefined;
  chunkType?: undefined;
  schema?: undefined;
}

export interface EventTypes {
  /** How the data of each listed event is read. It is a `Map`, so that a name such as `constructor` finds nothing. */
  readonly byName: ReadonlyMap<string, ChunkMetadata>;
  readonly skipsUnknown: boolean;
}

export function checkEventTypes(options: Record<string, unknown>): EventTypes | undefined {
  const { events, unknownEvents, schema, chunkType } = options;
  if (unknownEvents !== undefined && unknownEvents !== 'skip') throw new RangeError("unknownEvents can only be 'skip'");
  if (events === undefined) return undefined;
  if (Object(events) !== events || Symbol.iterator in (events as object))
    throw new TypeError('events must be a plain object');
  if (schema || chunkType) throw new TypeError('events cannot be used with schema or chunkType');
  const byName = new Map(Object.entries(events as object).map(([name, type]) => [name, metadataOf(name, type)]));
  return { byName, skipsUnknown: unknownEvents === 'skip' };
}

function metadataOf(name: string, type: unknown): ChunkMetadata {
  if (type === 'text') return { mediaType: MediaType.TEXT_PLAIN };
  if (isSchema(type)) return { mediaType: MediaType.APPLICATION_JSON, schema: type as Schema<unknown> };
  throw new TypeError(`events.${name} must be a Standard Schema or 'text'`);
}
