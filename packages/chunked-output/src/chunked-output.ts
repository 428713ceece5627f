import { HeaderMap } from '@x/multivalued';
import type { Bytes } from './bytes.js';
import type { Member } from './flow/member.js';
import { foreignMemberOf, offerToOtherCopies } from './flow/protocol.js';
import { type Chunks, isChunks } from './flow/source.js';
import { Writer } from './flow/writer.js';
import { delimitedFormat } from './formats/delimited.js';
import type { Format } from './formats/format.js';
import { acceptsGzip, cleanHeaders, completeHeaders, isEncoded, requestHeaders, varyByEncoding } from './headers.js';
import { checkOptions, type DelimitedOptions, type Settings, type WriteOptions } from './options.js';
import { dropsContentEncoding } from './runtime.js';
import { type FastifyReply, type H3Event, type KoaContext, targetOf } from './sinks/frameworks.js';
import { findZlib, type Zlib } from './sinks/gzip-sink.js';
import type { NodeResponse } from './sinks/node-types.js';
import { sendToTarget } from './sinks/send-to.js';
import { WebStreamSink } from './sinks/web-stream.js';

/** What a function such as `writeEvents` is called with. */
export type WriteArguments<T, Options> =
  [chunks?: Chunks<T> | undefined, options?: Options | undefined] | [options: Options];

type FormatMaker<T> = (settings: Settings) => Format<T>;

/** The `Writer` of each output that this copy of the package has made. */
const writers = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * A response body that is written one chunk at a time, and sent as it is written. It can be sent once.
 *
 * Functions such as `writeEvents` return one. The constructor makes one that sends a delimiter after each chunk.
 *
 * @example
 * ```ts
 * import { ChunkedOutput } from '@x/chunked-output';
 *
 * const output = new ChunkedOutput<string>({ chunkDelimiter: ';' });
 * const response = output.toResponse();
 * await output.write('one');
 * await output.write('two');
 * output.close();
 * console.log(await response.text()); // one;two;
 * ```
 */
export class ChunkedOutput<T = unknown> {
  /** The response's headers, which may be changed until the output is sent. */
  readonly headers: HeaderMap;
  readonly #writer: Writer<T>;
  /** Whether the `acceptEncoding` option was given, even as `undefined`. */
  readonly #variesByEncoding: boolean;
  /** Set if the client takes gzip, and the runtime can make it. */
  readonly #zlib: Zlib | undefined;
  #isClosedByCaller = false;

  /** Sends `chunkDelimiter` after each chunk, as `ChunkedInput` expects. */
  constructor(chunks?: Chunks<T>, options?: DelimitedOptions);
  constructor(options: DelimitedOptions);
  constructor(first?: Chunks<T> | WriteOptions, second?: WriteOptions, makeFormat: FormatMaker<T> = delimitedFormat) {
    const [chunks, options] = splitArguments(first, second);
    // The options are checked first, so that the caller still has its source if they are wrong.
    const settings = checkOptions(options);
    const format = makeFormat(settings);
    this.headers = completeHeaders(settings.headers, format);
    this.#variesByEncoding = 'acceptEncoding' in settings;
    this.#zlib = !format.fixedHead && acceptsGzip(`${settings.acceptEncoding ?? ''}`) ? findZlib() : undefined;
    if (this.#variesByEncoding) varyByEncoding(this.headers);
    if (this.#zlib) this.headers.putSingle('Content-Encoding', 'gzip');
    this.#writer = new Writer(format, settings, chunks);
    writers.set(this, this.#writer);
    offerToOtherCopies(this, this.#writer);
  }

  /**
   * It is 200, unless the output comes from a `subscribe` that has no events to send. `sendTo` and `toResponse` send any
   * other status in place of the application's.
   */
  get status(): number {
    return this.#writer.format.fixedHead?.status ?? 200;
  }

  /**
   * Aborts when work for this output should stop: the client has gone or was dropped, the output has failed, or it was
   * closed before its source ended. It does not abort at a normal end.
   */
  get signal(): AbortSignal {
    return this.#writer.signal;
  }

  /**
   * Resolves when the source has given its first chunk or has ended, and at once if there is no source. If the output
   * fails or the client leaves before that, it rejects. `onError` is then not called and nothing has been sent, so you can
   * still answer with an error status.
   */
  ready(): Promise<void> {
    return this.#writer.ready();
  }

  /**
   * Queues a chunk. It resolves to true when there is room for another, and to false once the client has gone.
   * It throws for a chunk that the format cannot carry, and after `close()`.
   */
  write(chunk: T): Promise<boolean> {
    if (this.#isClosedByCaller) throw new TypeError('write() was called after close()');
    return this.#writer.write(chunk);
  }

  /** Ends the body after the chunks already written. It may be called again, and at any time. */
  close(): void {
    this.#isClosedByCaller = true;
    this.#writer.close();
  }

  /** Breaks the connection after the chunks already written, so that the client sees an error. */
  abort(reason: unknown = new DOMException('The output was aborted', 'AbortError')): void {
    this.#writer.fail(reason);
  }

  /** True once no chunk can be written, for whatever reason. */
  isClosed(): boolean {
    return !this.#writer.isOpen;
  }

  /** Returns the body that `headers` describes. Cancelling the stream counts as the client leaving. */
  toReadableStream(): ReadableStream<Bytes> {
    return this.#send(() => this.#openStream(this.#compressor));
  }

  /** For a server that answers with a `Response`. The headers in `init` replace the output's of the same names. */
  toResponse(init: ResponseInit = {}): Response {
    return this.#send(() => {
      const { status } = this;
      const compressor = dropsContentEncoding() ? undefined : this.#compressor;
      const { headers, body, isGzipped } = this.#openMessage(new HeaderMap(new Headers(init.headers)), compressor);
      // Without `encodeBody`, workerd would obey Content-Encoding and compress the body again.
      const fullInit = { ...init, ...(isGzipped && { encodeBody: 'manual' }), headers: headers.toHeaders() };
      if (status === 200) return new Response(body, fullInit);
      if (status === 204) void body.cancel();
      return new Response(status === 204 ? null : body, { ...fullInit, status, statusText: '' });
    });
  }

  /**
   * Makes the output the body of a request. It does not follow redirects, because Node's `fetch` would keep the whole
   * body in order to send it again. In a browser, use `FormData` instead.
   *
   * When a request fails, `fetch` may leave its body open, or go on reading it. So call `abort()` in a `finally` block.
   *
   * @example
   * ```ts
   * import { writeNdjson } from '@x/chunked-output';
   *
   * const output = writeNdjson([{ id: 1 }]);
   * const request = new Request('https://example.com/rows', { method: 'POST', ...output.toRequestInit() });
   * console.log(request.headers.get('Content-Type')); // application/x-ndjson
   * ```
   */
  toRequestInit(): { body: ReadableStream<Bytes>; headers: Record<string, string>; duplex: 'half'; redirect: 'error' } {
    return this.#send(() => {
      const { headers, body } = this.#openMessage(new HeaderMap(), this.#compressor);
      return { body, headers: requestHeaders(headers), duplex: 'half', redirect: 'error' };
    });
  }

  /**
   * Sends the headers and the body to a response of node:http, node:http2 or Express, to Fastify's `reply`, to Koa's
   * `ctx`, or to the `event` of h3 1 and Nuxt. The status and the headers that the application has set are kept, and
   * Fastify's `onSend` hooks run.
   *
   * The promise resolves when the server has the whole body, or the client has gone. It rejects with a failure that broke the
   * connection, and it is safe to ignore. A header that cannot be sent throws a `TypeError` at the call.
   */
  sendTo(response: NodeResponse | FastifyReply | KoaContext | H3Event): Promise<void> {
    const target = targetOf(response);
    // Off Node, and for a call within the same app, h3 has only an imitation of a response, which cannot stream.
    if (target.event && '__unenv__' in target.response) {
      return target.event.respondWith(this.toResponse({ status: target.response.statusCode ?? 200 }));
    }
    this.#send(() => sendToTarget(target, this.#writer, this.#uncompressedHeaders(), this.#compressor));
    const sent = this.#writer.ended.then((failure) => failure && Promise.reject(failure.reason));
    // If the caller ignores the promise, one failed response must not end the process as an unhandled rejection.
    sent.catch(() => {});
    return sent;
  }

  /** The caller can turn compression off, by changing the header that announces it. */
  get #compressor(): Zlib | undefined {
    return this.headers.getFirst('Content-Encoding') === 'gzip' ? this.#zlib : undefined;
  }

  #uncompressedHeaders(): HeaderMap {
    const headers = new HeaderMap(this.headers);
    if (this.#compressor) headers.delete('Content-Encoding');
    return headers;
  }

  #openMessage(
    replacements: HeaderMap,
    compressor: Zlib | undefined,
  ): { headers: HeaderMap; body: ReadableStream<Bytes>; isGzipped: boolean } {
    const headers = this.#uncompressedHeaders();
    headers.putAll(replacements);
    cleanHeaders(headers, this.#writer.format);
    if (this.#variesByEncoding) varyByEncoding(headers);
    const zlib = isEncoded(headers.getFirst('Content-Encoding')) ? undefined : compressor;
    if (zlib) headers.putSingle('Content-Encoding', 'gzip');
    return { headers, body: this.#openStream(zlib), isGzipped: !!zlib };
  }

  /** Runs one of the ways of sending. If that throws, nobody will read the body, so the source is stopped. */
  #send<Result>(send: () => Result): Result {
    if (this.#writer.isSent) throw new TypeError('An output can be sent only once');
    try {
      return send();
    } catch (error) {
      this.#writer.abort(error);
      throw error;
    }
  }

  #openStream(zlib: Zlib | undefined): ReadableStream<Bytes> {
    const sink = new WebStreamSink(this.#writer);
    this.#writer.attach(sink, zlib);
    return sink.stream as ReadableStream<Bytes>;
  }
}

/** Makes an output in another format. The constructor's third parameter is hidden from its public overloads. */
export function createOutput<T>(
  makeFormat: FormatMaker<T>,
  [first, second]: WriteArguments<T, WriteOptions>,
): ChunkedOutput<T> {
  return new (ChunkedOutput as new (...args: unknown[]) => ChunkedOutput<T>)(first, second, makeFormat);
}

/** Only for an output that this copy of the package has made. For a caller's output, use `memberOf`. */
export function writerOf<T>(output: ChunkedOutput<T>): Writer<T> {
  return writers.get(output) as Writer<T>;
}

/** Always gives the same object for the same output. */
export function memberOf<T>(output: ChunkedOutput<T>): Member<T> {
  const member = writers.has(output) ? writerOf(output) : foreignMemberOf<T>(output);
  if (member) return member;
  throw new TypeError(
    typeof output?.sendTo === 'function'
      ? 'The output comes from an incompatible version of @x/chunked-output; install one version for both'
      : 'Expected a ChunkedOutput',
  );
}

function splitArguments<T>(first?: Chunks<T> | WriteOptions, second?: WriteOptions): [Chunks<T>?, WriteOptions?] {
  if (first === undefined || isChunks(first)) return [first as Chunks<T> | undefined, second];
  // A promise or a `Response` must not be taken for options: the result would be a stream that stays silent for ever.
  const isOptions = second === undefined && Object.prototype.toString.call(first) === '[object Object]';
  if (isOptions) return [undefined, first];
  throw new TypeError('chunks must be an iterable or an async iterable, such as an array, a generator or a stream');
}
