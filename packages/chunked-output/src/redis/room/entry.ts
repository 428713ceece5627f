// How an event is stored in a stream entry. Every later release must read this form: docs/redis.md describes it.

import { Message } from '../../broadcast/message.js';
import { toBytes, toText } from '../../bytes.js';
import { fieldLines, type OutgoingEvent } from '../../formats/events.js';
import { toPayload } from '../../formats/payload.js';
import { type Position, positionOf } from './position.js';

/** An event as it is stored. Each field is a string, which is empty for a name or a `retry` that was not given. */
export interface StoredEvent {
  readonly event: string;
  readonly retry: string;
  /** `text` if the data was a string. Otherwise `raw`: JSON or decoded bytes, which no output may quote again. */
  readonly type: string;
  readonly data: string;
}

export interface Entry extends Position {
  /** The id of the entry before this one. It is empty for a stream's first entry, and for one that is not ours. */
  readonly previousId: string;
  /** The length of its text. */
  readonly characters: number;
  readonly message: Message<OutgoingEvent>;
}

/** Checks an event, and copies it so that later changes to its data have no effect. */
export function toStoredEvent(chunk: Omit<OutgoingEvent, 'id'>): StoredEvent {
  fieldLines(chunk);
  const { data, event, id, retry } = chunk as OutgoingEvent;
  if (id != null && id !== '') throw new TypeError('Redis gives each event its id, so an event must not have one');
  return {
    event: event ?? '',
    retry: String(retry ?? ''),
    type: typeof data === 'string' ? 'text' : 'raw',
    data: toText(toPayload(data, false)),
  };
}

export function entryOf(id: string, previousId: string, { event, retry, type, data }: StoredEvent): Entry {
  const chunk = { id, event, retry: retry ? Number(retry) : undefined, data: type === 'text' ? data : toBytes(data) };
  const { time, sequence } = positionOf(id);
  return {
    id,
    tag: id,
    time,
    sequence,
    previousId,
    characters: id.length + event.length + data.length,
    message: new Message<OutgoingEvent>(chunk),
  };
}

/** Reads Redis's `[[id, [name, value, ...]], ...]`. A client may be set to give each string as a Buffer. */
export function parseEntries(reply: unknown): Entry[] {
  return (reply as [unknown, unknown[]][]).map(([id, words]) => {
    const fields = new Map<string, string>();
    for (let i = 0; i < words.length; i += 2) fields.set(String(words[i]), String(words[i + 1]));
    const field = (name: string): string => fields.get(name) ?? '';
    const stored = { event: field('event'), retry: field('retry'), type: field('type'), data: field('data') };
    return entryOf(String(id), field('previous'), stored);
  });
}
