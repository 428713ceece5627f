/// <reference lib="esnext.disposable" preserve="true" />
import { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { supplyFrom } from './flow/body-supply.js';
import { ChunkIterator } from './flow/chunk-iterator.js';
import { Decoder, type Framing } from './flow/decoder.js';
import { ReadQueue } from './flow/read-queue.js';
import { isWait, type Supply } from './flow/supply.js';
import { checkOptions, type ReadOptions, type Settings, toMediaType } from './options.js';
import { boundaryParser } from './parsers/boundary.js';
import { type ChunkParser, checkParser } from './parsers/chunk-parser.js';
import type { FormatParser } from './parsers/pending.js';
import { type ChunkSource, connect, type Head } from './sources/connection.js';

/** Chooses the framing for a body. */
export type Format = (head: Head) => Framing;

/** The working parts of an input, for the functions of this package that put them together themselves. */
export class Assembly {
  readonly decoder: Decoder;
  readonly queue: ReadQueue;

  constructor(decoder: Decoder, supply: Supply, { signal }: Settings) {
    this.decoder = decoder;
    this.queue = new ReadQueue(supply, signal, () => decoder.finish());
  }

  toInput<T>(): ChunkedInput<T> {
    return new ChunkedInput<T>(this as unknown as ChunkSource);
  }
}

export function assemble(
  source: ChunkSource,
  options: ReadOptions<unknown, never> | undefined,
  format: Format,
): Assembly {
  // Wrong options must throw before the source is locked.
  const settings = checkOptions(options);
  const connection = connect(source, settings);
  const decoder = new Decoder(format(connection), settings, connection.headers);
  return new Assembly(decoder, supplyFrom(connection, decoder, settings.idleTimeoutMs), settings);
}

/** Chunks end at CRLF, and have the media type of the body. */
export function boundaryFraming(contentType: MediaType = MediaType.APPLICATION_OCTET_STREAM): Framing {
  return { parser: boundaryParser(['\r\n']), chunkType: contentType, charset: contentType.charset };
}

/** A body that is read one chunk at a time, as it arrives. It can be read once. */
export class ChunkedInput<T = unknown> implements AsyncIterable<T>, AsyncDisposable {
  readonly #decoder: Decoder;
  readonly #queue: ReadQueue;

  /** Reads chunks that end at CRLF, or where `options.parser` says, each by the source's Content-Type. */
  constructor(source: ChunkSource, options?: ReadOptions<T>) {
    const fallback = typeof source === 'string' ? MediaType.TEXT_PLAIN : undefined;
    const { decoder, queue } =
      source instanceof Assembly
        ? source
        : assemble(source, options, ({ contentType }) => boundaryFraming(contentType ?? fallback));
    this.#decoder = decoder;
    this.#queue = queue;
  }

  /** A parser for chunks that end at a boundary. Empty chunks are skipped, and what follows the last is a chunk. */
  static createParser(boundary: string | Uint8Array): ChunkParser {
    return boundaryParser([boundary]) as ChunkParser;
  }

  /** As `createParser`, for several boundaries: the earliest wins, and then the longest. */
  static createMultiParser(...boundaries: string[]): ChunkParser {
    return boundaryParser(boundaries) as ChunkParser;
  }

  /** The source's headers, with those of the `headers` option. */
  get headers(): HeaderMap {
    return this.#decoder.headers;
  }

  /** In an event stream, the id that a reconnection should resume from; empty if there is none. */
  get lastEventId(): string {
    const { framer, settling } = this.#decoder;
    // To resume after an event that is still with an async reader or schema would lose it.
    return settling ? framer.state.priorEventId : framer.state.lastEventId;
  }

  /** In an event stream, how many milliseconds the server wants a client to wait before it reconnects. */
  get retry(): number | undefined {
    return this.#decoder.framer.state.retry;
  }

  /** The metadata in the closing frame of gRPC-web or Connect, once that has been read. */
  get trailers(): HeaderMap | undefined {
    return this.#decoder.framer.state.trailers;
  }

  /**
   * The next chunk. It gives `undefined` once, at the end or when `close()` interrupts it, and after that rejects
   * with `CLOSED`. Calls may overlap, and resolve in order.
   */
  read(): Promise<T | undefined> {
    const chunk = this.#queue.take();
    return (isWait(chunk) ? this.#queue.wait(false) : Promise.resolve(chunk)) as Promise<T | undefined>;
  }

  /** Leaving the loop early closes the input. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return new ChunkIterator<T>(this.#queue);
  }

  /** Calls back with each chunk. This is the fastest way to read: it awaits only a callback that returns a promise. */
  async forEach(callback: (chunk: T) => unknown): Promise<void> {
    if (typeof callback !== 'function') throw new TypeError('forEach needs a function');
    const queue = this.#queue;
    const iterator = new ChunkIterator<T>(queue);
    try {
      for (;;) {
        let chunk = queue.take();
        if (isWait(chunk)) {
          const next = await iterator.wait();
          if (next.done) return;
          chunk = next.value;
        }
        const result = callback(chunk as T) as PromiseLike<unknown> | undefined;
        if (typeof result?.then === 'function') await result;
      }
    } finally {
      queue.close();
    }
  }

  /** Every remaining chunk. On a fault it rejects; to keep the chunks before a fault, use a loop. */
  async toArray(): Promise<T[]> {
    const chunks: T[] = [];
    await this.forEach((chunk) => void chunks.push(chunk));
    return chunks;
  }

  /** The chunks as a stream that reads nothing ahead. Cancelling it closes the input. */
  toReadableStream(): ReadableStream<T> {
    const iterator = new ChunkIterator<T>(this.#queue);
    let isCancelled = false;
    const pull = async (controller: ReadableStreamDefaultController<T>): Promise<void> => {
      const next = await iterator.next();
      if (isCancelled) return;
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    };
    const cancel = (): void => {
      isCancelled = true;
      this.close();
    };
    return new ReadableStream<T>({ pull, cancel }, { highWaterMark: 0 });
  }

  /** Cancels the source. It may be called again, and at any time. */
  close(): void {
    this.#queue.close();
  }

  /** True after `close()`, an abort, an error, or a read that met the end. */
  isClosed(): boolean {
    return this.#queue.isClosed;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.close();
  }

  getParser(): ChunkParser {
    return this.#decoder.framer.parser as ChunkParser;
  }

  /** The parser starts at the first byte after the last chunk and its delimiter. */
  setParser(parser: ChunkParser): void {
    this.#decoder.setParser(checkParser(parser) as FormatParser);
    this.#queue.rouse();
  }

  getChunkType(): MediaType {
    return this.#decoder.chunkType;
  }

  /** Chooses the reader from the very next chunk on. */
  setChunkType(mediaType: string | MediaType): void {
    this.#decoder.chunkType = toMediaType(mediaType, 'The chunk type');
  }

  /** Also keeps Vue from wrapping an input in a proxy, as it leaves the built-in streams alone. */
  get [Symbol.toStringTag](): string {
    return 'ChunkedInput';
  }
}
