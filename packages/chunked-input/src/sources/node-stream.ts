import type { ByteSource } from './byte-source.js';

/** What we use of Node's `Readable` and `IncomingMessage`. */
export interface NodeStream {
  read(): unknown;
  on(event: string, listener: (error?: unknown) => void): unknown;
  destroy(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly readableEnded?: boolean;
  readonly rawHeaders?: readonly string[];
  readonly statusCode?: number | null;
}

/** Unlike the stream's own iterator, this hands over what was buffered before it reports a failure. */
export function nodeStreamSource(stream: NodeStream): ByteSource {
  let failure = stream.errored;
  let ended = stream.readableEnded;
  let listening = false;
  let waiting: (() => void) | undefined;
  const wake = (): void => waiting?.();
  stream.on('error', (error) => {
    failure ??= error;
    wake();
  });
  stream.on('end', () => {
    ended = true;
    wake();
  });
  stream.on('close', wake);
  return {
    async read() {
      // This listener starts the stream, so it waits for the first read.
      if (!listening) stream.on('readable', wake);
      listening = true;
      for (;;) {
        const value = stream.read();
        if (value !== null) return { value };
        if (ended) return { done: true };
        if (failure || stream.destroyed) throw failure ?? stream.errored ?? new Error('it closed before its end');
        await new Promise<void>((resolve) => {
          waiting = resolve;
        });
      }
    },
    cancel() {
      if (ended) return;
      // As Node's own iterator does, part a server's request from its socket, so that it can still be answered.
      if (stream.rawHeaders && !stream.statusCode) Reflect.set(stream, 'socket', null);
      stream.destroy();
    },
  };
}
