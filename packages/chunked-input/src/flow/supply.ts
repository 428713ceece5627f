/** No chunk is in hand. */
export const WAIT: unique symbol = /* @__PURE__ */ Symbol();
/** No chunk is left. */
export const END: unique symbol = /* @__PURE__ */ Symbol();

/** Where an input's chunks come from. Taking is synchronous, so a chunk in hand costs no promise. */
export interface Supply {
  /** The next chunk, `WAIT` or `END`. It throws the fault that ends the input. */
  take(): unknown;
  /** After a `WAIT`: calls back, later, when it is worth taking again. */
  fill(wake: () => void): void;
  /** Calls back early, because the bytes in hand may hold a chunk for another parser. */
  rouse?(): void;
  cancel(): void;
}
