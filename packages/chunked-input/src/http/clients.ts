import type { HeaderSource } from '@x/multivalued';
import { alreadyRead } from '../pump/byte-source.js';
import type { DownloadBody } from './download-body.js';
import { type RawHead, splitPseudoHeaders } from './head.js';
import { isHttp2Stream } from './http2-ending.js';
import { isNodeStream, type NodeStream } from './node-stream.js';

type Piece = string | ArrayBufferLike | ArrayBufferView;

/** The whole response of undici's `request`, of axios, or of a `fetch` that has no streams. */
type ClientResponse = { readonly headers: object } & (
  | { readonly statusCode: number; readonly body: AsyncIterable<Piece> }
  | { readonly status: number; readonly data: unknown }
  | { readonly status: number; arrayBuffer(): Promise<ArrayBuffer> }
);

/**
 * Anything that a reader can take: a response, a request, a stream, an iterable of bytes or strings, or one whole body.
 * Node's `IncomingMessage` and other `Readable`s are async iterables.
 *
 * The readers' types also allow `null`, so that `response.body` compiles. Passing `null` throws a `TypeError`.
 */
export type ChunkSource =
  | Response
  | Request
  | ClientResponse
  | Blob
  | { getReader(): unknown }
  | AsyncIterable<Piece>
  | Iterable<Piece>
  | Piece;

/** The status, headers and body of a source, whichever client or server made it. */
export interface Message extends RawHead {
  readonly body: unknown;
  /** The client's request, which owns the socket. Destroying only the body may leave that open. */
  readonly request?: Partial<NodeStream> | undefined;
  /** For a request: whether its client has closed the connection. */
  readonly hasSenderLeft?: () => boolean;
  /** Set if the stream's response has not begun yet. It settles when the response begins or the stream fails. */
  readonly lateResponse?: Promise<Message>;
  /** Set in place of `body` for a `resumableDownload`, whose head also comes late. */
  readonly download?: DownloadBody;
}

/** The fields by which the clients are told apart. */
interface AnySource extends Partial<Pick<Blob, 'type' | 'arrayBuffer'>> {
  readonly status?: number;
  readonly statusCode?: number | null;
  readonly headers?: Record<string, unknown>;
  readonly method?: string;
  readonly rawHeaders?: readonly string[];
  readonly body?: unknown;
  readonly bodyUsed?: boolean;
  /** A request's connection. */
  readonly signal?: Pick<AbortSignal, 'aborted'>;
  readonly socket?: Partial<NodeStream> | null;
  /** undici's body. */
  readonly dump?: unknown;
  /** axios. */
  readonly data?: unknown;
  readonly config?: { readonly responseType?: string };
  /** axios and got. */
  readonly request?: Partial<NodeStream> & { readonly res?: AnySource };
  /** got. */
  readonly response?: AnySource;
  readonly rawBody?: unknown;
  readonly retryCount?: number;
  readonly write?: unknown;
  /** node:http2. */
  readonly respond?: unknown;
}

/** Recognises a source by its fields, since no client's classes can be imported here. */
export function messageIn(chunkSource: ChunkSource | null): Message {
  const source = (chunkSource ?? {}) as AnySource;
  if (isNodeStream(source)) return nodeMessage(source);
  if (source.bodyUsed) throw alreadyRead();
  const { status, statusCode, body, config, request } = source;
  const headers = source.headers as HeaderSource | undefined;
  if (typeof source.headers?.get === 'function' && (body !== undefined || source.arrayBuffer)) {
    // `fetch` has decompressed a response already; nobody has done so for a request.
    const isRequest = status === undefined;
    const hasSenderLeft = (): boolean => Boolean(source.signal?.aborted);
    const content = body === undefined ? source : (body ?? '');
    return { status, headers, isRequest, isEncoded: isRequest, body: content, hasSenderLeft };
  }
  if (headers && statusCode && body) {
    // Bun puts a `request` of its own in place of undici's. It decompresses, and its body has no `body`.
    return { status: statusCode, headers, isEncoded: !(body as AnySource).dump || 'body' in (body as AnySource), body };
  }
  // On Node, axios drops the header of a coding that it undoes. Its other adapters undo all, and keep the header.
  if (headers && status && 'data' in source) {
    if (config && (config.responseType ?? 'json') === 'json') throw new TypeError('axios needs responseType: "stream"');
    const data = source.data ?? '';
    const hadCoding = request?.res?.rawHeaders?.some((name, i) => i % 2 === 0 && /^content-encoding$/i.test(name));
    const hidesCoding = hadCoding && !source.headers?.['content-encoding'];
    return { status, headers, isEncoded: isNodeStream(data), hidesCoding, body: data, request };
  }
  return { headers: source.type && source.arrayBuffer ? ['Content-Type', source.type] : undefined, body: chunkSource };
}

function nodeMessage(stream: AnySource & NodeStream): Message {
  const isGot = stream.retryCount !== undefined;
  const message = (isGot && stream.response) || stream;
  // got reports a failure of its response on its own stream, and crashes the process if nobody listens there.
  if (message.rawHeaders || (message.headers && message.method)) {
    const hasSenderLeft = (): boolean => !message.statusCode && Boolean((stream.stream ?? stream.socket)?.destroyed);
    return { ...incomingHead(message), body: (isGot && stream.request) || stream, hasSenderLeft };
  }
  const isHttp2 = isHttp2Stream(stream);
  if (isHttp2 && stream.respond) {
    return { isRequest: true, isEncoded: true, body: stream, hasSenderLeft: () => Boolean(stream.destroyed) };
  }
  if (!isHttp2 && !isGot) return { headers: stream.headers as HeaderSource | undefined, body: stream };

  const lateResponse = new Promise<Message>((resolve, reject) => {
    stream.on('response', (response: AnySource) => {
      const head = isHttp2 ? splitPseudoHeaders(response as HeaderSource) : incomingHead(response);
      resolve({ isEncoded: true, ...head, body: stream });
    });
    stream.on('error', (cause: AnySource) => {
      const { response = {} } = cause;
      // got reports a status as an error. Any other failure comes after the bytes that are waiting, if there are any.
      if ((response.statusCode ?? 0) >= 300)
        resolve({ ...incomingHead(response), body: response.rawBody ?? '', cause });
      else if (!stream.readableLength) reject(cause);
    });
    // If an HTTP/2 stream emitted 'response' before we listened, it never will again, so other activity also ends the
    // wait. That activity can come just before 'response' too (on Deno by more than a microtask), hence the timer.
    new Promise<void>((onActivity) => {
      for (const event of ['readable', 'end', 'close']) stream.on(event, onActivity);
      if (stream.destroyed) onActivity();
    }).then(() => setTimeout(resolve, 0, { isEncoded: true, body: stream }));
  });
  return { body: stream, lateResponse };
}

function incomingHead({ statusCode, headers, rawHeaders, retryCount, write }: AnySource): RawHead {
  return {
    status: statusCode ?? undefined,
    // serverless-http and other adapters fill in only `headers`.
    headers: rawHeaders?.length
      ? rawHeaders.filter((_, i) => rawHeaders[i - (i % 2)]?.[0] !== ':')
      : (headers as HeaderSource | undefined),
    isRequest: !statusCode,
    // When got undoes a coding, it keeps the header, and its response is the writable end of the decompressor.
    isEncoded: retryCount === undefined || !write,
  };
}
