import type { ReadBuffer } from '../../../core/read-buffer.js';
import type { Head } from '../../../http/head.js';

const MAX_BYTES = 4_194_304;
const MAX_RATIO = 100;

/**
 * Watches how far a compressed form has expanded. Text and headers cost far more memory and time than the bytes of a
 * file do, so a small request may not expand into much of them.
 */
export class ExpansionLimit {
  #body: { readonly head: Head; readonly buffer: ReadBuffer } | undefined;

  /** Must be called when the body starts. */
  watch(head: Head, buffer: ReadBuffer): void {
    this.#body = { head, buffer };
  }

  /** The reason to refuse the form, if it may not have this many bytes of `what`. */
  whyTooLarge(what: string, bytes: number): string | undefined {
    if (bytes <= MAX_BYTES || this.#body === undefined) return undefined;
    const { head, buffer } = this.#body;
    const bytesSent = head.compression?.bytesSent;
    if (!bytesSent || buffer.offset + buffer.length <= MAX_RATIO * bytesSent) return undefined;
    return `A compressed form has expanded over ${MAX_RATIO} times, and its ${what} are longer than ${MAX_BYTES} bytes`;
  }
}
