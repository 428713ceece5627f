/** Any iterable or async iterable. `ReadableStream` is listed because not every runtime can iterate over one. */
export type Chunks<T> = (Iterable<T> & object) | AsyncIterable<T> | ReadableStream<T>;

/** One way to pull from, and to stop, every kind of `Chunks`. */
export interface Source<T> {
  next(): Step<T> | Promise<Step<T>>;
  /** Releases the source. Where the source allows it, this also interrupts a `next` that is waiting. */
  stop(reason: unknown): unknown;
}

export type Step<T> = { readonly done: true } | { readonly done?: false; readonly value: T };

/** What a Node stream has besides its iterator. Other event emitters, such as readline's, have only `on`. */
interface NodeSource {
  readonly pipe?: unknown;
  on?(event: 'error', listener: (error: unknown) => void): unknown;
  destroy?(): unknown;
}

export function isChunks(value: unknown): value is Chunks<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value || 'getReader' in value;
}

/**
 * Takes ownership of the caller's chunks.
 *
 * A stream's iterator runs `return` only after a waiting `next` has settled, which a silent stream never does. So a web
 * stream is cancelled through a reader, and a Node stream is destroyed.
 */
export function openSource<T>(chunks: Chunks<T>): Source<T> {
  if ('getReader' in chunks) {
    const reader = chunks.getReader();
    return { next: () => reader.read(), stop: (reason) => reader.cancel(reason) };
  }
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  const node = chunks as NodeSource;
  let next = (): Step<T> | Promise<Step<T>> => iterator.next();
  // An `error` event with no listener ends the process, and an iterator listens only while it is in use. This listener
  // is never removed, because a file that is still being opened can fail after it was destroyed.
  if (typeof node.on === 'function') {
    node.on('error', (error) => {
      if (node.pipe) next = () => Promise.reject(error);
    });
  }
  return {
    next: () => next(),
    stop() {
      if (node.pipe) node.destroy?.();
      return iterator.return?.();
    },
  };
}

/** The outcome of the output is already decided, so an error from stopping its source is ignored. */
export function stopSource(source: Source<unknown> | undefined, reason: unknown): void {
  new Promise((resolve) => resolve(source?.stop(reason))).catch(() => {});
}
