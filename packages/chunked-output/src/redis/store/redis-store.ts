import { STORE } from '../../log/store.js';
import { checkTypes } from '../../options.js';
import { connectionOf, type RedisClient } from '../clients/client.js';
import { RedisLogs } from './redis-logs.js';

/** The options of `new RedisStore`. */
export interface RedisStoreOptions {
  /** A connected node-redis or ioredis client, or a cluster's. It stays yours: the store neither blocks nor closes it. */
  client: RedisClient;
  /** What every key starts with, after the client's own `keyPrefix`. The default is `chunked:`. */
  prefix?: string | undefined;
}

/**
 * Keeps the events of `ResumableStreams` and `Channels` in Redis, so that any process can send them. Make one for each
 * process, and share it. It opens one more connection, or in a cluster at most one for each node.
 *
 * @example
 * ```ts
 * import { ResumableStreams } from '@x/chunked-output';
 * import { RedisStore } from '@x/chunked-output/redis';
 * import { createClient } from 'redis';
 *
 * const client = await createClient({ url: process.env.REDIS_URL }).on('error', console.error).connect();
 * const answers = new ResumableStreams({ store: new RedisStore({ client }) });
 * const { finished } = await answers.start('answer-1', () => [{ data: 'Hello' }]);
 * await finished;
 * console.log(await answers.state('answer-1')); // done
 * await answers.shutdown();
 * await client.close();
 * ```
 */
export class RedisStore {
  /** What every key starts with. */
  readonly prefix: string;

  /** Nothing is sent to Redis until the store is used. */
  constructor(options: RedisStoreOptions) {
    checkTypes(options, { prefix: 'string' });
    const { client, prefix = 'chunked:' } = options;
    this.prefix = prefix;
    Object.defineProperty(this, STORE, { value: new RedisLogs(connectionOf(client), prefix) });
  }
}
