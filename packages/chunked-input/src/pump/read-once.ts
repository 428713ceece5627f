import { ChunkedInputError } from '../core/error.js';

/** Makes an iterable of a generator that waits for a source. `cancel` must make that wait end. */
export function readOnce<T>(generator: AsyncGenerator<T>, cancel: () => void): AsyncIterable<T> {
  let isBegun = false;
  return {
    [Symbol.asyncIterator]() {
      // A second loop must fail, or it would look like an empty stream.
      if (isBegun) return { next: () => Promise.reject(new ChunkedInputError('CLOSED', 'The input is closed')) };
      isBegun = true;
      return {
        next: () => generator.next(),
        // The source is cancelled first, because a generator that is waiting for it cannot return until it answers.
        return() {
          cancel();
          return generator.return(undefined);
        },
      };
    },
  };
}
