import type { ByteWindow } from './byte-window.js';

/**
 * Horspool's search for one long pattern, which leaps over most bytes unread. Browsers and Deno have no fast search of
 * their own for several bytes.
 */
export class PatternSearch {
  readonly pattern: Uint8Array;
  /** How far the pattern can move on, by the byte under its last. */
  readonly #leaps: Int32Array;

  constructor(pattern: Uint8Array) {
    this.pattern = pattern;
    this.#leaps = new Int32Array(256).fill(pattern.length);
    for (let i = 0; i < pattern.length - 1; i++) this.#leaps[pattern[i] as number] = pattern.length - 1 - i;
  }

  /** The pattern's first position from `from` on, or -1. */
  find({ store, start, length }: ByteWindow, from: number): number {
    const { pattern } = this;
    const leaps = this.#leaps;
    const last = pattern.length - 1;
    const lastByte = pattern[last];
    for (let at = start + from + last; at < start + length; ) {
      const byte = store[at] as number;
      if (byte === lastByte) {
        let matched = 0;
        while (matched < last && store[at - last + matched] === pattern[matched]) matched++;
        if (matched === last) return at - last - start;
      }
      at += leaps[byte] as number;
    }
    return -1;
  }
}
