import type { Writable } from 'node:stream';

const BATCH_LENGTH = 65_536;

/** Writes lines in batches, since a write for each costs more than the parsing. None waits past the current turn. */
export class Output {
  /** Why the stream takes no more. */
  failure: NodeJS.ErrnoException | undefined;
  readonly #stream: Writable;
  readonly #beforeWrite: () => void;
  #batch = '';
  #isFlushPlanned = false;
  /** The last write, until the stream has taken it. */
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
    this.#batch += line;
    if (this.#batch.length >= BATCH_LENGTH) return this.flush();
    if (!this.#isFlushPlanned) setImmediate(() => this.flush());
    this.#isFlushPlanned = true;
    return this.#stream.writableNeedDrain ? this.#writing : undefined;
  }

  /** Settles when all so far has been written, or has failed to be. */
  async flush(): Promise<void> {
    const batch = this.#batch;
    this.#batch = '';
    this.#isFlushPlanned = false;
    if (batch && !this.failure) {
      this.#beforeWrite();
      this.#writing = new Promise((resolve) => {
        this.#stream.write(batch, (error) => {
          this.failure ??= error ?? undefined;
          resolve();
        });
      });
    }
    await this.#writing;
  }
}
