import type { Readable } from 'node:stream';
import type { Config } from 'multipasta';

type Handlers = Omit<Config, 'onError' | 'onDone'>;

/** Loads multipasta's parser with callbacks, which is its fastest form, and gives a function that feeds it a stream. */
export async function loadMultipasta(): Promise<(stream: Readable, handlers: Handlers) => Promise<void>> {
  const { make } = await import('multipasta');
  return (stream, handlers) =>
    new Promise((onDone, onError) => {
      const parser = make({ ...handlers, onDone, onError });
      stream.on('data', parser.write).on('end', parser.end);
    });
}
