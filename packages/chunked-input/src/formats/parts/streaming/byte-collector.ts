import type { Bytes } from '../../../core/utf8.js';

/** Joins pieces into one array, in linear time. Each is copied at once, because the source may reuse its buffer. */
export class ByteCollector {
  size = 0;
  readonly #maxSize: number;
  #storage: Bytes | undefined;

  /** The storage does not grow past `maxSize`, so the caller must not append more than that. */
  constructor(maxSize: number) {
    this.#maxSize = maxSize;
  }

  append(piece: Uint8Array): void {
    const { size } = this;
    let storage = this.#storage;
    if (storage === undefined || size + piece.length > storage.length) {
      const larger = new Uint8Array(Math.min(2 * size + piece.length, this.#maxSize));
      if (storage) larger.set(storage.subarray(0, size));
      this.#storage = storage = larger;
    }
    storage.set(piece, size);
    this.size += piece.length;
  }

  /** The bytes so far, as a view that is valid until the next change. */
  view(): Bytes {
    return this.#storage?.subarray(0, this.size) ?? new Uint8Array(0);
  }

  /** The bytes, in an array with no spare room. Nothing may be appended afterwards. */
  toArray(): Bytes {
    return this.#storage?.length === this.size ? this.#storage : this.view().slice();
  }
}
