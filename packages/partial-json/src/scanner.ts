/** Reads one token, which may be cut anywhere, and never looks at a character twice. */
export interface Scanner {
  /** The token's value once it is whole, and `undefined` until then. */
  readonly result: unknown;
  /** What must come next, in the words of an error. */
  readonly wanted: string;
  /**
   * Reads on from `start`, and gives the index at which it stopped. To stop before the end of the text with no
   * `result` means that the character there is wrong.
   */
  scan(text: string, start: number): number;
}

export function isWhiteSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}
