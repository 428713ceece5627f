import { type TextOrBytes, toText } from '../bytes.js';
import { checkTypes, type Settings } from '../options.js';
import { withUtf8 } from './charset.js';
import { quotingByName } from './event-map.js';
import type { Format } from './format.js';
import { isJsonType, refuseEndMarker, toPayload } from './payload.js';

/** One server-sent event, for `writeEvents`. */
export interface OutgoingEvent<Data = unknown> {
  /** A string or UTF-8 bytes are sent as text, and anything else as JSON. `chunkType` and `events` can change that. */
  readonly data: Data;
  /** The event's name. A client calls an event without one `message`. */
  readonly event?: string | undefined;
  /** What the client sends as Last-Event-ID when it reconnects. An empty one clears an id that this output sent. */
  readonly id?: string | number | undefined;
  /** How many milliseconds the client should wait before it reconnects. */
  readonly retry?: number | undefined;
}

/**
 * Any number of whole events in their wire form. An events output takes this wherever it takes an event, and sends it
 * unchecked. Bytes are not copied, so many outputs can share them, and they must never change.
 */
export class EncodedEvents implements OutgoingEvent<TextOrBytes> {
  readonly data: TextOrBytes;

  constructor(data: TextOrBytes) {
    this.data = data;
  }
}

/** An empty comment, which clients ignore. */
export const KEEP_ALIVE_COMMENT = ':\n\n';

/** The HTML Standard's event stream, section 9.2.5. */
export function eventsFormat(settings: Settings): Format<OutgoingEvent> {
  checkTypes(settings, { keepAliveMs: 'number', retryMs: 'number', events: 'object' });
  const { contentType = 'text/event-stream', endMarker, keepAliveMs = 15_000, retryMs } = settings;
  if (!(keepAliveMs >= 0)) throw new RangeError(`keepAliveMs must be 0 or more, not ${keepAliveMs}`);
  if (retryMs !== undefined && !isRetry(retryMs)) {
    throw new RangeError(`retryMs must be a whole number, 0 or more, not ${retryMs}`);
  }
  const quotesStrings = isJsonType(settings.chunkType);
  const quoting = quotingByName(settings);
  let clientHasId = false;
  return {
    name: 'events',
    contentType,
    correctType: withUtf8,
    encodingKey: JSON.stringify([quotesStrings, endMarker, quoting && [...quoting]]),
    opening: retryMs === undefined ? '' : `retry: ${retryMs}\n\n`,
    keepAlive: { text: KEEP_ALIVE_COMMENT, intervalMs: keepAliveMs },
    encode(event) {
      if (event instanceof EncodedEvents) return event.data;
      const fields = fieldLines(event);
      const isQuoted = quoting ? quoting.get(event.event || 'message') : quotesStrings;
      if (isQuoted === undefined) {
        throw new TypeError(`The events option does not list ${JSON.stringify(event.event || 'message')}`);
      }
      const text = toText(toPayload(event.data, isQuoted));
      refuseEndMarker(text, endMarker);
      return fields + dataLines(text);
    },
    // An empty id is sent only if it clears an earlier one. The reader gives an empty id to every event that has none,
    // so a relay would otherwise add an `id` line to each.
    frame(encoded, { id }) {
      const clearsId = clientHasId && id === '';
      if (id != null) clientHasId = id !== '';
      return clearsId ? ['id:\n', encoded] : [encoded];
    },
    closing: () => (endMarker === undefined ? '' : dataLines(endMarker)),
  };
}

function isRetry(ms: number): boolean {
  return Number.isSafeInteger(ms) && ms >= 0;
}

/** Checks an event, and returns the lines that come before its data. */
export function fieldLines(chunk: OutgoingEvent): string {
  if (chunk?.data === undefined) throw new TypeError('An event must be an object with data');
  const { event, id, retry } = chunk;
  let lines = event === 'message' ? '' : field('event', event);
  lines += field('id', typeof id === 'number' ? String(id) : id);
  if (retry == null) return lines;
  if (isRetry(retry)) return `${lines}retry: ${retry}\n`;
  throw new TypeError("An event's retry must be a whole number of milliseconds");
}

function field(name: string, value: string | undefined): string {
  if (value == null || value === '') return '';
  if (typeof value === 'string' && !/[\0\r\n]/.test(value)) return `${name}: ${value}\n`;
  throw new TypeError(`An event's "${name}" must be a string with no CR, LF or NUL`);
}

function dataLines(text: string): string {
  const hasLineEnd = text.includes('\n') || text.includes('\r');
  return `data: ${hasLineEnd ? text.replace(/\r\n?|\n/g, '\ndata: ') : text}\n\n`;
}
