import { connectionOf, type RedisClient } from '../clients/client.js';
import type { Connection, OwnConnection, SharedConnection } from '../clients/connection.js';
import type { Send } from './stream.js';

export interface OwnRoomConnection extends Pick<OwnConnection, 'opened' | 'openTimeoutMs' | 'close'> {
  readonly send: Send;
}

/** The caller's client, for commands about one room's key. */
export interface RoomConnection extends Pick<SharedConnection, 'resendMarker'> {
  readonly send: Send;
  openAnother(): OwnRoomConnection;
}

export function roomConnectionOf(client: RedisClient, key: string): RoomConnection {
  const shared = connectionOf(client);
  if (shared.isCluster)
    throw new TypeError('client must be connected to one Redis server. For a cluster, use Channels');
  const sendOn =
    (connection: Connection): Send =>
    (beforeKey, afterKey) =>
      connection.send(beforeKey, [key], afterKey);
  return {
    send: sendOn(shared),
    resendMarker: shared.resendMarker,
    openAnother(): OwnRoomConnection {
      const own = shared.serverOf(key).connect();
      return { ...own, send: sendOn(own) };
    },
  };
}

export function unreadable(cause: unknown): Error {
  // A refused connection to a name with several addresses is an AggregateError, which has a code and no message.
  const { message, code } = Object(cause) as { message?: string; code?: string };
  return new Error(`The events could not be read from Redis: ${message || code || cause}`, { cause });
}
