import { Assembly, type ChunkedInput } from '../chunked-input.js';
import { Decoder } from '../flow/decoder.js';
import type { ServerEvent } from '../formats/event-scanner.js';
import { eventsFraming } from '../formats/events.js';
import { checkOptions, checkTypes, type DefaultReading, type ReadOptions } from '../options.js';
import { type Connect, FollowSupply } from './follow-supply.js';
import { type RetryOptions, RetryPolicy } from './retry-policy.js';

export interface FollowOptions<T = unknown> extends ReadOptions<T, ServerEvent<T>>, RetryOptions {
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
  checkTypes(options, { lastEventId: 'string' });
  const { lastEventId = '' } = options;
  if (/[\0\r\n]/.test(lastEventId)) throw new RangeError('lastEventId must not contain CR, LF or NUL');
  const decoder = new Decoder(eventsFraming(), settings, settings.headers);
  decoder.framer.state.lastEventId = lastEventId;
  return new Assembly(
    decoder,
    new FollowSupply(connect, decoder, settings, new RetryPolicy(options)),
    settings,
  ).toInput();
}
