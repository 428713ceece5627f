import {
  type Head,
  type NewStream,
  newTag,
  type Position,
  type ReadRequest,
  type Retention,
  type Slice,
  type Store,
  type StreamState,
  type Watcher,
} from '../../log/store.js';
import type { SharedConnection } from '../clients/connection.js';
import { ScriptRunner } from './script-runner.js';
import { APPEND_TO_CHANNEL, APPEND_TO_STREAM, CANCEL_STREAM, CREATE_STREAM, parseSlice, READ } from './scripts.js';
import { Topics } from './topics.js';

/** The store's operations, each as one script. */
export class RedisLogs implements Store {
  readonly #prefix: string;
  readonly #topicPrefix: string;
  readonly #scripts: ScriptRunner;
  readonly #topics: Topics;
  #lastWriteTime = 0;

  constructor(connection: SharedConnection, prefix: string) {
    this.#prefix = prefix;
    this.#topicPrefix = connection.keyPrefix + prefix;
    this.#scripts = new ScriptRunner(connection);
    this.#topics = new Topics(connection);
  }

  async createStream(key: string, { tag, leaseMs, ttlMs }: NewStream): Promise<Head> {
    const reply = await this.#scripts.run(CREATE_STREAM, [this.#prefix + key], [tag, `${leaseMs}`, `${ttlMs}`]);
    return (parseSlice(reply) as Slice).head;
  }

  async appendToStream(
    key: string,
    after: Position,
    events: readonly string[],
    state: StreamState,
  ): Promise<Head | undefined> {
    const words = [after.tag, `${after.sequence}`, state, ...events];
    return parseSlice(await this.#scripts.run(APPEND_TO_STREAM, [this.#prefix + key], words))?.head;
  }

  async cancelStream(key: string): Promise<boolean> {
    return (await this.#scripts.run(CANCEL_STREAM, [this.#prefix + key], [newTag()])) === 'true';
  }

  async appendToChannel(
    key: string,
    publisher: string,
    events: readonly string[],
    { history, ttlMs }: Retention,
  ): Promise<void> {
    // The times must rise, even within a millisecond or when the clock is set back.
    this.#lastWriteTime = Math.max(Date.now(), this.#lastWriteTime + 1 / 1024);
    const words = [newTag(), publisher, `${this.#lastWriteTime}`, `${history}`, `${ttlMs}`, ...events];
    await this.#scripts.run(APPEND_TO_CHANNEL, this.#channelKeys(key), words);
  }

  async read(key: string, { sequence, withEntries, keepMs }: ReadRequest): Promise<Slice | undefined> {
    const keys = keepMs ? this.#channelKeys(key) : [this.#prefix + key];
    const words = [`${sequence ?? ''}`, withEntries ? 'entries' : '', `${keepMs ?? ''}`, keepMs ? newTag() : ''];
    return parseSlice(await this.#scripts.run(READ, keys, words));
  }

  watch(key: string, watcher: Watcher): () => void {
    return this.#topics.watch(this.#topicPrefix + key, watcher);
  }

  release(): Promise<void> {
    return this.#topics.release();
  }

  #channelKeys(key: string): string[] {
    return [this.#prefix + key, `${this.#prefix}${key}:publishers`];
  }
}
