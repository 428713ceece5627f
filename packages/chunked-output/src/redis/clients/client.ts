import type { SharedConnection } from './connection.js';
import { type Ioredis, ioredisConnection } from './ioredis.js';
import { type NodeRedis, nodeRedisConnection } from './node-redis.js';

/** A client from `createClient()` of node-redis, or from `new Redis()` of ioredis. A store also takes a cluster's. */
export interface RedisClient {
  duplicate(...overrides: never[]): unknown;
  sendCommand(...command: never[]): unknown;
}

export function connectionOf(client: RedisClient): SharedConnection {
  if (typeof client?.duplicate !== 'function' || typeof client.sendCommand !== 'function') {
    const hint = client instanceof Promise ? '. This is a promise, so await it first' : '';
    throw new TypeError(`client must come from createClient() of node-redis or new Redis() of ioredis${hint}`);
  }
  if ('getSentinelNode' in client) {
    throw new TypeError("client must not come from createSentinel(). For Sentinel, use ioredis's sentinels option");
  }
  if (Reflect.get(client, 'options')?.legacyMode) {
    throw new TypeError('client must not have the option legacyMode, with which its commands give no promise');
  }
  return 'call' in client
    ? ioredisConnection(client as unknown as Ioredis)
    : nodeRedisConnection(client as unknown as NodeRedis);
}
