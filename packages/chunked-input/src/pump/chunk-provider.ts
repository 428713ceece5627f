/** Stands in place of a chunk: none can be taken until more bytes have come. */
export const WAIT: symbol = /* @__PURE__ */ Symbol();
/** Stands in place of a chunk: there are no more. */
export const END: symbol = /* @__PURE__ */ Symbol();

export const isWait = (taken: unknown): boolean => taken === WAIT;
export const isEnd = (taken: unknown): boolean => taken === END;

/** How much of a source has arrived. */
export interface Progress {
  /** The bytes so far, counted from the source's start and before we decompress them. */
  readonly bytes: number;
  /** What `bytes` will be at the end, if the source says so. */
  readonly totalBytes: number | undefined;
}

/** Where an input's chunks come from. `take` is synchronous, so a chunk that has arrived costs no promise. */
export interface ChunkProvider {
  /** The next chunk, `WAIT` or `END`. It throws the error that ends the input. */
  take(): unknown;
  /** Call this after a `WAIT`. It gets more bytes, and then calls `wake`, which should call `take` again. */
  fill(wake: () => void): void;
  /** Calls `wake` without waiting for bytes, because a new parser may find a chunk in those that have come. */
  rescan?(): void;
  cancel(): void;
}

/** The provider of a whole input, as opposed to that of one part's bytes. */
export interface InputProvider extends ChunkProvider {
  readonly progress: Progress;
}
