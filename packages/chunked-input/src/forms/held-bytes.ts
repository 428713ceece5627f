import type { Bytes } from '../core/utf8.js';
import { ByteCollector } from '../formats/parts/streaming/byte-collector.js';

/** Each `Blob` has a fixed cost, so fewer bytes than this are first collected in an array. */
const MIN_BLOB_BYTES = 16_384;
/** Each view keeps a whole read in memory, so no more than this are kept. */
const MAX_VIEWS = 16;

/**
 * Holds the bytes of one part, with as few copies as it can. A piece is a view of the source's latest read, and the
 * source may reuse that array. So the views are copied before the next read, but a part that ends first needs no copy.
 */
export class HeldBytes {
  #views: Bytes[] = [];
  #copied: ByteCollector | undefined;
  readonly #blobs: Blob[] | undefined;
  readonly #mayReuseReads: boolean;

  /** A file's bytes are copied straight into `Blob`s, because a `File` can take those over without another copy. */
  constructor(isFile: boolean, mayReuseReads: boolean) {
    this.#mayReuseReads = mayReuseReads;
    this.#blobs = isFile ? [] : undefined;
  }

  add(piece: Bytes): void {
    this.#views.push(piece);
  }

  /** Must be called before the source is read again. */
  beforeRead(): void {
    if (this.#mayReuseReads || this.#views.length >= MAX_VIEWS) this.#copyViews();
  }

  #copyViews(): void {
    const size = this.#views.reduce((sum, view) => sum + view.length, this.#copied?.size ?? 0);
    if (this.#blobs && size >= MIN_BLOB_BYTES) {
      this.#blobs.push(new Blob(this.#outsideBlobs()));
      this.#copied = undefined;
    } else {
      this.#copied ??= new ByteCollector(Number.POSITIVE_INFINITY);
      for (const view of this.#views) this.#copied.append(view);
    }
    this.#views = [];
  }

  /** For a text field. The result may be a view, so use it before the source is read again. */
  toBytes(): Bytes {
    if (this.#copied === undefined && this.#views.length === 1) return this.#views[0] as Bytes;
    this.#copyViews();
    return (this.#copied as ByteCollector).view();
  }

  toFile(name: string, type: string): File {
    return new File([...(this.#blobs ?? []), ...this.#outsideBlobs()], name, { type });
  }

  #outsideBlobs(): Bytes[] {
    return this.#copied?.size ? [this.#copied.view(), ...this.#views] : this.#views;
  }
}
