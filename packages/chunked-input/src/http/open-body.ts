import { encodeUtf8 } from '../core/utf8.js';
import { type ByteSource, iteratorSource, toBytes, webStreamSource } from '../pump/byte-source.js';
import { isNodeStream, nodeStreamSource, type Release } from './node-stream.js';

type AnyBody = Partial<Blob & ReadableStream & AsyncIterable<unknown> & Iterable<unknown>>;

/** Starts to read any kind of body. Each is recognised by its methods, since each runtime and each client has classes of its own. */
export function openBody(value: unknown, release?: Release): ByteSource {
  const body = (value ?? {}) as AnyBody;
  if (body.getReader) return openWebStream(body as ReadableStream);
  if (typeof body === 'string' || toBytes(body)) return iteratorSource([body].values());
  if (isNodeStream(body)) return nodeStreamSource(body, release);
  const iterator = body[Symbol.asyncIterator]?.() ?? body[Symbol.iterator]?.();
  if (iterator) return iteratorSource(iterator);
  if (body.stream) return webStreamSource(body.stream());
  // React Native's responses have no stream.
  if (body.arrayBuffer) return iteratorSource(readWhole(body as Blob));
  const hint = body instanceof Promise ? '; await the promise first' : value === null ? ', not null' : '';
  throw new TypeError(`The source must be a response, a stream, an async iterable, a Blob, bytes or a string${hint}`);
}

/** The length in bytes of a body that is all there: a string, bytes or a `Blob`. */
export function lengthOfBody(value: unknown): number | undefined {
  const bytes = typeof value === 'string' ? encodeUtf8(value) : toBytes(value);
  const { stream, size } = Object(value) as AnyBody;
  return bytes?.length ?? (stream && Number.isFinite(size) ? size : undefined);
}

/** The property in which Node's `stream.isErrored` looks first. */
const NODE_IS_ERRORED = /* @__PURE__ */ Symbol.for('nodejs.stream.errored');

/**
 * Node's `Request` and `Response` fill the stream of a `FormData` in the background. On Node 24.21 and 26 that goes on
 * after a cancel, and throws where nobody can catch it. It does stop for a stream that has failed, so we report that.
 */
function openWebStream(stream: ReadableStream): ByteSource {
  const source = webStreamSource(stream);
  if (!(NODE_IS_ERRORED in stream)) return source;
  return {
    read: source.read,
    cancel(hasEnded) {
      if (!hasEnded) Reflect.defineProperty(stream, NODE_IS_ERRORED, { value: true });
      source.cancel(hasEnded);
    },
  };
}

async function* readWhole(body: Pick<Blob, 'arrayBuffer'>): AsyncGenerator<ArrayBuffer> {
  yield await body.arrayBuffer();
}
