import { toBytes } from '../../bytes.js';
import { withTimeout } from '../../log/timeout.js';
import { REPLY_TIMEOUT_MS, type SharedConnection } from '../clients/connection.js';

/** Runs scripts on the caller's client. After a script's first use, only its hash is sent. */
export class ScriptRunner {
  readonly #connection: SharedConnection;
  /** A hash is empty until it is known. */
  readonly #hashes = new Map<string, string>();

  constructor(connection: SharedConnection) {
    this.#connection = connection;
  }

  async run(script: string, keys: readonly string[], words: readonly string[]): Promise<string> {
    const publish = this.#connection.isCluster ? 'SPUBLISH' : 'PUBLISH';
    // A client may be set to give each string as a Buffer.
    return String(await withTimeout(this.#send(script, keys, [publish, ...words]), REPLY_TIMEOUT_MS));
  }

  async #send(script: string, keys: readonly string[], words: readonly string[]): Promise<unknown> {
    const hash = this.#hashOf(script);
    const count = String(keys.length);
    if (hash) {
      try {
        return await this.#connection.send(['evalsha', hash, count], keys, words);
      } catch (error) {
        // Redis forgets its scripts at a restart or a failover. The first word of its error is the error's code.
        if (!String((error as Error)?.message).startsWith('NOSCRIPT')) throw error;
      }
    }
    return this.#connection.send(['eval', script, count], keys, words);
  }

  #hashOf(script: string): string | undefined {
    if (!this.#hashes.has(script)) {
      this.#hashes.set(script, '');
      // Where the runtime has no SHA-1, the whole script is sent each time.
      sha1(script).then(
        (hash) => this.#hashes.set(script, hash),
        () => {},
      );
    }
    return this.#hashes.get(script);
  }
}

async function sha1(text: string): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-1', toBytes(text) as BufferSource);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
