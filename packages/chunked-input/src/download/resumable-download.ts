import { checkIsObject, checkSignal, checkTimeout } from '../core/arguments.js';
import { ChunkedInputError, messageOf } from '../core/error.js';
import type { Bytes } from '../core/utf8.js';
import { Connection, PLAIN_SETTINGS } from '../http/connection.js';
import { type DownloadBody, type DownloadSource, START_DOWNLOAD } from '../http/download-body.js';
import { alreadyRead } from '../pump/byte-source.js';
import { readOnce } from '../pump/read-once.js';
import { type RetryOptions, RetryPolicy } from '../retry/retry-policy.js';
import { Download } from './download.js';
import type { RequestFile } from './transfer.js';

/** The options of `resumableDownload`. */
export interface DownloadOptions extends RetryOptions {
  /** A wait this long for a response, or for its next bytes, is a reason to retry. The reader's own option counts too. */
  idleTimeoutMs?: number | undefined;
  /** Stops the download, and rejects the next read with the signal's reason. */
  signal?: AbortSignal | undefined;
}

const DEFAULT_MAX_RETRIES = 10;

/**
 * Downloads one file, and asks for the rest of it whenever the connection is cut or stalls. Pass the result to any
 * reader, or loop over its bytes. It can be read once, and sends no request before that.
 *
 * It never joins two versions of a file. If the file has changed, the error is `SOURCE` and its `cause.code` is
 * `CHANGED`. If the server gives no way to tell, that is `NOT_RESUMABLE`.
 *
 * @example
 * ```ts
 * import { readNdjson, resumableDownload } from '@x/chunked-input';
 *
 * const url = 'https://example.com/export.ndjson.gz';
 * const source = resumableDownload(({ headers, signal }) => fetch(url, { headers, signal }));
 * for await (const row of readNdjson(source, { decompress: true, idleTimeoutMs: 30_000 })) console.log(row);
 * ```
 */
export function resumableDownload(request: RequestFile, options: DownloadOptions = {}): AsyncIterable<Bytes> {
  if (typeof request !== 'function') throw new TypeError('resumableDownload needs a function that makes each request');
  checkIsObject(options);
  const { signal } = options;
  checkSignal(signal);
  const ownTimeoutMs = checkTimeout('idleTimeoutMs', options.idleTimeoutMs);
  const policy = new RetryPolicy(options, DEFAULT_MAX_RETRIES);
  let isStarted = false;
  const source: DownloadSource & AsyncIterable<Bytes> = {
    [START_DOWNLOAD](start) {
      if (isStarted) throw alreadyRead();
      isStarted = true;
      const idleTimeoutMs = checkTimeout(
        'idleTimeoutMs',
        Math.min(ownTimeoutMs ?? Infinity, start.idleTimeoutMs ?? Infinity),
      );
      return new Download(request, policy, { ...start, idleTimeoutMs }, signal);
    },
    [Symbol.asyncIterator]() {
      const download = source[START_DOWNLOAD]({ offset: 0, version: undefined, idleTimeoutMs: undefined });
      return readOnce(plainBytesOf(download), download.cancel)[Symbol.asyncIterator]();
    },
  };
  return source;
}

/** Undoes any Content-Encoding that the client has left on, so that every client gives the same bytes. */
async function* plainBytesOf(download: DownloadBody): AsyncGenerator<Bytes> {
  const connection = new Connection({ body: undefined, download }, PLAIN_SETTINGS);
  try {
    for (let read = await connection.read(); !read.done; read = await connection.read()) {
      const bytes = read.value as Bytes;
      if (bytes.length > 0) yield bytes;
    }
  } catch (cause) {
    if (download.hasFailedWith(cause) || cause instanceof ChunkedInputError) throw cause;
    throw new ChunkedInputError('SOURCE', `The source failed: ${messageOf(cause)}`, { cause });
  } finally {
    connection.cancel();
  }
}
