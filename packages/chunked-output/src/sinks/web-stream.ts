import { cutError, type Sink, type SinkListener } from './sink.js';

/** A stream that queues nothing: each write answers a read, so an error can discard no chunk. */
export class WebStreamSink implements Sink {
  readonly stream: ReadableStream<Uint8Array>;
  #controller: ReadableStreamDefaultController<Uint8Array> | undefined;

  constructor(listener: SinkListener) {
    this.stream = new ReadableStream<Uint8Array>(
      {
        start: (controller) => {
          this.#controller = controller;
        },
        pull: () => listener.onReady(),
        cancel: () => {
          this.#controller = undefined;
          listener.onGone();
        },
      },
      { highWaterMark: 0 },
    );
  }

  write(bytes: Uint8Array): boolean {
    this.#controller?.enqueue(bytes);
    return false;
  }

  whenSent(callback: () => void): void {
    callback();
  }

  end(): void {
    this.#controller?.close();
  }

  cut(reason: unknown): void {
    this.#controller?.error(cutError(reason));
  }
}
