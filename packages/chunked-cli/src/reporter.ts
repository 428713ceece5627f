import type { Writable } from 'node:stream';
import { ChunkedInputError } from '@x/chunked-input';
import { adviseFlags } from './advice.js';
import { shortenTlsError } from './http/tls.js';
import { asSafeLine } from './json-line.js';

const PROGRESS_INTERVAL_MS = 200;
const LOG_INTERVAL_MS = 1000;
const ERASE_LINE = '\r\x1b[K';

interface Progress {
  /** Of all the inputs so far. The bytes are those of the current one. */
  readonly chunks: number;
  readonly bytes?: number;
  readonly totalBytes?: number | undefined;
}

/** Writes to standard error: one line for each error, and a progress line below them if that is on. */
export class Reporter {
  readonly #stream: Writable & { readonly isTTY?: boolean };
  #timer: NodeJS.Timeout | undefined;
  #isProgressShown = false;

  constructor(stream: Writable) {
    this.#stream = stream;
    // If standard error fails, there is nowhere to report that.
    stream.on('error', () => {});
  }

  /** On a terminal, one line is redrawn. Anywhere else, such as in a log, a new line is written, and less often. */
  startProgress(progress: () => Progress): void {
    const start = performance.now();
    const { isTTY = false } = this.#stream;
    const show = (): void => {
      const seconds = Math.floor((performance.now() - start) / 1000);
      const line = describeProgress(progress(), seconds);
      this.#stream.write(isTTY ? ERASE_LINE + line : `${line}\n`);
      this.#isProgressShown = isTTY;
    };
    this.#timer = setInterval(show, isTTY ? PROGRESS_INTERVAL_MS : LOG_INTERVAL_MS);
  }

  stopProgress(): void {
    clearInterval(this.#timer);
    this.eraseProgress();
  }

  report(error: unknown, prefix: string = ''): void {
    this.say(prefix + describe(error).replace(/\s*\n\s*/g, ' '));
  }

  say(message: string): void {
    this.eraseProgress();
    this.#stream.write(asSafeLine(`chunkcat: ${message}`));
  }

  /** Prints a line of JSON. It returns a promise if the caller should wait before it prints more. */
  printJson(json: string): Promise<void> | undefined {
    this.eraseProgress();
    const written = new Promise<void>((resolve) => this.#stream.write(asSafeLine(json), () => resolve()));
    return this.#stream.writableNeedDrain ? written : undefined;
  }

  eraseProgress(): void {
    if (this.#isProgressShown) this.#stream.write(ERASE_LINE);
    this.#isProgressShown = false;
  }
}

function describeProgress({ chunks, bytes = 0, totalBytes }: Progress, seconds: number): string {
  // A file may grow while it is read.
  const share =
    totalBytes && bytes <= totalBytes && ` of ${size(totalBytes)} (${Math.floor((100 * bytes) / totalBytes)}%)`;
  return `${chunks.toLocaleString('en')} ${chunks === 1 ? 'chunk' : 'chunks'} in ${seconds} s, ${size(bytes)}${share || ''}`;
}

function size(bytes: number): string {
  let value = bytes;
  for (const unit of ['B', 'kB', 'MB', 'GB']) {
    if (value < 999.95) return `${unit === 'B' ? value : value.toFixed(1)} ${unit}`;
    value /= 1000;
  }
  return `${value.toFixed(1)} TB`;
}

function describe(error: unknown): string {
  // When all of a host's addresses fail, Node throws an AggregateError with an empty message.
  if (error instanceof AggregateError) return error.errors.map(describe).join('; ');
  // The reader of the format takes any failure of the reader of the bytes, such as a time-out, for one of its source.
  if (error instanceof ChunkedInputError && error.code === 'SOURCE' && error.cause instanceof ChunkedInputError) {
    return describe(error.cause);
  }
  const message = error instanceof Error ? error.message : String(error);
  const advised = shortenTlsError(adviseFlags(message));
  return error instanceof ChunkedInputError ? `${error.code}: ${advised}` : advised;
}
