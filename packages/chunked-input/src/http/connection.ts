import { ChunkedInputError } from '../core/error.js';
import { type ByteSource, ignore, type ReadResult } from '../pump/byte-source.js';
import type { BodySource } from '../pump/pump.js';
import type { Message } from './clients.js';
import { decompress } from './decompress.js';
import { DecompressionLimits } from './decompression-limits.js';
import { decompressIfCompressed } from './detect-compression.js';
import { Head, type HeadSettings } from './head.js';
import { destroyChain, drain, type Release } from './node-stream.js';
import { openBody } from './open-body.js';
import { readStatusError } from './status-error.js';

/** Each coding costs a decompressor and multiplies the size, and no real sender uses more than two. */
const MAX_CODINGS = 5;

export interface ConnectionSettings extends HeadSettings {
  readonly idleTimeoutMs: number | undefined;
  readonly maxBytes: number;
  readonly decompress: boolean;
}

/** A message's body, decompressed. After an error status or an unknown coding, the first read fails with the reason. */
export class Connection implements BodySource {
  head: Head;
  awaitingHead: boolean;
  /** Called if the status and headers arrive after the caller passed us the source, as with got and node:http2. */
  onHead: ((head: Head) => void) | undefined;
  readonly #settings: ConnectionSettings;
  #message: Message;
  #body: ByteSource;
  /** Why the Content-Encoding is still on the body, if it is. */
  #codingFault: string | undefined;

  constructor(message: Message, settings: ConnectionSettings) {
    this.#settings = settings;
    this.#message = message;
    this.head = new Head(message, settings);
    const releaseResponse: Release = (stream) => {
      destroyChain(stream);
      message.request?.destroy?.();
    };
    this.#body = openBody(message.body, message.isRequest ? drain : message.status ? releaseResponse : undefined);
    message.lateResponse?.catch(ignore);
    if (!message.lateResponse) this.#undoCodings();
    this.awaitingHead = Boolean(message.lateResponse || this.#hasErrorStatus() || this.#codingFault);
  }

  read(): Promise<ReadResult> {
    return this.awaitingHead ? this.#checkHead() : this.#body.read();
  }

  cancel(hasEnded?: boolean): void {
    this.#body.cancel(hasEnded);
  }

  /** Waits for late headers, and throws if the body is not to be read. Otherwise it gives an empty first read. */
  async #checkHead(): Promise<ReadResult> {
    const { lateResponse, body } = this.#message;
    if (lateResponse) {
      this.#message = await lateResponse;
      this.head = new Head(this.#message, this.#settings);
      if (this.#message.body !== body) this.#body = openBody(this.#message.body);
      this.#undoCodings();
      this.onHead?.(this.head);
    }
    if (this.#hasErrorStatus())
      throw await readStatusError(this.head, this.#body, this.#message.cause, this.#settings.idleTimeoutMs);
    if (this.#codingFault) throw new ChunkedInputError('UNSUPPORTED', `The Content-Encoding ${this.#codingFault}`);
    this.awaitingHead = false;
    return { value: new Uint8Array(0) };
  }

  #hasErrorStatus(): boolean {
    const { status = 200 } = this.head;
    return !(status >= 200 && status < 300);
  }

  #undoCodings(): void {
    const { isEncoded, hasSenderLeft } = this.#message;
    const codings = isEncoded ? this.head.headers.getList('Content-Encoding') : [];
    if (codings.length === 0 && !this.#settings.decompress) return;
    if (codings.length > MAX_CODINGS) {
      this.#codingFault = `has more than ${MAX_CODINGS} codings`;
      return;
    }
    const limits = new DecompressionLimits(this.#settings.maxBytes, hasSenderLeft);
    this.head.compression = limits;
    for (const coding of codings.reverse()) {
      const plain = decompress(this.#body, coding.toLowerCase(), limits);
      if (plain) this.#body = plain;
      else this.#codingFault = `"${coding}" is unknown; pass the body decompressed`;
    }
    if (this.#settings.decompress) this.#body = decompressIfCompressed(this.#body, limits);
  }
}
