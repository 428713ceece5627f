import { startTimer, type Timer, withTimeout } from '../../log/timeout.js';
import { type ConnectionListener, type OwnConnection, REPLY_TIMEOUT_MS, type Server } from '../clients/connection.js';

const PING_INTERVAL_MS = 5000;

/**
 * One connection that is subscribed to topics. It pings the server, since nothing else would show that it has died
 * silently. It closes when it is lost, and when it has had no topic from one ping to the next.
 */
export class PubSubConnection {
  /** Resolves when it has been closed, for whatever reason. */
  readonly closed: Promise<void>;
  readonly #connection: OwnConnection;
  readonly #opened: Promise<unknown>;
  readonly #listener: ConnectionListener;
  readonly #closing = new AbortController();
  /** Rejects each command that has no reply yet. Not every client does that for a connection that is closed. */
  readonly #unanswered = new Set<(reason: unknown) => void>();
  readonly #topics = new Set<string>();
  #timer: Timer | undefined;

  /** The listener's `onLost` is called once, whatever closes the connection. */
  constructor(server: Server, listener: ConnectionListener) {
    const { signal } = this.#closing;
    const connection = server.connect({ onMessage: listener.onMessage, onLost: () => this.close() });
    this.#connection = connection;
    this.#listener = listener;
    this.#opened = withTimeout(connection.opened, connection.openTimeoutMs, signal);
    this.#opened.then(
      () => this.#pingLater(),
      () => this.close(),
    );
    this.closed = new Promise((resolve) => signal.addEventListener('abort', resolve))
      .then(() => connection.close())
      .catch(() => {});
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  /** The topics that it has, or is subscribing to. */
  get topics(): ReadonlySet<string> {
    return this.#topics;
  }

  async subscribe(topic: string): Promise<void> {
    this.#topics.add(topic);
    try {
      await this.#opened;
      await this.#untilClosed(this.#connection.subscribe(topic));
    } catch (error) {
      this.#topics.delete(topic);
      throw error;
    }
  }

  /** It never rejects. */
  async unsubscribe(topic: string): Promise<void> {
    this.#topics.delete(topic);
    if (!this.isClosed) await this.#untilClosed(this.#connection.unsubscribe(topic)).catch(() => this.close());
  }

  close(): void {
    if (this.isClosed) return;
    const reason = new Error('The connection to Redis is closed');
    this.#closing.abort(reason);
    clearTimeout(this.#timer);
    for (const reject of this.#unanswered) reject(reason);
    this.#listener.onLost();
  }

  #untilClosed(reply: Promise<unknown>): Promise<unknown> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) reject(this.#closing.signal.reason);
      this.#unanswered.add(reject);
      reply.then(resolve, reject).then(() => this.#unanswered.delete(reject));
    });
  }

  #pingLater(): void {
    if (this.isClosed) return;
    const wasIdle = this.#topics.size === 0;
    this.#timer = startTimer(PING_INTERVAL_MS, () => {
      if (wasIdle && this.#topics.size === 0) return this.close();
      withTimeout(this.#connection.send(['ping'], [], []), REPLY_TIMEOUT_MS, this.#closing.signal).then(
        () => this.#pingLater(),
        () => this.close(),
      );
    });
  }
}
