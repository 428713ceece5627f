import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { ByteWindow } from '../bytes/byte-window.js';
import { decodeLeniently } from '../bytes/charsets.js';
import { ChunkedInputError, type ChunkedInputErrorCode, type ErrorDetails } from '../error.js';
import type { ChunkSpan, PendingBytes } from './chunk-parser.js';
import type { Run } from './run.js';

const EXCERPT_BYTES = 80;

/** What parsers learn of a stream beside its chunks. It outlives a parser, and a connection. */
export interface StreamState {
  /** The number of the chunk in the making. */
  index: number;
  /** The line on which it starts, or 0 if the parser counts none. */
  line: number;
  /** The number of the next line to be scanned. It is NaN for a parser that began in mid-stream and cannot know. */
  nextLine: number;
  /** The charset of the body as a whole. */
  charset: string;
  /** Set by a format that has a closing mark of its own, and need not wait for the source. */
  complete: boolean;
  lastEventId: string;
  /** What `lastEventId` was before the event in the making. */
  priorEventId: string;
  retry: number | undefined;
  trailers: HeaderMap | undefined;
  /** Whether a built-in reader takes the chunks, as text in UTF-8. */
  readonly takesRuns: () => boolean;
}

/** A chunk's place in the pending bytes, and what its format knows of it. */
export class Span implements ChunkSpan {
  start: number;
  end: number;
  next: number;
  /** The input ended here. A chunk that is `maybe` cut is whole if its reader takes it. */
  cut: 'maybe' | 'surely' | undefined;
  /** Why the chunk is `MALFORMED`, though its end is known. */
  flaw: string | undefined;
  /** The content, where it is not simply the span's bytes. */
  content: string | Uint8Array | undefined;
  /** The event, part or frame that is delivered, once its `data` is filled in. */
  envelope: { data: unknown; readonly mediaType?: MediaType; readonly headers?: HeaderMap } | undefined;

  constructor(start: number, end: number, next: number) {
    this.start = start;
    this.end = end;
    this.next = next;
  }
}

export type Scanner = () => Span | Run | undefined;

/** A parser of ours, which uses more of the pending bytes than the public interface shows. */
export interface FormatParser {
  open(pending: Pending): Scanner;
  readonly textual?: boolean;
}

/** The window as parsers see it: with the size limit, and with errors that know their place. */
export class Pending extends ByteWindow implements PendingBytes {
  readonly maxChunkBytes: number;
  readonly state: StreamState;

  constructor(maxChunkBytes: number, state: StreamState) {
    super();
    this.maxChunkBytes = maxChunkBytes;
    this.state = state;
  }

  chunk(start: number, end: number, next: number = end): Span {
    if (start >= 0 && start <= end && end <= next && next > 0 && next <= this.length) return new Span(start, end, next);
    throw new RangeError('a chunk must consume one or more of the pending bytes');
  }

  /** All that is left at the end of the input, as a chunk. */
  tail(cut: Span['cut']): Span {
    const span = this.chunk(0, this.length);
    span.cut = cut;
    return span;
  }

  expect(size: number): void {
    if (size > this.maxChunkBytes) throw this.#tooLarge(0);
  }

  /** As `expect`, for a size that has arrived, so that the error can quote its start. */
  limit(size: number): void {
    if (size > this.maxChunkBytes) throw this.#tooLarge(this.maxChunkBytes);
  }

  /** An error that quotes the bytes from `start` to `end`. For any split to give the same error, so must `end`. */
  error(
    code: ChunkedInputErrorCode,
    reason: string,
    start: number = 0,
    end: number = this.length,
    details?: ErrorDetails,
  ): ChunkedInputError {
    const { index, line, charset } = this.state;
    const excerpt = decodeLeniently(this.subarray(start, Math.min(end, start + EXCERPT_BYTES)), charset, true);
    const offset = this.offset + start;
    return new ChunkedInputError(code, reason, { index, offset, ...(line > 0 && { line }), excerpt, ...details });
  }

  #tooLarge(quoted: number): ChunkedInputError {
    return this.error('TOO_LARGE', `A chunk is longer than maxChunkBytes, which is ${this.maxChunkBytes}`, 0, quoted);
  }
}
