import type { Writable } from 'node:stream';

const WRITE_LENGTH = 65_536;

/**
 * Joins lines before it writes them, because one write for each line would cost more than the parsing. They are flushed
 * at the end of the current turn of the event loop, so a live stream is not delayed.
 */
export class Output {
  /** The stream's error, once a write has failed. */
  failure: NodeJS.ErrnoException | undefined;
  readonly #stream: Writable;
  readonly #beforeWrite: () => void;
  #pending = '';
  #isFlushScheduled = false;
  /** Resolves when the latest write has finished. */
  #writing: Promise<void> | undefined;

  constructor(stream: Writable, onFailure: () => void, beforeWrite: () => void) {
    this.#stream = stream;
    this.#beforeWrite = beforeWrite;
    stream.on('error', (error) => {
      this.failure ??= error;
      onFailure();
    });
  }

  /** Returns a promise when the caller should wait before it writes more. */
  write(line: string): Promise<void> | undefined {
    this.#pending += line;
    if (this.#pending.length >= WRITE_LENGTH) return this.flush();
    if (!this.#isFlushScheduled) setImmediate(() => this.flush());
    this.#isFlushScheduled = true;
    return this.#stream.writableNeedDrain ? this.#writing : undefined;
  }

  /** Resolves when everything so far has been written, or the write has failed. */
  async flush(): Promise<void> {
    const text = this.#pending;
    this.#pending = '';
    this.#isFlushScheduled = false;
    if (text && !this.failure) {
      this.#beforeWrite();
      this.#writing = new Promise((resolve) => {
        this.#stream.write(text, (error) => {
          this.failure ??= error ?? undefined;
          resolve();
        });
      });
    }
    await this.#writing;
  }
}
