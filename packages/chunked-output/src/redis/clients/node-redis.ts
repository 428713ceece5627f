import { slotOf } from './cluster-slot.js';
import { type ConnectionListener, type OwnConnection, REPLY_TIMEOUT_MS, type SharedConnection } from './connection.js';

type MessageListener = (message: string, topic: string) => void;

export interface NodeRedis {
  readonly options?: { readonly keyPrefix?: unknown; readonly socket?: object };
  readonly isOpen: boolean;
  sendCommand(words: string[]): Promise<unknown>;
  duplicate(overrides: object): NodeRedis;
  on(event: 'error' | 'sharded-channel-moved' | 'ready', listener: () => void): unknown;
  off(event: 'ready', listener: () => void): unknown;
  connect(): Promise<unknown>;
  disconnect(): Promise<unknown>;
  subscribe(topic: string, listener: MessageListener): Promise<unknown>;
  sSubscribe(topic: string, listener: MessageListener): Promise<unknown>;
  unsubscribe(topic: string): Promise<unknown>;
  sUnsubscribe(topic: string): Promise<unknown>;
}

interface NodeRedisCluster {
  readonly _keyPrefix?: unknown;
  readonly slots: readonly { readonly master: { readonly address: string; readonly client?: NodeRedis } }[];
  sendCommand(firstKey: string | undefined, isReadOnly: boolean, words: string[]): Promise<unknown>;
}

export function nodeRedisConnection(client: NodeRedis | NodeRedisCluster): SharedConnection {
  const isCluster = 'slots' in client;
  // `sendCommand` does not know which words are keys, so it does not add the client's prefix.
  const keyPrefix = `${(isCluster ? client._keyPrefix : client.options?.keyPrefix) ?? ''}`;
  return {
    isCluster,
    keyPrefix,
    send(beforeKeys, keys, afterKeys) {
      const prefixed = keys.map((key) => keyPrefix + key);
      const words = [...beforeKeys, ...prefixed, ...afterKeys];
      return isCluster ? client.sendCommand(prefixed[0], false, words) : client.sendCommand(words);
    },
    // node-redis rejects a command whose connection is lost, and does not send it again.
    resendMarker: undefined,
    serverOf(key) {
      const node = isCluster ? client.slots[slotOf(key)]?.master : { address: '', client };
      const original = node?.client;
      if (!node || !original?.duplicate) throw new Error('The cluster client has no connection for this key');
      return { address: node.address, connect: (listener) => connect(original, keyPrefix, isCluster, listener) };
    },
  };
}

function connect(
  original: NodeRedis,
  keyPrefix: string,
  isSharded: boolean,
  listener: ConnectionListener | undefined,
): OwnConnection {
  // The signal also ends a socket that is still connecting, which `disconnect` does not.
  const closing = new AbortController();
  const socket = { ...original.options?.socket, reconnectStrategy: false, socketTimeout: 0, signal: closing.signal };
  const own = original.duplicate({ socket, keyPrefix: undefined, clientSideCache: undefined, pingInterval: undefined });
  const onLost = (): void => listener?.onLost();
  // The command in progress rejects with the same error. Without a listener, the event would end the process.
  own.on('error', onLost);
  own.on('sharded-channel-moved', onLost);
  if (listener) original.on('ready', onLost);
  const onMessage: MessageListener = (message, topic) => listener?.onMessage(topic, message);
  return {
    opened: own.connect(),
    openTimeoutMs: REPLY_TIMEOUT_MS,
    send: (beforeKeys, keys, afterKeys) =>
      own.sendCommand([...beforeKeys, ...keys.map((key) => keyPrefix + key), ...afterKeys]),
    subscribe: (topic) => (isSharded ? own.sSubscribe(topic, onMessage) : own.subscribe(topic, onMessage)),
    unsubscribe: (topic) => (isSharded ? own.sUnsubscribe(topic) : own.unsubscribe(topic)),
    async close(): Promise<void> {
      original.off('ready', onLost);
      if (own.isOpen) await own.disconnect();
      closing.abort();
    },
  };
}
