import { ChunkedInputError, messageOf } from '../core/error.js';
import type { ChunkSource } from '../http/clients.js';
import { Connection, PLAIN_SETTINGS } from '../http/connection.js';
import type { Head } from '../http/head.js';
import { sendRequest } from '../http/send-request.js';
import { toBytes } from '../pump/byte-source.js';
import { startIdleTimer } from '../pump/idle-timer.js';

/** What `resumableDownload` passes to your function, for one request. */
export interface DownloadRequest {
  /** `Accept-Encoding`, and `Range` if only the rest is needed, ready to send. */
  readonly headers: Record<string, string>;
  /** Aborts when this request is no longer wanted. */
  readonly signal: AbortSignal;
}

export type RequestFile = (request: DownloadRequest) => ChunkSource | null | PromiseLike<ChunkSource | null>;

/** One request of a download, and its response's bytes as the client gives them. It fails with a `ChunkedInputError`. */
export class Transfer {
  readonly #idleTimeoutMs: number | undefined;
  readonly #controller = new AbortController();
  #connection: Connection | undefined;
  /** Rejects the call that is waiting. The client might never answer it, if the signal was not passed on. */
  #interrupt: ((error: unknown) => void) | undefined;

  constructor(idleTimeoutMs: number | undefined) {
    this.#idleTimeoutMs = idleTimeoutMs;
  }

  /** The response's status and headers, once they have arrived. */
  get head(): Head | undefined {
    return this.#connection?.head;
  }

  /** Sends the request, for the bytes from `rangeStart` on. It fails if the status is not 2xx. */
  open(requestFile: RequestFile, rangeStart: number): Promise<Head> {
    // A range counts the bytes of the encoded file, and a server need not compress a file the same way twice.
    const headers: Record<string, string> = { 'Accept-Encoding': 'identity' };
    if (rangeStart > 0) headers.Range = `bytes=${rangeStart}-`;
    const { signal } = this.#controller;
    const settings = { ...PLAIN_SETTINGS, idleTimeoutMs: this.#idleTimeoutMs, keepsContentEncoding: true };
    const responding = sendRequest(
      () => requestFile({ headers, signal }),
      (message) => new Connection(message, settings),
    ).then((connection) => {
      if (signal.aborted) connection.cancel();
      return connection;
    });
    return this.#waitFor(responding, 'The request failed', 'response').then(async (connection) => {
      this.#connection = connection;
      if (signal.aborted) connection.cancel();
      if (connection.awaitingHead) await this.#waitFor(connection.read(), 'The request failed', 'response');
      return connection.head;
    });
  }

  /** The next bytes, or `undefined` at the response's end. */
  read(): Promise<Uint8Array | undefined> {
    return this.#waitFor(readBytes(this.#connection as Connection), 'The source failed', 'data');
  }

  cancel(): void {
    this.#interrupt?.(new ChunkedInputError('CLOSED', 'The download is closed'));
    this.#connection?.cancel();
    this.#controller.abort();
  }

  async #waitFor<Result>(work: Promise<Result>, failure: string, awaited: string): Promise<Result> {
    const ms = this.#idleTimeoutMs;
    let stopTimer: (() => void) | undefined;
    try {
      return await new Promise<Result>((resolve, reject) => {
        this.#interrupt = reject;
        if (ms !== undefined) {
          const onIdle = (): void => reject(new ChunkedInputError('IDLE_TIMEOUT', `No ${awaited} came for ${ms} ms`));
          stopTimer = startIdleTimer(ms, onIdle);
        }
        work.then(resolve, (cause) => {
          const isStatus = cause instanceof ChunkedInputError && cause.code === 'HTTP_STATUS';
          reject(isStatus ? cause : new ChunkedInputError('SOURCE', `${failure}: ${messageOf(cause)}`, { cause }));
        });
      });
    } finally {
      this.#interrupt = undefined;
      stopTimer?.();
    }
  }
}

/** Passes over empty reads, which are no sign of life. */
async function readBytes(connection: Connection): Promise<Uint8Array | undefined> {
  for (;;) {
    const { done, value } = await connection.read();
    if (done) return undefined;
    const bytes = toBytes(value);
    if (bytes?.length) return bytes;
    // Text has been decoded, so its length does not say how many bytes of the file have come.
    if (bytes === undefined && value !== '') {
      const error = new TypeError(`it gave a value of type ${typeof value}, and a download needs bytes`);
      throw Object.assign(error, { code: 'ERR_INVALID_ARG_TYPE' });
    }
  }
}
