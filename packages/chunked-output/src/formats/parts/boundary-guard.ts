import { joinBytes, toBytes } from '../../bytes.js';

export function boundaryError(): TypeError {
  return new TypeError('No line of a part may start with the boundary');
}

/** Refuses a line of a streamed part that starts with the boundary, however the pieces cut it. */
export class BoundaryGuard {
  readonly #pattern: Uint8Array;
  /** Horspool's table: how far the pattern may move on, by the byte that lies under its end. */
  readonly #shifts: Uint8Array;
  /** The last bytes so far, one fewer than the pattern has. A part's data follows a line end. */
  #tail: Uint8Array = toBytes('\n');

  constructor(boundary: string) {
    const pattern = toBytes(`\n--${boundary}`);
    this.#pattern = pattern;
    this.#shifts = new Uint8Array(256).fill(pattern.length);
    for (let i = 0; i < pattern.length - 1; i++) this.#shifts[pattern[i] as number] = pattern.length - 1 - i;
  }

  check(piece: Uint8Array): void {
    const overlap = this.#pattern.length - 1;
    const seam = joinBytes([this.#tail, piece.subarray(0, overlap)]);
    if (this.#occursIn(seam) || this.#occursIn(piece)) throw boundaryError();
    this.#tail = (piece.length > overlap ? piece : seam).slice(-overlap);
  }

  #occursIn(bytes: Uint8Array): boolean {
    const pattern = this.#pattern;
    const shifts = this.#shifts;
    const last = pattern.length - 1;
    for (let end = last; end < bytes.length; end += shifts[bytes[end] as number] as number) {
      let matched = 0;
      while (matched <= last && bytes[end - matched] === pattern[last - matched]) matched++;
      if (matched > last) return true;
    }
    return false;
  }
}
