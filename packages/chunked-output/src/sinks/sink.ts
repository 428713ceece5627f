/** Where a body's bytes go: a Node response or a web stream. */
export interface Sink {
  /**
   * Returns whether it can take more. If not, it calls its listener's `onReady` when it can. `isTimed` says that a send
   * timeout applies: it should then take as little ahead of the client as it can.
   */
  write(bytes: Uint8Array, isTimed: boolean): boolean;
  /** Calls back when all that was written has left this sink. */
  afterFlush(callback: () => void): void;
  /** Ends the body, and calls back when the last byte has left this sink or the client has gone. */
  end(callback: () => void): void;
  /** Breaks off the body so that the client sees an error. It may follow an `end` that has not called back yet. */
  abort(reason: unknown): void;
}

export interface SinkListener {
  /** The client wants bytes. Nothing is written before the first call. */
  onReady(): void;
  /** The client has left. */
  onDisconnect(): void;
  /** The server refused a write. */
  onWriteError(reason: unknown): void;
}

/** Some servers send the message of a body's error to the client. So the real reason is passed only as the cause. */
export function abortError(cause: unknown): Error {
  return new Error('The stream failed before its end', { cause });
}
