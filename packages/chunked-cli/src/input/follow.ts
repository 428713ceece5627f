import { type ChunkedInput, type FollowOptions, followEvents } from '@x/chunked-input';
import { type Exchange, LastingError } from '../http/exchange.js';
import type { Environment } from '../http/proxy.js';
import { sendAndFollow } from '../http/redirects.js';

/** The events of one request after another, each resuming where the last left off. */
export function follow(exchange: Exchange, env: Environment, options: FollowOptions): ChunkedInput {
  // An id given with -H holds only until the server sends another.
  const [givenId = ''] = exchange.headers.get('last-event-id') ?? [];
  const lastEventId = options.lastEventId ?? Buffer.from(givenId, 'latin1').toString();
  return followEvents(
    async ({ headers: { 'Last-Event-ID': id }, signal }) => {
      const headers = new Map(exchange.headers).set('last-event-id', id ? [id] : []);
      return (await sendAndFollow({ ...exchange, headers }, env, signal)).response;
    },
    {
      ...options,
      lastEventId,
      shouldRetry: ({ cause }) => (cause instanceof LastingError ? false : undefined),
    },
  );
}
