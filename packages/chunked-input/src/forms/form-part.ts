import type { MediaType } from '@x/media-type';
import type { Bytes } from '../core/utf8.js';
import type { PartHead } from '../formats/parts/content/part-head.js';
import { charsetOfPart, decodeText, type PartCharsets, textOfPart } from '../formats/parts/content/part-text.js';
import { TransferDecoder } from '../formats/parts/content/transfer-encoding.js';
import { type SizeLimit, tooLong } from '../formats/parts/limits.js';
import type { PartBody } from '../formats/parts/streaming/part-body.js';
import { IncomingPart, type StreamedPart } from '../formats/parts/streaming/streamed-part.js';
import { fieldIn } from '../framing/header-block.js';
import { isWait } from '../pump/chunk-provider.js';
import type { FormLimits } from './form-limits.js';
import { HeldBytes } from './held-bytes.js';

/** One part of a multipart form, to be read as a text field or as a file. */
export class FormPart {
  readonly head: PartHead;
  readonly body: PartBody;
  readonly isFile: boolean;
  readonly #charsets: PartCharsets;
  readonly #mayReuseReads: boolean;
  #size = 0;

  constructor(head: PartHead, body: PartBody, charsets: PartCharsets, mayReuseReads: boolean) {
    const decoder = TransferDecoder.for(head.transferEncoding);
    if (decoder) body.decodeWith(decoder);
    this.head = head;
    this.body = body;
    this.#mayReuseReads = mayReuseReads;
    this.isFile = head.filename !== undefined || !isText(head.mediaType);
    // Bytes that came out of base64 are in their own charset, even from a source of strings.
    this.#charsets = decoder ? { ...charsets, known: undefined } : charsets;
  }

  /** A file input that was left empty has no bytes and an empty file name, which Node's `fetch` leaves out. */
  get mayBeEmptyInput(): boolean {
    const { filename, hasBrokenFilename, mediaType } = this.head;
    if (filename === undefined) return mediaType.essence === 'application/octet-stream';
    return filename === '' && !hasBrokenFilename;
  }

  toStreamedPart(maxChunkBytes: number): StreamedPart {
    return new IncomingPart(this.head, this.body, this.#charsets, maxChunkBytes);
  }

  /**
   * Reads the whole part into memory. It gives a promise only if it has to wait, because most fields have arrived with
   * their headers. The result may hold views of the source's read, so use it before the next part is asked for.
   */
  readWhole(limits: FormLimits): HeldBytes | Promise<HeldBytes> {
    const held = new HeldBytes(this.isFile, this.#mayReuseReads);
    return this.#takeAvailable(held, limits) ? held : this.#readRest(held, limits);
  }

  /** It throws if the charset is unknown, or the bytes are not valid in it. */
  decodeField(bytes: Uint8Array): string {
    const { fields, mediaType } = this.head;
    const { error } = this.body;
    // Browsers send a field with no Content-Type and add no byte-order mark, so what looks like one was typed.
    return fieldIn(fields, 'content-type') === undefined
      ? decodeText(bytes, charsetOfPart(bytes, mediaType, this.#charsets), error)
      : textOfPart(bytes, mediaType, this.#charsets, error);
  }

  toFile(held: HeldBytes): File {
    return held.toFile(this.head.filename ?? '', this.head.mediaType.toString());
  }

  async #readRest(held: HeldBytes, limits: FormLimits): Promise<HeldBytes> {
    do {
      held.beforeRead();
      const piece = (await this.body.queue.wait(false)) as Bytes | undefined;
      if (piece === undefined) break;
      this.#hold(piece, held, limits);
    } while (!this.#takeAvailable(held, limits));
    return held;
  }

  /** Takes the pieces that have arrived, and says whether the part has ended. After a failure it has not. */
  #takeAvailable(held: HeldBytes, limits: FormLimits): boolean {
    for (;;) {
      const taken = this.body.queue.take();
      if (isWait(taken)) return this.body.hasEnded;
      this.#hold(taken as Bytes, held, limits);
    }
  }

  #hold(piece: Bytes, held: HeldBytes, limits: FormLimits): void {
    this.#size += piece.length;
    const reason = this.isFile
      ? this.#whyFileIsTooLarge(limits.file)
      : limits.whyFieldIsTooLarge(this.head, this.#size);
    if (reason) throw this.body.error('TOO_LARGE', reason);
    held.add(piece);
  }

  #whyFileIsTooLarge(limit: SizeLimit): string | undefined {
    return this.#size > limit.bytes ? tooLong('A file', limit, this.head) : undefined;
  }
}

function isText({ type, subtype }: MediaType): boolean {
  return type === 'text' || /(^|\+)(json|xml)$/.test(subtype);
}
