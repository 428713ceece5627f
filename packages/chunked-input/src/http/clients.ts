import type { HeaderSource } from '@x/multivalued';
import { alreadyRead } from '../pump/byte-source.js';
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
 * Anything that can be read as chunks. Node's `IncomingMessage` and other `Readable`s are async iterables. The
 * functions also take `null` in their types, as `response.body` has it in its own; to pass it is a `TypeError`.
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

/** A source, taken apart. */
export interface Message extends RawHead {
  readonly body: unknown;
  /** What holds the socket, if destroying the body may not reach it. */
  readonly request?: Partial<NodeStream> | undefined;
  /** For a stream that is handed over before its response has begun: settles once it has, or never will. */
  readonly arrival?: Promise<Message>;
}

/** The fields by which the clients are told apart. */
interface AnySource extends Partial<Pick<Blob, 'type' | 'arrayBuffer'>> {
  readonly status?: number;
  readonly statusCode?: number | null;
  readonly headers?: Record<string, unknown>;
  readonly rawHeaders?: readonly string[];
  readonly body?: unknown;
  readonly bodyUsed?: boolean;
  /** undici's body. */
  readonly dump?: unknown;
  /** axios. */
  readonly data?: unknown;
  readonly config?: { readonly responseType?: string };
  /** axios and got. */
  readonly request?: Partial<NodeStream>;
  /** got. */
  readonly response?: AnySource;
  readonly rawBody?: unknown;
  readonly retryCount?: number;
  readonly write?: unknown;
  /** node:http2. */
  readonly respond?: unknown;
}

export function messageIn(chunkSource: ChunkSource | null): Message {
  const source = (chunkSource ?? {}) as AnySource;
  if (isNodeStream(source)) return nodeMessage(source);
  if (source.bodyUsed) throw alreadyRead();
  const { status, statusCode, body, config, request } = source;
  const headers = source.headers as HeaderSource | undefined;
  if (typeof source.headers?.get === 'function' && (body !== undefined || source.arrayBuffer)) {
    // `fetch` has decompressed a response already; nobody has done so for a request.
    const isRequest = status === undefined;
    return { status, headers, isRequest, isEncoded: isRequest, body: body === undefined ? source : (body ?? '') };
  }
  if (headers && statusCode && body) {
    // Bun puts a `request` of its own in place of undici's. It decompresses, and its body has no `body`.
    return { status: statusCode, headers, isEncoded: !(body as AnySource).dump || 'body' in (body as AnySource), body };
  }
  // On Node, axios drops the header of a coding that it undoes. Its other adapters undo all, and keep the header.
  if (headers && status && 'data' in source) {
    if (config && (config.responseType ?? 'json') === 'json') throw new TypeError('axios needs responseType: "stream"');
    const data = source.data ?? '';
    return { status, headers, isEncoded: isNodeStream(data), body: data, request };
  }
  return { headers: source.type && source.arrayBuffer ? ['Content-Type', source.type] : undefined, body: chunkSource };
}

function nodeMessage(stream: AnySource & NodeStream): Message {
  const isGot = stream.retryCount !== undefined;
  const message = (isGot && stream.response) || stream;
  // got reports a failure of its response on its own stream, and crashes the process if nobody listens there.
  if (message.rawHeaders) return { ...incomingHead(message), body: (isGot && stream.request) || stream };
  const isHttp2 = isHttp2Stream(stream);
  if (isHttp2 && stream.respond) return { isRequest: true, isEncoded: true, body: stream };
  if (!isHttp2 && !isGot) return { body: stream };

  const arrival = new Promise<Message>((resolve, reject) => {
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
    // An HTTP/2 stream keeps no trace of a response that it has already announced. But it may also be readable just
    // before it announces one, as when there is no body; on Deno, by more than a microtask.
    new Promise<void>((stir) => {
      for (const event of ['readable', 'end', 'close']) stream.on(event, stir);
      if (stream.destroyed) stir();
    }).then(() => setTimeout(resolve, 0, { isEncoded: true, body: stream }));
  });
  return { body: stream, arrival };
}

function incomingHead({ statusCode, rawHeaders = [], retryCount, write }: AnySource): RawHead {
  return {
    status: statusCode ?? undefined,
    headers: rawHeaders.filter((_, i) => rawHeaders[i - (i % 2)]?.[0] !== ':'),
    isRequest: !statusCode,
    // When got undoes a coding, it keeps the header, and its response is the writable end of the decompressor.
    isEncoded: retryCount === undefined || !write,
  };
}
