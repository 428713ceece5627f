import { MediaType } from '@x/media-type';
import { HeaderMap } from '@x/multivalued';
import type { Settings } from '../options.js';
import { type ByteSource, iteratorSource, toBytes, webStreamSource } from './byte-source.js';
import { decompress } from './decompress.js';
import { type NodeStream, nodeStreamSource } from './node-stream.js';

type Piece = string | ArrayBufferLike | ArrayBufferView;

/** Anything that can be read as chunks. Node's `IncomingMessage` and other `Readable`s are async iterables. */
export type ChunkSource =
  Response | Request | Blob | { getReader(): unknown } | AsyncIterable<Piece> | Iterable<Piece> | Piece;

/** What is known of a body before its first byte. */
export interface Head {
  readonly status: number | undefined;
  readonly headers: HeaderMap;
  readonly contentType: MediaType | undefined;
}

export interface Connection extends Head {
  readonly body: ByteSource;
  /** A Content-Encoding that is still on the body, because it cannot be undone here. */
  readonly unknownCoding: string | undefined;
}

/** Sources are known by their shape, since each runtime and each fetch library has classes of its own. */
type AnySource = Partial<Response & Blob & ReadableStream & NodeStream & AsyncIterable<unknown> & Iterable<unknown>>;

export function connect(chunkSource: ChunkSource, settings: Settings): Connection {
  const source = (chunkSource ?? {}) as AnySource;
  const isFetchMessage = typeof source.headers?.get === 'function' && 'body' in source;
  const headers = new HeaderMap(isFetchMessage ? source.headers : undefined);
  for (const [i, name] of (source.rawHeaders ?? []).entries()) {
    // HTTP/2's pseudo-headers are no headers.
    if (i % 2 === 0 && !name.startsWith(':')) headers.add(name, source.rawHeaders?.[i + 1] as string);
  }
  if (source.stream && source.type) headers.add('Content-Type', source.type);
  headers.putAll(settings.headers);

  if (source.bodyUsed) throw new TypeError('The body has already been read');
  let body = openBody(isFetchMessage ? ((source.body ?? '') as AnySource) : source);
  let unknownCoding: string | undefined;
  // `fetch` has decompressed a response already; nobody has done so for a request or an `IncomingMessage`.
  if (source.rawHeaders || (isFetchMessage && source.status === undefined)) {
    for (const coding of headers.getList('Content-Encoding').reverse()) {
      const plain = /^identity$/i.test(coding) ? body : decompress(body, coding.toLowerCase());
      if (plain) body = plain;
      else unknownCoding = coding;
    }
  }
  const declared = MediaType.fromHeader(headers.get('Content-Type') ?? []);
  return {
    status: (isFetchMessage ? source.status : source.statusCode) ?? undefined,
    headers,
    contentType: settings.contentType ?? declared,
    body,
    unknownCoding,
  };
}

function openBody(source: AnySource): ByteSource {
  if (typeof source === 'string' || toBytes(source)) return iteratorSource([source].values());
  if (source.getReader) return webStreamSource(source as ReadableStream);
  if (source.read && source.on && source.destroy) return nodeStreamSource(source as NodeStream);
  const iterator = source[Symbol.asyncIterator]?.() ?? source[Symbol.iterator]?.();
  if (iterator) return iteratorSource(iterator);
  if (source.stream) return webStreamSource(source.stream());
  const hint = source instanceof Promise ? '; await the promise first' : '';
  throw new TypeError(`The source must be a Response, a stream, an async iterable, a Blob, bytes or a string${hint}`);
}
