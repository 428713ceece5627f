// The differences between node-redis and ioredis end in this folder. Neither is imported: each is known by its methods.

/** How long Redis may take to answer. */
export const REPLY_TIMEOUT_MS = 5000;

export interface Connection {
  /** Sends a command. The client's `keyPrefix` is put before each key. */
  send(beforeKeys: readonly string[], keys: readonly string[], afterKeys: readonly string[]): Promise<unknown>;
}

/** The caller's client, whose settings and lifetime are the caller's. */
export interface SharedConnection extends Connection {
  readonly isCluster: boolean;
  readonly keyPrefix: string;
  /** For a client that sends its unanswered commands a second time: gives a value that changes when it may have. */
  readonly resendMarker: (() => unknown) | undefined;
  /** The server that has a key, which is given with its prefix. It throws if a cluster's client does not know. */
  serverOf(key: string): Server;
}

export interface Server {
  /** Tells the nodes of a cluster apart. */
  readonly address: string;
  connect(listener?: ConnectionListener): OwnConnection;
}

export interface ConnectionListener {
  onMessage(topic: string, message: string): void;
  /**
   * The connection was lost, or a cluster has ended one of its subscriptions. It is also called when the caller's client
   * has reconnected, since that may be to a new master while the old one still answers. It may be called more than once.
   */
  onLost(): void;
}

/**
 * A connection that we opened. It never reconnects or sends a command again: once it is lost, its commands reject.
 *
 * A topic is what Redis calls a Pub/Sub channel. In a cluster it is a sharded one, which only its own node carries.
 */
export interface OwnConnection extends Connection {
  readonly opened: Promise<unknown>;
  /** How long `opened` may take. */
  readonly openTimeoutMs: number;
  subscribe(topic: string): Promise<unknown>;
  unsubscribe(topic: string): Promise<unknown>;
  close(): Promise<void>;
}
