import { type ChunkedInputError, messageOf } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { ChunkSource } from '../http/clients.js';
import { Connection } from '../http/connection.js';
import type { Head } from '../http/head.js';
import { sendRequest } from '../http/send-request.js';
import type { ChunkDecoder } from '../input/chunk-decoder.js';
import type { Framing } from '../input/format.js';
import type { Settings } from '../input/options.js';
import { type InputProvider, type Progress, WAIT } from '../pump/chunk-provider.js';
import { startIdleTimer } from '../pump/idle-timer.js';
import { Pump } from '../pump/pump.js';
import { type ConnectRequest, connectRequest } from '../retry/event-stream.js';

/** Makes one request for `followEvents`, and returns the response. */
export type Connect = (request: ConnectRequest) => ChunkSource | null | PromiseLike<ChunkSource | null>;

/** What all the connections of one input share. */
export interface FollowContext {
  readonly connect: Connect;
  readonly onOpen: (() => unknown) | undefined;
  readonly buffer: ReadBuffer;
  readonly decoder: ChunkDecoder;
  readonly framing: Framing;
  readonly settings: Settings;
}

/** One request and the chunks of its response. The first `fill` sends the request. */
export class Attempt implements InputProvider {
  readonly #context: FollowContext;
  readonly #controller = new AbortController();
  #connection: Connection | undefined;
  #pump: Pump | undefined;
  #isSent = false;
  /** Set while the request waits for its response. After that, the pump has its own idle timer. */
  #stopIdleTimer: (() => void) | undefined;
  #failure: ChunkedInputError | undefined;

  constructor(context: FollowContext) {
    this.#context = context;
  }

  /** The response's status and headers, once they have arrived. */
  get head(): Head | undefined {
    return this.#connection?.head;
  }

  /** The response has come, and neither its status nor its coding keeps its body from being read. */
  get hasBody(): boolean {
    return this.#connection?.awaitingHead === false;
  }

  get progress(): Progress {
    return this.#pump?.progress ?? { bytes: 0, totalBytes: undefined };
  }

  /** Aborts when this attempt is cancelled. */
  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  take(): unknown {
    if (this.#failure !== undefined) throw this.#failure;
    return this.#pump === undefined ? WAIT : this.#pump.take();
  }

  fill(wake: () => void): void {
    if (this.#pump !== undefined) this.#pump.fill(wake);
    else if (!this.#isSent) void this.#open(wake);
  }

  rescan(): void {
    this.#pump?.rescan();
  }

  cancel(): void {
    this.#stopIdleTimer?.();
    this.#pump?.cancel();
    this.#controller.abort();
  }

  async #open(wake: () => void): Promise<void> {
    const { connect, buffer, decoder, framing, settings } = this.#context;
    const { idleTimeoutMs } = settings;
    const { signal } = this;
    const fail = (code: 'IDLE_TIMEOUT' | 'SOURCE', reason: string, cause?: unknown): void => {
      if (signal.aborted) return;
      this.#failure = buffer.error(code, reason, 0, 0, { cause });
      wake();
    };
    this.#isSent = true;
    decoder.restart();
    if (idleTimeoutMs !== undefined) {
      this.#stopIdleTimer = startIdleTimer(idleTimeoutMs, () =>
        fail('IDLE_TIMEOUT', `No response came for ${idleTimeoutMs} ms`),
      );
    }
    try {
      const connection = await sendRequest(
        () => connect(connectRequest(decoder.currentState().lastEventId, signal)),
        (message) => new Connection(message, settings),
      );
      if (signal.aborted) return connection.cancel();
      this.#stopIdleTimer?.();
      connection.onHead = (head) => decoder.startBody(framing, head);
      connection.onHead(connection.head);
      this.#connection = connection;
      this.#pump = new Pump(connection, buffer, decoder, settings);
    } catch (cause) {
      return fail('SOURCE', `The request failed: ${messageOf(cause)}`, cause);
    }
    wake();
  }
}
