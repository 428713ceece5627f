export type { RedisClient } from './clients/client.js';
export { RedisBroadcaster, type RedisBroadcasterOptions } from './room/redis-broadcaster.js';
