import { checkType } from '../core/arguments.js';
import { Pending } from '../core/pending.js';
import type { EventFacts, ServerEvent } from '../formats/events/event-scanner.js';
import { type EventOptions, eventsFraming } from '../formats/events/read-events.js';
import { Head } from '../http/head.js';
import { Assembly } from '../input/assembly.js';
import { type ChunkedInput, inputOf } from '../input/chunked-input.js';
import { Decoder } from '../input/decoder.js';
import { checkOptions, type DefaultReading, type ReadOptions } from '../input/options.js';
import type { Connect } from './attempt.js';
import { FollowSupply } from './follow-supply.js';
import { type RetryOptions, RetryPolicy } from './retry-policy.js';

export interface FollowOptions<T = unknown>
  extends ReadOptions<T, ServerEvent<T>>,
    RetryOptions,
    Pick<EventOptions, 'skipEvents'> {
  /** The id to resume from in the first request. */
  lastEventId?: string | undefined;
}

/**
 * Reads server-sent events as `readEvents` does, and calls `connect` again whenever the connection drops or ends.
 * It stops at status 204, `endMarker`, `isLast`, an abort, or an error that another try cannot mend.
 */
export function followEvents(
  connect: Connect,
  options?: FollowOptions<string> & DefaultReading,
): ChunkedInput<ServerEvent<string>>;
export function followEvents<T = unknown>(connect: Connect, options?: FollowOptions<T>): ChunkedInput<ServerEvent<T>>;
export function followEvents(connect: Connect, options: FollowOptions<string> = {}): ChunkedInput {
  if (typeof connect !== 'function') throw new TypeError('followEvents needs a function that makes each request');
  const settings = checkOptions(options);
  const { lastEventId = '', skipEvents } = options;
  checkType('lastEventId', lastEventId, 'string');
  if (/[\0\r\n]/.test(lastEventId)) throw new RangeError('lastEventId must not contain CR, LF or NUL');
  const framing = eventsFraming({ skipEvents });
  const pending = new Pending(settings.maxChunkBytes);
  (pending.facts as EventFacts).lastEventId = lastEventId;
  const decoder = new Decoder(pending, framing, new Head({}, settings), settings);
  const supply = new FollowSupply({ connect, pending, decoder, framing, settings }, new RetryPolicy(options));
  return inputOf(new Assembly(decoder, supply, settings));
}
