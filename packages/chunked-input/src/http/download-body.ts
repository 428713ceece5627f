// What a reader needs of a `resumableDownload`, beyond its bytes. A download of another installed copy of this package
// has another symbol, and is read as any async iterable is.
import type { ByteSource } from '../pump/byte-source.js';
import type { RawHead } from './head.js';

/** What tells one version of a file from another. It has a validator if it has `etag` or `lastModified`. */
export interface FileVersion {
  readonly etag?: string | undefined;
  readonly lastModified?: string | undefined;
  /** It cannot show that two files are the same, but another one shows that they are not. Without its `W/`. */
  readonly weakEtag?: string | undefined;
  /** The length as it is sent, with any Content-Encoding. */
  readonly totalBytes?: number | undefined;
}

/** How a reader starts a download. */
export interface DownloadStart {
  /** The first byte that is wanted. If that is not 0, the file must have no Content-Encoding. */
  readonly offset: number;
  /** The version that an earlier run has read, if that had a validator. */
  readonly version: FileVersion | undefined;
  readonly idleTimeoutMs: number | undefined;
}

/** The bytes of all a download's responses, joined. They still have any Content-Encoding that the client left on. */
export interface DownloadBody extends ByteSource {
  /** Sends the first request. It gives the head of the response that has the first byte. Call it before `read`. */
  open(): Promise<RawHead>;
  /** How many bytes have arrived, counted from the file's start. */
  readonly position: number;
  /** What `position` will be at the end, if that is known. */
  readonly end: number | undefined;
  readonly version: FileVersion | undefined;
  /** Whether the download failed with this. It is then a finished error, or one from the caller's own callback. */
  hasFailedWith(error: unknown): boolean;
}

export const START_DOWNLOAD: unique symbol = /* @__PURE__ */ Symbol();

export interface DownloadSource {
  readonly [START_DOWNLOAD]: (start: DownloadStart) => DownloadBody;
}

export function isDownload(source: unknown): source is DownloadSource {
  return typeof source === 'object' && source !== null && START_DOWNLOAD in source;
}

export function hasValidator(version: FileVersion | undefined): version is FileVersion {
  return version?.etag !== undefined || version?.lastModified !== undefined;
}
