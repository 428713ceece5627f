import type { FileVersion } from '../http/download-body.js';
import type { Head } from '../http/head.js';

/** A file can change again within the second that Last-Modified names, so that second must be over (RFC 9110, 8.8.2.2). */
const LAST_MODIFIED_MARGIN_MS = 1000;
const CONTENT_RANGE = /^bytes[ =](\d+)-(\d+)\/(\d+|\*)$/i;

/** What a response's status and headers say about the file, and about which part of it the body is. */
export class FileResponse {
  readonly head: Head;
  /** The offset of the body's first byte in the file, or `undefined` for a part that cannot be placed. */
  readonly start: number | undefined;
  /** The offset after the body's last byte, if that is known. */
  readonly end: number | undefined;
  readonly totalBytes: number | undefined;
  readonly isPart: boolean;
  /** The Content-Encoding that is still on the body, or empty. */
  readonly coding: string;

  constructor(head: Head) {
    this.head = head;
    this.coding = head.raw.isEncoded ? head.codings.join() : '';
    const { contentLength } = head;
    const [range, first, last, total] = CONTENT_RANGE.exec(head.headers.getFirst('Content-Range') ?? '') ?? [];
    // Some servers send a range with status 200.
    this.isPart = head.status === 206 || range !== undefined;
    if (!this.isPart) {
      this.start = 0;
      this.end = this.totalBytes = contentLength;
    } else if (range !== undefined) {
      this.end = Number(last) + 1;
      this.totalBytes = total === '*' ? undefined : Number(total);
      // If the two headers disagree, the body may be any part of the file.
      const agrees = contentLength === undefined || contentLength === this.end - Number(first);
      this.start = agrees ? Number(first) : undefined;
    }
  }

  /**
   * Whether a cut could look like the body's end. That is so if only the closing of the connection ends it. Node 20's
   * `fetch` also takes any close for the end after `Connection: close`, even in the middle of a chunked body.
   */
  get mayEndAtCut(): boolean {
    return this.end === undefined && /\bclose\b/i.test(this.head.headers.getFirst('Connection') ?? '');
  }

  get #opaqueTag(): string | undefined {
    return this.head.headers.getFirst('ETag')?.replace(/^W\//i, '');
  }

  /** The version, for the first response of a download. */
  version(): FileVersion {
    const { totalBytes, head } = this;
    const etag = head.headers.getFirst('ETag');
    if (etag && !/^W\//i.test(etag)) return { etag, totalBytes };
    const lastModified = head.headers.getFirst('Last-Modified');
    const ageMs = Date.parse(head.headers.getFirst('Date') ?? '') - Date.parse(lastModified ?? '');
    return ageMs >= LAST_MODIFIED_MARGIN_MS ? { lastModified, weakEtag: this.#opaqueTag, totalBytes } : { totalBytes };
  }

  /** How this response differs from a version, in words, or `undefined` if it does not. */
  differenceFrom({ etag, lastModified, weakEtag, totalBytes }: FileVersion): string | undefined {
    const { headers } = this.head;
    const compared = [
      ['ETag', etag, headers.getFirst('ETag')],
      ['Last-Modified', lastModified, headers.getFirst('Last-Modified')],
      ['weak ETag', weakEtag, this.#opaqueTag ?? weakEtag],
      // A response that does not give its length is counted at its end.
      ['length', totalBytes, this.totalBytes ?? totalBytes],
    ];
    const [name, before, now = 'missing'] =
      compared.find(([, before, now]) => before !== undefined && before !== now) ?? [];
    return name === undefined ? undefined : `its ${name} was ${before}, and is now ${now}`;
  }
}
