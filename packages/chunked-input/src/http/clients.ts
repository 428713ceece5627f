import type { HeaderSource } from '@x/multivalued';
import { alreadyRead } from '../pump/byte-source.js';
import { type RawHead, splitPseudoHeaders } from './head.js';
import { isNodeStream, type NodeStream } from './node-stream.js';

type Piece = string | ArrayBufferLike | ArrayBufferView;

/** The whole response of undici's `request`, of axios, or of a `fetch` that has no streams. */
type ClientResponse = { readonly headers: object } & (
  | { readonly statusCode: number; readonly body: AsyncIterable<Piece> }
  | { readonly status: number; readonly data: unknown }
  | { readonly status: number; arrayBuffer(): Promise<ArrayBuffer> }
);

/**
 * Anything that can be read as chunks. Node's `IncomingMessage` and other `Readable`s are async iterables. `null` is
 * here because `response.body` has it in its type; it is a `TypeError`.
 */
export type ChunkSource =
  | Response
  | Request
  | ClientResponse
  | Blob
  | { getReader(): unknown }
  | AsyncIterable<Piece>
  | Iterable<Piece>
  | Piece
  | null;

/** A source, taken apart. */
export interface Message extends RawHead {
  readonly body: unknown;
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
  readonly data?: unknown;
  /** got. */
  readonly response?: AnySource;
  readonly request?: unknown;
  readonly rawBody?: unknown;
  readonly retryCount?: number;
  /** node:http2. */
  readonly rstCode?: number;
  readonly respond?: unknown;
}

export function messageIn(chunkSource: ChunkSource): Message {
  const source = (chunkSource ?? {}) as AnySource;
  if (source.bodyUsed) throw alreadyRead();
  if (isNodeStream(source)) return nodeMessage(source);
  const { status, statusCode, body } = source;
  const headers = source.headers as HeaderSource | undefined;
  if (typeof source.headers?.get === 'function' && (body !== undefined || source.arrayBuffer)) {
    // `fetch` has decompressed a response already; nobody has done so for a request.
    const isRequest = status === undefined;
    return { status, headers, isRequest, isEncoded: isRequest, body: body === undefined ? source : (body ?? '') };
  }
  if (headers && statusCode && body) return { status: statusCode, headers, isEncoded: true, body };
  // On Node, axios drops the header of a coding that it undoes. Its other adapters undo all, and keep the header.
  if (headers && status && 'data' in source) {
    const data = source.data ?? '';
    return { status, headers, isEncoded: isNodeStream(data), body: data };
  }
  return { headers: source.type && source.arrayBuffer ? ['Content-Type', source.type] : undefined, body: chunkSource };
}

/** The reply that ky, axios, got and most SDKs put in the error that they throw for a status. */
export function refusalIn(error: unknown): Message | undefined {
  const reply: AnySource = Object(error).response ?? Object(error);
  const status = reply.status ?? reply.statusCode ?? 0;
  if (!(status >= 300)) return undefined;
  const content = reply.rawBody ?? reply.data ?? reply.body ?? '';
  const body = Object.getPrototypeOf(content) === Object.prototype ? JSON.stringify(content) : content;
  return {
    status,
    headers: reply.headers as HeaderSource | undefined,

    body,
    cause: error,
  };
}

function nodeMessage(stream: AnySource & NodeStream): Message {
  const isGot = stream.retryCount !== undefined;
  const message = (isGot && stream.response) || stream;
  // got reports a failure of its response on its own stream, and crashes the process if nobody listens there.
  if (message.rawHeaders) return { ...incomingHead(message), body: (isGot && stream.request) || stream };
  const isHttp2 = stream.rstCode !== undefined;
  if (isHttp2 && stream.respond) return { isRequest: true, isEncoded: true, body: stream };
  if (!isHttp2 && !isGot) return { body: stream };

  const arrival = new Promise<Message>((resolve, reject) => {
    const withoutHead = (): void => resolve({ isEncoded: true, body: stream });
    stream.on('response', (response: AnySource) => {
      const head = isHttp2 ? splitPseudoHeaders(response as HeaderSource) : incomingHead(response);
      resolve({ isEncoded: true, ...head, body: stream });
    });
    stream.on('error', (error: { code?: string }) => {
      const refusal = error.code === 'ERR_NON_2XX_3XX_RESPONSE' && refusalIn(error);
      if (refusal) resolve(refusal);
      else reject(error);
    });
    // An HTTP/2 stream keeps no trace of a response that it has already announced.
    for (const event of ['readable', 'end', 'close']) stream.on(event, withoutHead);
    if (stream.destroyed) withoutHead();
  });
  return { body: stream, arrival };
}

function incomingHead({ statusCode, headers, rawHeaders = [] }: AnySource): RawHead {
  // got and axios undo a coding and delete it from `headers` alone.
  const isDropped = (name: string = ''): boolean =>
    name[0] === ':' || (headers !== undefined && !headers['content-encoding'] && /^content-encoding$/i.test(name));
  const kept = rawHeaders.filter((_, i) => !isDropped(rawHeaders[i - (i % 2)]));
  return {
    status: statusCode ?? undefined,
    headers: kept,
    isRequest: statusCode === null || ':method' in Object(headers),
    isEncoded: true,
  };
}
