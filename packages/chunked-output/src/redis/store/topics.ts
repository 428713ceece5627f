import type { Watcher } from '../../log/store.js';
import { startTimer, type Timer } from '../../log/timeout.js';
import type { SharedConnection } from '../clients/connection.js';
import { PubSubConnection } from './pub-sub-connection.js';
import { parseSlice } from './scripts.js';

const RETRY_MS = 500;

interface Topic {
  readonly name: string;
  readonly watchers: Set<Watcher>;
  /** The connection on which Redis has confirmed the subscription. */
  connection?: PubSubConnection | undefined;
  /** Whether a command for it is under way. Clients mix up a subscription with an unsubscription that overlaps it. */
  isBusy?: boolean;
}

/** Passes each log's updates to its watchers, over one Pub/Sub connection to each server that has such a log. */
export class Topics {
  readonly #shared: SharedConnection;
  readonly #topics = new Map<string, Topic>();
  /** By the server's address. */
  readonly #connections = new Map<string, PubSubConnection>();
  readonly #closing = new Set<Promise<void>>();
  readonly #toRetry = new Set<Topic>();
  #retryTimer: Timer | undefined;

  constructor(shared: SharedConnection) {
    this.#shared = shared;
  }

  watch(name: string, watcher: Watcher): () => void {
    const topic = this.#topics.get(name) ?? { name, watchers: new Set() };
    this.#topics.set(name, topic);
    topic.watchers.add(watcher);
    if (topic.connection && !topic.isBusy) void Promise.resolve().then(() => watcher.onMissed());
    void this.#update(topic);
    return () => {
      topic.watchers.delete(watcher);
      void this.#update(topic);
    };
  }

  /** Closes the connections, unless something is still watched. */
  async release(): Promise<void> {
    for (const { watchers } of this.#topics.values()) if (watchers.size > 0) return;
    for (const connection of [...this.#connections.values()]) connection.close();
    await Promise.all(this.#closing);
  }

  /** Subscribes or unsubscribes, until the topic is subscribed exactly if it has watchers. */
  async #update(topic: Topic): Promise<void> {
    if (topic.isBusy) return;
    topic.isBusy = true;
    this.#cancelRetry(topic);
    for (;;) {
      if (topic.connection?.isClosed) topic.connection = undefined;
      const { connection, watchers, name } = topic;
      if (connection && watchers.size === 0) {
        topic.connection = undefined;
        await connection.unsubscribe(name);
      } else if (!connection && watchers.size > 0) {
        if (!(await this.#subscribe(topic))) break;
      } else break;
    }
    topic.isBusy = false;
    if (topic.watchers.size === 0) this.#topics.delete(topic.name);
    else if (!topic.connection) this.#retryLater(topic);
  }

  /**
   * The watchers are told even if it fails. They then read the store, which keeps them going until the next try, and
   * makes a cluster's client learn where a key has moved.
   */
  async #subscribe(topic: Topic): Promise<boolean> {
    const subscribe = async (): Promise<PubSubConnection> => {
      const connection = this.#connectionFor(topic.name);
      await connection.subscribe(topic.name);
      return connection;
    };
    topic.connection = await subscribe().catch(() => undefined);
    for (const watcher of topic.watchers) watcher.onMissed();
    return topic.connection !== undefined;
  }

  #connectionFor(name: string): PubSubConnection {
    const server = this.#shared.serverOf(name);
    const known = this.#connections.get(server.address);
    if (known) return known;
    const connection = new PubSubConnection(server, {
      onMessage: (topic, message) => this.#onMessage(topic, message),
      onLost: () => {
        this.#connections.delete(server.address);
        const closed: Promise<void> = connection.closed.then(() => void this.#closing.delete(closed));
        this.#closing.add(closed);
        for (const lost of connection.topics) {
          const topic = this.#topics.get(lost);
          if (topic) void this.#update(topic);
        }
      },
    });
    this.#connections.set(server.address, connection);
    return connection;
  }

  #onMessage(name: string, message: string): void {
    const slice = parseSlice(message);
    if (slice) for (const watcher of this.#topics.get(name)?.watchers ?? []) watcher.onUpdate(slice);
  }

  #retryLater(topic: Topic): void {
    this.#toRetry.add(topic);
    this.#retryTimer ??= startTimer(RETRY_MS, () => {
      for (const each of [...this.#toRetry]) void this.#update(each);
    });
  }

  #cancelRetry(topic: Topic): void {
    if (!this.#toRetry.delete(topic) || this.#toRetry.size > 0) return;
    clearTimeout(this.#retryTimer);
    this.#retryTimer = undefined;
  }
}
