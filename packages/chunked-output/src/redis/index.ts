export type { RedisClient } from './clients/client.js';
export { RedisBroadcaster, type RedisBroadcasterOptions } from './room/redis-broadcaster.js';
export { RedisStore, type RedisStoreOptions } from './store/redis-store.js';
