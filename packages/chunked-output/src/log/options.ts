// What `ResumableStreams` and `Channels` have in common in their options, and in checking them.

import type { MediaType } from '@x/media-type';
import type { OutgoingEventOf } from '../formats/event-map.js';
import { eventsFormat, type OutgoingEvent } from '../formats/events.js';
import { checkOptions, checkTypes, type WriteEventsOptions } from '../options.js';
import type { RedisStore } from '../redis/store/redis-store.js';
import { MemoryStore } from './memory-store.js';
import { STORE, type Store } from './store.js';

/** The event that starts a channel's output. Readers keep its id, and do not deliver it. */
export const POSITION_EVENT = 'chunked-position';

/** The events that can be stored: those of the `events` map, or any if there is none. */
export type StoredEventOf<Events> = [keyof Events] extends [never] ? OutgoingEvent : OutgoingEventOf<Events>;

/** The options that `ResumableStreams` and `Channels` share. */
export interface StoreOptions<Events> {
  /** Where the events are kept, so that other processes can send them. Without it, they stay in this object's memory. */
  store?: RedisStore | undefined;
  /** For each event's name, a Standard Schema or `'text'`, as in `writeEvents`. */
  events?: Events | undefined;
  /** The media type of each event's `data`. Under a JSON type, strings are sent as JSON too. */
  chunkType?: string | MediaType | undefined;
}

/** The options of every `subscribe`. */
export interface SubscribeOptions extends Omit<WriteEventsOptions, 'chunkType' | 'endMarker' | 'onError'> {
  /** The request's Last-Event-ID header. The key is required. `undefined`, `null` and `''` mean that there is none. */
  lastEventId: string | readonly string[] | null | undefined;
}

/** Gives an event as it is sent, without an id. It throws a `TypeError` for one that cannot be sent. */
export type Encode = (event: OutgoingEvent) => string;

export function storeOf({ store }: StoreOptions<unknown>): Store {
  if (store === undefined) return new MemoryStore();
  const inner = (store as { [STORE]?: Store } | null)?.[STORE];
  if (inner) return inner;
  throw new TypeError('store must be a RedisStore, from the same version of @x/chunked-output');
}

export function encoderOf({ events, chunkType }: StoreOptions<unknown>, endMarker?: string): Encode {
  const options = { events, chunkType, endMarker };
  const format = eventsFormat(checkOptions(options));
  return (event) => {
    const text = format.encode(event) as string;
    if (event.id != null && event.id !== '') {
      throw new TypeError('A stored event is given its id, so it must not have one. Put your own id in its data');
    }
    if (event.event === POSITION_EVENT) throw new TypeError(`The event name ${POSITION_EVENT} is reserved`);
    return text;
  };
}

/** Checks the options of a `subscribe`. Gives the client's id, which is empty for none, and the output's options. */
export function checkSubscribeOptions(options: SubscribeOptions): [lastEventId: string, output: WriteEventsOptions] {
  if (typeof options !== 'object' || options === null || !('lastEventId' in options)) {
    throw new TypeError("subscribe needs the option lastEventId: the request's Last-Event-ID header, even if absent");
  }
  for (const name of ['events', 'chunkType', 'endMarker']) {
    if (Reflect.get(options, name) !== undefined) {
      throw new TypeError(`subscribe does not take ${name}, as events are encoded before they are stored`);
    }
  }
  eventsFormat(checkOptions(options));
  const { lastEventId, ...output } = options;
  // A parsed query string can make any value of the client's text, even an object that has no `toString`.
  const isText = typeof lastEventId === 'string' || lastEventId == null;
  const isOneText = Array.isArray(lastEventId) && lastEventId.length <= 1 && typeof (lastEventId[0] ?? '') === 'string';
  return [isText || isOneText ? String(lastEventId ?? '') : '?', { ...output, onError: undefined }];
}

/** Checks each option that is given: it must be a whole number, and no less than its minimum. */
export function checkWholeNumbers(options: object, minimums: Readonly<Record<string, number>>): void {
  for (const [name, minimum] of Object.entries(minimums)) {
    checkTypes(options, { [name]: 'number' });
    const value: number = Reflect.get(options, name) ?? minimum;
    if (!Number.isSafeInteger(value) || value < minimum) {
      throw new RangeError(`${name} must be a whole number, ${minimum} or more, not ${value}`);
    }
  }
}
