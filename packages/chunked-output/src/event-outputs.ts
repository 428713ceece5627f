// Outputs for a subscription that cannot be served. They take the options of `writeEvents`, and check them as it does.

import { type ChunkedOutput, createOutput, writerOf } from './chunked-output.js';
import { eventsFormat, KEEP_ALIVE_COMMENT, type OutgoingEvent } from './formats/events.js';
import type { Format } from './formats/format.js';
import type { Settings, WriteEventsOptions } from './options.js';

/**
 * A closed output that is sent with this status in place of the application's, and that no cache may store. Its whole
 * body is the JSON of `body`, or nothing. A 204 cannot have one.
 */
export function statusOutput(
  status: 204 | 404 | 410,
  options: WriteEventsOptions = {},
  body?: object,
): ChunkedOutput<OutgoingEvent> {
  const json = body && status !== 204 ? JSON.stringify(body) : '';
  const makeFormat = (settings: Settings): Format<OutgoingEvent> => ({
    ...eventsFormat(settings),
    fixedHead: { status, contentType: json ? 'application/json' : undefined },
    opening: json,
    keepAlive: undefined,
    closing: () => '',
  });
  const output = createOutput(makeFormat, [undefined, options]);
  writerOf(output).close();
  return output;
}

/** A 200 whose connection breaks at once, so that its client tries again. `EventSource` retries no other status. */
export function brokenOutput(reason: unknown, options: WriteEventsOptions = {}): ChunkedOutput<OutgoingEvent> {
  const output = createOutput(eventsFormat, [undefined, options]);
  const writer = writerOf(output);
  // Some servers and clients pass a response on only with the first byte of its body.
  writer.pushRaw(KEEP_ALIVE_COMMENT);
  writer.breakConnection(reason);
  return output;
}
