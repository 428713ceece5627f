import type { FullResponse, NodeSocket } from './node-types.js';
import { abortError, type Sink, type SinkListener } from './sink.js';

/** Sends a body to a response of node:http or node:http2. */
export class NodeResponseSink implements Sink {
  readonly #response: FullResponse;
  readonly #listener: SinkListener;
  /** The connection, in HTTP/1 only. A pipelined response has no `socket` until its turn, but its request has. */
  readonly #socket: NodeSocket | undefined;
  /** Whether the headers must wait for a byte of the body. An empty write would send them. */
  readonly #holdsHeaders: boolean;
  readonly #wasListening: boolean | undefined;
  /** Set once `end` has been called. */
  #onEnded: (() => void) | undefined;
  readonly #onDrain = (): void => this.#listener.onReady();
  readonly #onClose = (): void => {
    if (!this.#onEnded) {
      this.#listener.onDisconnect();
      return;
    }
    this.#listen('off');
    // `server.close()` closes only the connections that are idle at that moment, and waits for all the others.
    if (this.#wasListening && !this.#socket?.server?.listening) this.#socket?.destroySoon?.();
    this.#onEnded();
  };

  constructor(response: FullResponse, listener: SinkListener, holdsHeaders: boolean) {
    this.#response = response;
    this.#holdsHeaders = holdsHeaders;
    this.#listener = listener;
    this.#socket = response.stream ? undefined : response.req?.socket;
    this.#wasListening = this.#socket?.server?.listening;
  }

  /** Whether the client has gone, or other code has ended the response. */
  get isClosed(): boolean | undefined {
    const { destroyed, writableEnded, stream, socket } = this.#response;
    return destroyed || writableEnded || (stream ?? socket ?? this.#socket)?.destroyed;
  }

  start(): void {
    const response = this.#response;
    // Node discards the body of these responses, so an endless source would run for ever.
    const hasNoBody = response.req?.method === 'HEAD' || response.statusCode === 204 || response.statusCode === 304;
    if (hasNoBody && !this.isClosed) response.end();
    if (this.isClosed) this.#onClose();
    else {
      // A Content-Length that the caller has already sent cannot be removed. This makes Node throw if it is wrong.
      response.strictContentLength = true;
      this.#listen('on');
      this.#listener.onReady();
    }
  }

  write(bytes: Uint8Array, isTimed: boolean): boolean {
    const response = this.#response;
    if (this.#holdsHeaders && bytes.length === 0) return true;
    try {
      // If other code has ended the response, a write would raise an `error` event that nothing handles.
      if (response.writableEnded) this.#onClose();
      // An HTTP/2 write calls back when the client has made room for it. `drain` would come only after several.
      else if (isTimed && response.stream) response.write(bytes, this.#onDrain);
      else return response.write(bytes);
    } catch (error) {
      this.#listener.onWriteError(error);
    }
    return false;
  }

  afterFlush(callback: () => void): void {
    const transport = this.#response.stream ?? this.#response.socket;
    if (transport) transport.write(new Uint8Array(), callback);
    else callback();
  }

  end(callback: () => void): void {
    const response = this.#response;
    try {
      response.end();
    } catch {
      // We wrote less than the Content-Length, but Node has not counted what the caller wrote before us. So the client
      // decides: once the connection closes, it has either the whole body or an error.
      response.strictContentLength = false;
      response.end();
      this.#socket?.destroySoon?.();
    }
    this.#onEnded = callback;
    // An imitation of a response that has no `writableFinished` may never emit `finish`.
    if (response.writableFinished !== false) this.#onClose();
  }

  abort(reason: unknown): void {
    this.#listen('off');
    const response = this.#response;
    if (this.isClosed && !this.#onEnded && !response.stream?.aborted) return;
    // Without an error, HTTP/2 would reset the stream with NO_ERROR, which clients take for a normal end.
    if (response.stream) response.destroy(abortError(reason));
    else if (response.chunkedEncoding || !this.#reset()) response.destroy();
  }

  /** In HTTP/1.0, which nginx speaks to its upstream by default, closing the socket means success. A reset does not. */
  #reset(): boolean {
    try {
      return !!this.#response.socket?.resetAndDestroy?.();
    } catch {
      // Only plain TCP can be reset.
      return false;
    }
  }

  #listen(method: 'on' | 'off'): void {
    const response = this.#response;
    response[method]('drain', this.#onDrain);
    response[method]('close', this.#onClose);
    (response.stream ?? response)[method]('finish', this.#onClose);
    // If the client resets an HTTP/2 stream while a write is waiting, the stream does not close until it is destroyed.
    response.stream?.[method]('aborted', this.#onClose);

    // On Node 20, a pipelined response that is waiting for its turn gets no `close` event when the socket closes.
    // Any number of them can share the socket, and Node would warn above ten listeners.
    if (!response.socket) this.#socket?.setMaxListeners?.(0);
    this.#socket?.[method]?.('close', this.#onClose);
  }
}
