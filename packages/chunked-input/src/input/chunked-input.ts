/// <reference lib="esnext.disposable" preserve="true" />
import { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import type { Checkpoint, FormatId } from '../checkpoints/checkpoint.js';
import { boundaryParser } from '../framing/boundary.js';
import { type ChunkParser, checkParser } from '../framing/chunk-parser.js';
import type { ChunkSource } from '../http/clients.js';
import { ChunkIterator, streamOf } from '../pump/chunk-iterator.js';
import { isWait, type Progress } from '../pump/chunk-provider.js';
import { forEachChunk } from '../pump/for-each-chunk.js';
import type { ReadQueue } from '../pump/read-queue.js';
import { type BatchOptions, batchesOf } from './batches.js';
import type { ChunkDecoder } from './chunk-decoder.js';
import { boundaryFraming, type Format } from './format.js';
import { type ReadOptions, toMediaType } from './options.js';
import { createPipeline, type IdentifyFormat, Pipeline } from './pipeline.js';

/** The pipeline of an input, or `undefined` for anything else. It is set inside the class, to reach a private field. */
export let pipelineOf: (input: unknown) => Pipeline | undefined;

/**
 * A body that is read one chunk at a time, as it arrives. It can be read once. Functions such as `readEvents` and
 * `readNdjson` return one; use the constructor for chunks that end at a boundary of your own.
 *
 * @example
 * ```ts
 * import { ChunkedInput } from '@x/chunked-input';
 *
 * const input = new ChunkedInput<string>('red|green|blue', { parser: ChunkedInput.createParser('|') });
 * console.log(await input.read()); // red
 * console.log((await input.toArray()).join()); // green,blue
 * ```
 */
export class ChunkedInput<T = unknown> implements AsyncIterable<T>, AsyncDisposable {
  readonly #pipeline: Pipeline;
  readonly #decoder: ChunkDecoder;
  readonly #queue: ReadQueue;

  static {
    pipelineOf = (input) => (#pipeline in Object(input) ? (input as ChunkedInput).#pipeline : undefined);
  }

  /** Chunks end at CRLF, or where `options.parser` says. Each is decoded according to the source's Content-Type. */
  constructor(source: ChunkSource | null, options?: ReadOptions<T>) {
    const fallback = typeof source === 'string' ? MediaType.TEXT_PLAIN : undefined;
    const format: Format = ({ contentType }) => boundaryFraming(contentType ?? fallback);
    this.#pipeline =
      source instanceof Pipeline ? source : createPipeline(source, options, format, () => ({ format: 'boundary' }));
    this.#decoder = this.#pipeline.decoder;
    this.#queue = this.#pipeline.queue;
  }

  /** A parser for chunks that end at a boundary. Empty chunks are skipped, and what follows the last is a chunk. */
  static createParser(boundary: string | Uint8Array): ChunkParser {
    return boundaryParser([boundary]);
  }

  /** As `createParser`, for several boundaries: the earliest wins, and then the longest. */
  static createMultiParser(...boundaries: string[]): ChunkParser {
    return boundaryParser(boundaries);
  }

  /** The source's headers, with those of the `headers` option. */
  get headers(): HeaderMap {
    return this.#decoder.headers;
  }

  /** In an event stream, the id that a reconnection should resume from; empty if there is none. */
  get lastEventId(): string {
    return this.#decoder.currentState().lastEventId ?? '';
  }

  /** In an event stream, how many milliseconds the server wants a client to wait before it reconnects. */
  get retry(): number | undefined {
    return this.#decoder.currentState().retry;
  }

  /** The metadata in the closing frame of gRPC-web or Connect, once that has been read. */
  get trailers(): HeaderMap | undefined {
    return this.#decoder.currentState().trailers;
  }

  /**
   * The place after the last chunk that was delivered, as plain JSON. Store it, and pass it as the `checkpoint` option
   * to go on from there. It is `null` at the start, and always for `followEvents` and `streamParts`.
   */
  get checkpoint(): Checkpoint | null {
    return this.#pipeline.checkpoint();
  }

  /** How much of the source has arrived. For `followEvents`, it is that of the current connection. */
  get progress(): Progress {
    return this.#pipeline.provider.progress;
  }

  /**
   * The next chunk. It gives `undefined` once, at the end or when `close()` interrupts it, and after that rejects
   * with `CLOSED`. Calls may overlap, and resolve in order.
   */
  read(): Promise<T | undefined> {
    const chunk = this.#queue.take();
    return (isWait(chunk) ? this.#queue.wait(false) : Promise.resolve(chunk)) as Promise<T | undefined>;
  }

  /** Gives the chunks to a `for await` loop. Leaving the loop early closes the input. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new ChunkIterator<T>(this.#queue);
  }

  /** Calls back with each chunk. This is the fastest way to read: it awaits only a callback that returns a promise. */
  forEach(callback: (chunk: T) => unknown): Promise<void> {
    if (typeof callback !== 'function') return Promise.reject(new TypeError('forEach needs a function'));
    return forEachChunk(this.#queue, callback as (chunk: unknown) => unknown);
  }

  /**
   * Every remaining chunk. On an error it rejects, so use a loop to keep the chunks before an error. If `close()` is
   * called while it waits, it gives the chunks so far. On an input that is already closed, it rejects with `CLOSED`.
   */
  async toArray(): Promise<T[]> {
    const chunks: T[] = [];
    await this.forEach((chunk) => void chunks.push(chunk));
    return chunks;
  }

  /**
   * Gives the chunks in arrays of `size`. One is shorter at the end, before an error, or `maxWaitMs` after its first
   * chunk. `checkpoint` does not pass a batch that is still filling. Leaving the loop early closes the input.
   *
   * @example
   * ```ts
   * import { readNdjson } from '@x/chunked-input';
   *
   * const sizes: number[] = [];
   * for await (const batch of readNdjson('1\n2\n3\n').batches(2)) sizes.push(batch.length);
   * console.log(sizes); // [ 2, 1 ]
   * ```
   */
  batches(size: number, options: BatchOptions = {}): AsyncIterableIterator<T[]> {
    return batchesOf(this.#pipeline, size, options);
  }

  /** The chunks as a stream that reads nothing ahead. Cancelling it closes the input. */
  toReadableStream(): ReadableStream<T> {
    return streamOf(new ChunkIterator<T>(this.#queue));
  }

  /** Cancels the source. It may be called again, and at any time. */
  close(): void {
    this.#queue.close();
  }

  /** True after `close()`, an abort, an error, or a read that met the end. */
  isClosed(): boolean {
    return this.#queue.isClosed;
  }

  /** Closes the input at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  /** The parser that finds the next chunk. */
  getParser(): ChunkParser {
    return this.#decoder.parser;
  }

  /** Replaces the parser. The new one starts at the first byte after the last chunk and its delimiter. */
  setParser(parser: ChunkParser): void {
    this.#decoder.parser = checkParser(parser);
    this.#queue.rescan();
  }

  /** The media type as which chunks are decoded, unless they have one of their own. */
  getChunkType(): MediaType {
    return this.#decoder.chunkType;
  }

  /** Sets the media type as which chunks are decoded, from the very next chunk on. */
  setChunkType(mediaType: string | MediaType): void {
    this.#decoder.chunkType = toMediaType(mediaType, 'The chunk type');
  }

  /** Vue does not wrap an object with its own tag in a proxy, through which private fields would not work. */
  get [Symbol.toStringTag](): string {
    return 'ChunkedInput';
  }
}

/** Wraps a pipeline in an input. The constructor accepts one, but its public type does not say so. */
export function inputOf<T>(pipeline: Pipeline): ChunkedInput<T> {
  return new ChunkedInput<T>(pipeline as unknown as ChunkSource);
}

/** Makes the input that reads a source in a format. Each `read…` function ends in this. Stored checkpoints hold `id`. */
export function readAs<T>(
  source: ChunkSource | null,
  options: ReadOptions<unknown, never> | undefined,
  format: Format,
  id: FormatId | IdentifyFormat,
): ChunkedInput<T> {
  return inputOf(createPipeline(source, options, format, typeof id === 'function' ? id : () => id));
}
