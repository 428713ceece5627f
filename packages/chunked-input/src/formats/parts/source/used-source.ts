// Finds out whether other code, usually middleware, has read from a source before a multipart reader got it.
import type { ChunkSource } from '../../../http/clients.js';
import type { Head } from '../../../http/head.js';
import { isNodeStream, type NodeStream } from '../../../http/node-stream.js';

/** The Node stream that a body comes from, if it comes from one. */
export function nodeStreamOf({ raw: { body } }: Head): NodeStream | undefined {
  return body && isNodeStream(body) ? body : undefined;
}

/** Whether the source is a Node stream that other code has read to its end. */
export function wasReadWhole(source: ChunkSource | null): boolean {
  const { readableEnded, readableDidRead } = (source ?? {}) as Partial<NodeStream>;
  return readableEnded === true && readableDidRead !== false;
}

/** Firebase and Google Cloud Functions always read the body first, so the error says where they leave it. */
export function alreadyReadError(reader: string): TypeError {
  const remedy = `${reader}(request.rawBody, { headers: request.headers })`;
  return new TypeError(
    `The body has already been read; take the body parser off this route, or if it kept the bytes, as Firebase and Google Cloud Functions do, call ${remedy}`,
  );
}

/**
 * The reason to refuse an upload whose first bytes were taken. What is left would look like a whole body with a
 * preamble, and its first parts would be lost without an error. Other streams are not checked, because a caller may
 * well have read a response's head from a socket.
 */
export function whyStartIsMissing(head: Head): string | undefined {
  const stream = nodeStreamOf(head);
  if (!stream?.readableDidRead || !(head.isRequest || head.contentType?.subtype === 'form-data')) return undefined;
  // Code that only looked at the bytes has put them back with `unshift`.
  if (String(stream.readableLength) === head.headers.getFirst('Content-Length')) return undefined;
  return "The start of the body has already been read by other code, such as middleware with a 'data' listener; pass the request on before anything reads from it";
}
