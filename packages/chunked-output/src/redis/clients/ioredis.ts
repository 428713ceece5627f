import { slotOf } from './cluster-slot.js';
import { type ConnectionListener, type OwnConnection, REPLY_TIMEOUT_MS, type SharedConnection } from './connection.js';

/** A new connection asks each sentinel in turn. By default it would wait for ever for one that does not answer. */
const SENTINEL_TIMEOUT_MS = 1000;

export interface Ioredis {
  readonly isCluster: boolean;
  readonly options: {
    readonly keyPrefix?: string;
    readonly host?: string;
    readonly port?: number;
    readonly sentinels?: readonly unknown[] | null;
  };
  readonly status: string;
  readonly stream?: unknown;
  /** Only in a cluster: for each slot, the addresses of its master and then of its replicas. */
  readonly slots: readonly (readonly string[] | undefined)[];
  nodes(): readonly Ioredis[];
  call(...words: string[]): Promise<unknown>;
  duplicate(overrides: object): Ioredis;
  on(event: 'error' | 'end' | 'moved' | 'ready', listener: (error?: unknown) => void): unknown;
  on(event: 'message' | 'smessage', listener: (topic: string, message: string) => void): unknown;
  off(event: 'ready', listener: () => void): unknown;
  connect(): Promise<unknown>;
  disconnect(): void;
}

export function ioredisConnection(client: Ioredis): SharedConnection {
  const { isCluster } = client;
  const keyPrefix = client.options.keyPrefix ?? '';
  return {
    isCluster,
    keyPrefix,
    // ioredis finds the keys among the words, and adds the client's prefix itself.
    send: (beforeKeys, keys, afterKeys) => client.call(...beforeKeys, ...keys, ...afterKeys),
    // After it reconnects, on a new socket, ioredis sends every unanswered command again.
    resendMarker: () => client.stream,
    serverOf(key) {
      const address = (isCluster && client.slots[slotOf(key)]?.[0]) || '';
      const hasAddress = ({ options }: Ioredis): boolean => `${options.host}:${options.port}` === address;
      const original = isCluster ? client.nodes().find(hasAddress) : client;
      if (!original) throw new Error('The cluster client has no connection for this key');
      return { address, connect: (listener) => connect(original, keyPrefix, isCluster, listener) };
    },
  };
}

function connect(
  original: Ioredis,
  keyPrefix: string,
  isSharded: boolean,
  listener: ConnectionListener | undefined,
): OwnConnection {
  const own = original.duplicate({
    // ioredis would put the prefix before a sharded topic, but not before another.
    keyPrefix: '',
    lazyConnect: true,
    retryStrategy: null,
    reconnectOnError: null,
    commandTimeout: undefined,
    socketTimeout: undefined,
    enableAutoPipelining: false,
    // The ready check polls with a timer that cannot be stopped, while Redis loads its data.
    enableReadyCheck: false,
    disconnectTimeout: 0,
    sentinelRetryStrategy: null,
    sentinelCommandTimeout: SENTINEL_TIMEOUT_MS,
    failoverDetector: false,
  });
  const ended = new Promise((resolve) => own.on('end', resolve));
  const onLost = (): void => listener?.onLost();
  for (const event of ['error', 'end', 'moved'] as const) own.on(event, onLost);
  if (listener) original.on('ready', onLost);
  own.on(isSharded ? 'smessage' : 'message', (topic, message) => listener?.onMessage(topic, message));
  return {
    // `connect` says only "Connection is closed". The error event comes first, and has the cause.
    opened: new Promise((resolve, reject) => {
      own.on('error', reject);
      own.connect().then(resolve, reject);
    }),
    openTimeoutMs: REPLY_TIMEOUT_MS + SENTINEL_TIMEOUT_MS * (original.options.sentinels?.length ?? 0),
    send: (beforeKeys, keys, afterKeys) => own.call(...beforeKeys, ...keys.map((key) => keyPrefix + key), ...afterKeys),
    subscribe: (topic) => own.call(isSharded ? 'ssubscribe' : 'subscribe', topic),
    unsubscribe: (topic) => own.call(isSharded ? 'sunsubscribe' : 'unsubscribe', topic),
    async close(): Promise<void> {
      original.off('ready', onLost);
      if (own.status === 'end') return;
      own.disconnect();
      await ended;
    },
  };
}
