// A download reads one response after another, and gives each byte of the file once. `position` is the offset of the
// next byte to give. Each response is checked to be of the same file, and its bytes before `position` are dropped. So
// it does not matter whether a server sends the range that was asked for, an earlier one, or the whole file.
import { ChunkedInputError, changedError, reasonOf, sourceError } from '../core/error.js';
import { type DownloadBody, type DownloadStart, type FileVersion, hasValidator } from '../http/download-body.js';
import type { Head, RawHead } from '../http/head.js';
import type { ReadResult } from '../pump/byte-source.js';
import type { RetryPolicy } from '../retry/retry-policy.js';
import { FileResponse } from './file-response.js';
import { type RequestFile, Transfer } from './transfer.js';

const RANGE_NOT_SATISFIABLE = 416;

/**
 * How a transfer ended, if it did not fail. After `more`, the next request follows at once and is not a retry: the
 * server gave a shorter range than we asked for, a range that cannot be used, or an end that may have been a cut.
 */
type TransferEnd = 'whole' | 'more';

export class Download implements DownloadBody {
  position: number;
  version: FileVersion | undefined;
  readonly #requestFile: RequestFile;
  readonly #policy: RetryPolicy;
  readonly #idleTimeoutMs: number | undefined;
  readonly #signal: AbortSignal | undefined;
  /** Aborts when the download is cancelled. */
  readonly #controller = new AbortController();
  readonly #pieces = this.#run();
  /** The result of the read that `open` made. */
  #firstRead: ReadResult | undefined;
  #transfer: Transfer | undefined;
  /** The latest response that was accepted. */
  #response: FileResponse | undefined;
  /** The client undoes a Content-Encoding, so our offsets and the server's differ. */
  #isDecodedByClient = false;
  #hasRangeFailed = false;
  /** Where the last response ended, if only the server can tell whether the file goes on. */
  #rangeEnd: number | undefined;
  /** An earlier run's version holds from the start. Otherwise a version holds once a byte of it has been given. */
  readonly #isVersionGiven: boolean;
  #failure: { readonly error: unknown } | undefined;

  constructor(requestFile: RequestFile, policy: RetryPolicy, start: DownloadStart, signal: AbortSignal | undefined) {
    this.#requestFile = requestFile;
    this.#policy = policy;
    this.#idleTimeoutMs = start.idleTimeoutMs;
    this.#signal = signal;
    this.position = start.offset;
    this.version = start.version;
    this.#isVersionGiven = start.version !== undefined;
  }

  get end(): number | undefined {
    return this.#isDecodedByClient ? undefined : this.version?.totalBytes;
  }

  async open(): Promise<RawHead> {
    this.#firstRead = await this.#pieces.next();
    const head = this.#response?.head;
    const { isEncoded, hidesCoding } = head?.raw ?? {};
    return { status: head?.status, headers: head?.headers, isEncoded, hidesCoding };
  }

  read(): Promise<ReadResult> {
    const first = this.#firstRead;
    this.#firstRead = undefined;
    return first ? Promise.resolve(first) : this.#pieces.next();
  }

  readonly cancel = (): void => {
    this.#signal?.removeEventListener('abort', this.cancel);
    this.#controller.abort();
    this.#transfer?.cancel();
  };

  hasFailedWith(error: unknown): boolean {
    return this.#failure !== undefined && this.#failure.error === error;
  }

  async *#run(): AsyncGenerator<Uint8Array, void> {
    const signal = this.#signal;
    signal?.addEventListener('abort', this.cancel);
    try {
      let end: TransferEnd = 'more';
      while (end === 'more' && !this.#controller.signal.aborted && !signal?.aborted) end = yield* this.#attempt();
      if (signal?.aborted) throw reasonOf(signal);
    } catch (error) {
      this.#failure = { error };
      throw error;
    } finally {
      this.cancel();
    }
  }

  /** Gives the new bytes of one transfer. If that fails, it waits until it is time to retry, or throws. */
  async *#attempt(): AsyncGenerator<Uint8Array, TransferEnd> {
    const positionBefore = this.position;
    const transfer = new Transfer(this.#idleTimeoutMs);
    const rangeStart = this.#isDecodedByClient || this.#hasRangeFailed ? 0 : this.position;
    let error: ChunkedInputError;
    this.#transfer = transfer;
    try {
      const response = this.#accept(await transfer.open(this.#requestFile, rangeStart), rangeStart);
      return response ? yield* this.#newBytesOf(transfer, response, rangeStart) : 'more';
    } catch (thrown) {
      if (!(thrown instanceof ChunkedInputError)) throw thrown;
      error = Object.assign(thrown, { offset: this.position });
    } finally {
      transfer.cancel();
    }
    if (this.#controller.signal.aborted) return 'more';
    if (/^(CHANGED|NOT_RESUMABLE)$/.test(Object(error.cause).code)) throw error;
    // Only the response's own ending was lost.
    if (this.position > 0 && this.position === this.end) return 'whole';
    if (rangeStart > 0 && error.status === RANGE_NOT_SATISFIABLE) {
      if (this.end === undefined && rangeStart === this.#rangeEnd) return 'whole';
      // The file may have shrunk, or we may have all of it. A response with the whole file shows which.
      return this.#giveUpRanges();
    }
    await this.#waitToRetry(error, transfer.head, this.position > positionBefore);
    return 'more';
  }

  /** Checks that a response is of the same file. It gives `undefined` for a range that cannot be used. */
  #accept(head: Head, rangeStart: number): FileResponse | undefined {
    const response = new FileResponse(head);
    if (this.position === 0 && !this.#isVersionGiven) this.version = response.version();
    const version = this.version as FileVersion;
    const difference = response.differenceFrom(version);
    if (difference) throw changedError(difference);
    if (this.position > 0 && response.coding !== (this.#response?.coding ?? '')) {
      throw changedError(`its Content-Encoding is now ${response.coding || 'missing'}`);
    }
    const { start = Infinity, isPart } = response;
    if (isPart && (start > this.position || (start > 0 && head.isDecoded))) {
      if (rangeStart === 0) throw notResumable('the server sent a part of the file when it was asked for all of it');
      this.#giveUpRanges();
      return undefined;
    }
    if (isPart && head.isDecoded && (response.end as number) < (response.totalBytes ?? 0)) {
      throw notResumable('the server sent only a part of a file whose Content-Encoding the client undoes');
    }
    this.version = { ...version, totalBytes: version.totalBytes ?? response.totalBytes };
    this.#isDecodedByClient ||= head.isDecoded;
    this.#response = response;
    this.#policy.noteOpen();
    return response;
  }

  async *#newBytesOf(
    transfer: Transfer,
    response: FileResponse,
    rangeStart: number,
  ): AsyncGenerator<Uint8Array, TransferEnd> {
    const positionBefore = this.position;
    let offset = response.start as number;
    for (let bytes = await transfer.read(); bytes !== undefined; bytes = await transfer.read()) {
      offset += bytes.length;
      if (offset > this.#endOf(response, Infinity)) {
        if (positionBefore > 0) throw changedError('a response has more bytes than its headers or the first one said');
        // Across origins, a browser hides the Content-Encoding that it undoes, and shows the encoded length.
        this.#isDecodedByClient = true;
      }
      if (offset <= this.position) continue;
      const newBytes = bytes.subarray(bytes.length - (offset - this.position));
      this.position = offset;
      yield newBytes;
      if (this.#controller.signal.aborted) return 'more';
    }
    const isWholeRange = response.isPart && offset === response.end && !this.#isDecodedByClient;
    // A server may end a range sooner than we asked. If it does not give the file's length, only it can tell.
    if (isWholeRange && offset !== this.end) {
      this.#rangeEnd = offset;
      if (this.position > positionBefore) return this.#checkResumable(undefined);
      if (rangeStart > 0) return this.#giveUpRanges();
    } else if (offset >= Math.max(this.#endOf(response, 0), this.position)) {
      const isInDoubt = response.mayEndAtCut && this.end === undefined && this.position > positionBefore;
      if (!isInDoubt || !hasValidator(this.version) || this.#isDecodedByClient) return 'whole';
      // The server's answer to a request for the rest shows whether there is any.
      this.#rangeEnd = offset;
      return 'more';
    }
    throw new ChunkedInputError('TRUNCATED', `The response ended at byte ${offset}, before the file's end`);
  }

  /** The offset at which a response's bytes must end, or `otherwise` if that is not known. */
  #endOf(response: FileResponse, otherwise: number): number {
    return (this.#isDecodedByClient ? undefined : (response.end ?? this.end)) ?? otherwise;
  }

  #giveUpRanges(): 'more' {
    this.#hasRangeFailed = true;
    return 'more';
  }

  #checkResumable(cause: ChunkedInputError | undefined): 'more' {
    if (this.position === 0 || hasValidator(this.version)) return 'more';
    const reason = 'the server gave no strong ETag, and no Last-Modified that is a second before its Date';
    throw notResumable(cause ? `${reason}. ${cause.message}` : reason, cause);
  }

  async #waitToRetry(error: ChunkedInputError, head: Head | undefined, hadProgress: boolean): Promise<void> {
    const retryAfter = head?.headers.getFirst('Retry-After');
    const outcome = { error, hadResponse: head?.status !== undefined, hadProgress, retryAfter };
    // With an error, this throws unless it allows a retry.
    this.#policy.allowsRetry(outcome);
    this.#checkResumable(error);
    await this.#policy.wait(outcome, this.#controller.signal);
  }
}

function notResumable(reason: string, cause?: unknown): ChunkedInputError {
  return sourceError('NOT_RESUMABLE', `The download cannot be resumed, as ${reason}`, cause);
}
