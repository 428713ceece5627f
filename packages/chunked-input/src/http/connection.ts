import { ChunkedInputError } from '../core/error.js';
import { type ByteSource, ignore, type ReadResult } from '../pump/byte-source.js';
import type { Progress } from '../pump/chunk-provider.js';
import type { BodySource } from '../pump/pump.js';
import type { Message } from './clients.js';
import { decompress } from './decompress.js';
import { DecompressionLimits } from './decompression-limits.js';
import { decompressIfCompressed } from './detect-compression.js';
import type { DownloadBody } from './download-body.js';
import { Head, type HeadSettings } from './head.js';
import { destroyChain, drain, type Release } from './node-stream.js';
import { lengthOfBody, openBody } from './open-body.js';
import { readStatusError } from './status-error.js';

/** Each coding costs a decompressor and multiplies the size, and no real sender uses more than two. */
const MAX_CODINGS = 5;

export interface ConnectionSettings extends HeadSettings {
  readonly idleTimeoutMs: number | undefined;
  readonly maxBytes: number;
  readonly decompress: boolean;
  /** Leaves the Content-Encoding on the body of a successful response, which may be only a range of the encoded data. */
  readonly keepsContentEncoding?: boolean;
}

/** The settings for a message that is read with none of the caller's options. */
export const PLAIN_SETTINGS: ConnectionSettings = {
  headerOverrides: undefined,
  contentType: undefined,
  idleTimeoutMs: undefined,
  maxBytes: Infinity,
  decompress: false,
};

/** A message's body, decompressed. After an error status or an unknown coding, the first read fails with the reason. */
export class Connection implements BodySource {
  head: Head;
  awaitingHead: boolean;
  /** Called if the status and headers arrive after the caller passed us the source, as with got and node:http2. */
  onHead: ((head: Head) => void) | undefined;
  readonly download: DownloadBody | undefined;
  readonly #settings: ConnectionSettings;
  #message: Message;
  #body: ByteSource;
  /** Why the Content-Encoding is still on the body, if it is. */
  #codingFault: string | undefined;
  /** Found when it is first asked for, since a string has to be encoded for it. */
  #bodyLength: number | undefined;
  /** What `onHead` threw. */
  #headError: unknown;

  constructor(message: Message, settings: ConnectionSettings) {
    this.#settings = settings;
    this.#message = message;
    this.head = new Head(message, settings);
    const releaseResponse: Release = (stream) => {
      destroyChain(stream);
      message.request?.destroy?.();
    };
    this.download = message.download;
    this.#body =
      message.download ??
      openBody(message.body, message.isRequest ? drain : message.status ? releaseResponse : undefined);
    message.lateResponse?.catch(ignore);
    const isHeadLate = Boolean(message.lateResponse || message.download);
    if (!isHeadLate) this.#undoCodings();
    this.awaitingHead = isHeadLate || this.#hasErrorStatus() || this.#codingFault !== undefined;
  }

  /** We or the client have decompressed the bytes so far. */
  get wasCompressed(): boolean {
    return this.head.isDecoded || Boolean(this.head.compression?.bytesSent);
  }

  progress(bytesGiven: number): Progress {
    const { download, head } = this;
    if (download) return { bytes: download.position, totalBytes: download.end };
    const bytes = head.compression?.bytesSent || bytesGiven;
    this.#bodyLength ??= lengthOfBody(this.#message.body);
    const totalBytes = this.#bodyLength ?? (head.isDecoded ? undefined : head.contentLength);
    // Across origins, a browser hides the Content-Encoding that it undoes, and shows the encoded length.
    return { bytes, totalBytes: totalBytes !== undefined && bytes <= totalBytes ? totalBytes : undefined };
  }

  isFinalError(error: unknown): boolean {
    return (error !== undefined && error === this.#headError) || Boolean(this.download?.hasFailedWith(error));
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
    const late = this.download?.open().then((head) => ({ ...head, body })) ?? lateResponse;
    if (late) {
      this.#message = await late;
      this.head = new Head(this.#message, this.#settings);
      if (this.#message.body !== body) this.#body = openBody(this.#message.body);
      this.#undoCodings();
      this.#announceHead();
    }
    if (this.#hasErrorStatus())
      throw await readStatusError(this.head, this.#body, this.#message.cause, this.#settings.idleTimeoutMs);
    if (this.#codingFault) throw new ChunkedInputError('UNSUPPORTED', `The Content-Encoding ${this.#codingFault}`);
    this.awaitingHead = false;
    return { value: new Uint8Array(0) };
  }

  #announceHead(): void {
    try {
      this.onHead?.(this.head);
    } catch (error) {
      this.#headError = error;
      throw error;
    }
  }

  #hasErrorStatus(): boolean {
    const { status = 200 } = this.head;
    return !(status >= 200 && status < 300);
  }

  #undoCodings(): void {
    if (this.#settings.keepsContentEncoding && !this.#hasErrorStatus()) return;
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
