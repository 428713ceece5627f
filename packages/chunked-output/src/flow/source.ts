/** Any iterable or async iterable. A `ReadableStream` is named because not every runtime can iterate one. */
export type Chunks<T> = (Iterable<T> & object) | AsyncIterable<T> | ReadableStream<T>;

export interface Source<T> {
  next(): Step<T> | Promise<Step<T>>;
  /** Interrupts a `next` that is waiting, where the source allows that. */
  stop(reason: unknown): unknown;
}

type Step<T> = { readonly done: true } | { readonly done?: false; readonly value: T };

export function isChunks(value: unknown): value is Chunks<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value || 'getReader' in value;
}

/** The iterators of web and Node streams put `return` behind a waiting `next`, so each is stopped in its own way. */
export function openSource<T>(chunks: Chunks<T>): Source<T> {
  if ('getReader' in chunks) {
    const reader = chunks.getReader();
    return { next: () => reader.read(), stop: (reason) => reader.cancel(reason) };
  }
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    stop() {
      if ('pipe' in chunks && 'destroy' in chunks && typeof chunks.destroy === 'function') chunks.destroy();
      return iterator.return?.();
    },
  };
}
