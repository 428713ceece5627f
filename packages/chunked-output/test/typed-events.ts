// Only type-checked, never run.
import { readEvents } from '@x/chunked-input';
import { z } from 'zod';
import {
  Broadcaster,
  type ChunkedOutput,
  type Chunks,
  type EventMap,
  type OutgoingEvent,
  type OutgoingEventOf,
  type WriteEventsOptions,
  writeEvents,
} from '../dist/index.js';

declare const response: Response;
const events = {
  message: z.string(),
  delta: z.object({ text: z.string(), index: z.number().default(0) }),
  failed: 'text',
} as const;

const output = writeEvents({ events });
output.write({ data: 'no name' });
output.write({ event: 'delta', data: { text: 'a' }, id: 1 });
output.write({ event: 'failed', data: 'sorry' });
// @ts-expect-error: the name is not listed.
output.write({ event: 'other', data: 'a' });
// @ts-expect-error: nor is this one.
output.write({ event: 'constructor', data: 'a' });
// @ts-expect-error: the data is another event's.
output.write({ event: 'delta', data: 'a' });
// @ts-expect-error: 'text' is a string.
output.write({ event: 'failed', data: 1 });
// @ts-expect-error: the map has no `message`.
writeEvents({ events: { failed: 'text' } }).write({ data: 'a' });

async function* answer(): AsyncGenerator<OutgoingEventOf<typeof events>> {
  yield { event: 'delta', data: { text: 'a' } };
}
writeEvents(answer(), { events, onError: () => ({ event: 'failed', data: 'sorry' }) });
writeEvents([{ event: 'delta', data: { text: 'a' } }], { events, onError: async () => {} });
writeEvents(
  (async function* () {
    yield { event: 'delta', data: { text: 'a' } };
  })(),
  { events },
);
// @ts-expect-error: wrong data in a source.
writeEvents([{ event: 'delta', data: { text: 1 } }], { events });
const options = { events, endMarker: '[DONE]' };
// @ts-expect-error: also when the options are in a variable.
writeEvents([{ event: 'other', data: 1 }], options);
// @ts-expect-error: the last chunk is typed too.
writeEvents({ events, onError: () => ({ event: 'other', data: 'sorry' }) });
// @ts-expect-error: the map already says what the data is.
writeEvents({ events, chunkType: 'application/json' });

writeEvents(readEvents(response, { events }), { events });
new Broadcaster<OutgoingEventOf<typeof events>>().add(output);
new Broadcaster<OutgoingEvent>().add(output);

// What is written is the schema's input, since the reader transforms it.
const transforming = { at: z.string().transform((text) => new Date(text)) };
writeEvents({ events: transforming }).write({ event: 'at', data: '2020-01-01' });
// @ts-expect-error: that is the schema's output.
writeEvents({ events: transforming }).write({ event: 'at', data: new Date() });

// The map may have an interface as its type, and a number as a name.
interface Statuses {
  404: 'text';
}
declare const statuses: Statuses;
writeEvents(readEvents(response, { events: statuses }), { events: statuses }).write({ event: '404', data: 'gone' });

// Without a map, nothing changes.
declare const plain: WriteEventsOptions<OutgoingEvent>;
writeEvents([{ data: 1 }, { event: 'any', data: 'a' }], plain) satisfies ChunkedOutput<OutgoingEvent>;
writeEvents<number>({ keepAliveMs: 0 }) satisfies ChunkedOutput<OutgoingEvent<number>>;

// Arguments of type `any` give untyped events.
declare const anything: ReturnType<typeof JSON.parse>;
writeEvents(anything, anything).write({ event: 'any', data: 1 });
writeEvents(anything).write({ event: 'any', data: 1 });
writeEvents([{ data: 1 }], anything).write({ data: 'a' });
writeEvents<number>(anything, anything) satisfies ChunkedOutput<OutgoingEvent<number>>;
writeEvents<{ text: string }>(anything).write({ data: { text: 'a' } });
writeEvents<typeof anything>(anything).write({ data: 1 });
export const untyped: ChunkedOutput<OutgoingEvent> = writeEvents(anything, anything);
// @ts-expect-error: the data is still checked.
writeEvents<{ text: 'text' }>(anything).write({ data: { text: 1 } });
writeEvents<{ text: 'text' }>(anything).write({ data: { text: 'text' } });

// A function that is generic in its map keeps the map's types.
export function open<Events extends Record<string, 'text'>>(map: Events): ChunkedOutput<OutgoingEventOf<Events>> {
  return writeEvents({ events: map });
}

// A wrapper can be typed by the function itself, or by the exported types.
const wrapper = (...args: Parameters<typeof writeEvents>): ReturnType<typeof writeEvents> => writeEvents(...args);
wrapper({ retryMs: 1 }) satisfies ChunkedOutput<OutgoingEvent>;
wrapper([{ data: 1 }], { retryMs: 1 }).write({ data: 'a' });
wrapper();
export function send<Events extends EventMap<Events>>(chunks: Chunks<OutgoingEventOf<Events>>, map: Events): Response {
  return writeEvents(chunks, { events: map }).toResponse();
}
// @ts-expect-error: an entry of the map is a schema or 'text'.
writeEvents([], { events: { a: 'json' } });
