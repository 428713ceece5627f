import type { StreamPartsOptions } from '../formats/parts/stream-parts.js';
import type { StreamedPart } from '../formats/parts/streaming/streamed-part.js';

/** The options of `readForm`. `Saved` is what `saveFile` returns. */
export interface FormOptions<Saved = File> extends StreamPartsOptions {
  /**
   * Called with each file as it arrives, one at a time. Its result goes into `files`, and no file is held in memory.
   * Return `undefined` to leave a file out, or throw to refuse the form. If it fails, it must remove what it has
   * written so far, because there is no result for `discardFile`. `readForm` waits for it even after an abort, so
   * pass the `signal` on to anything else that it waits for.
   */
  saveFile?: ((part: StreamedPart) => Saved | PromiseLike<Saved>) | undefined;
  /**
   * If the form fails, this is called with each result of `saveFile`, and awaited before `readForm` rejects. If it
   * fails too, the other files are still discarded, and `readForm` rejects with the first error.
   */
  discardFile?: ((saved: NonNullable<Saved>) => unknown) | undefined;
  /** The most bytes in the whole body, after decompression: 100 MiB unless given. */
  maxBytes?: number | undefined;
  /** The most fields and files, counted together: 1,000 unless given. */
  maxParts?: number | undefined;
  /** The most bytes in the value of one text field: 1 MiB unless given. */
  maxFieldBytes?: number | undefined;
  /**
   * The most bytes in all the text fields together, which are held in memory. Unless it is given, only a compressed form
   * has such a limit: it may not pass 4 MiB of text if it has expanded over 100 times.
   */
  maxTotalFieldBytes?: number | undefined;
  /** The most bytes of one part that are held in memory. Unless it is given, only the other limits apply. */
  maxChunkBytes?: number | undefined;
}
