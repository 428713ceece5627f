import type { HeaderMap } from '@x/multivalued';
import type { Format } from './formats/format.js';

/** A CDN obeys its own header, such as CDN-Cache-Control (RFC 9213), in place of Cache-Control. */
const CONTENT_TYPE_OR_CACHING = /^(content-type|(.+-)?cache-control|surrogate-control|(x-accel-)?expires)$/i;

/** Headers about one connection and not about the message (RFC 9110, section 7.6.1). node:http2 throws for most. */
export function isConnectionHeader(name: string): boolean {
  return /^((proxy-)?connection|keep-alive|te|trailer|transfer-encoding|upgrade|http2-settings|proxy-auth.*)$/i.test(
    name,
  );
}

/** Whether a header would be wrong for the body that we write. A relay that copies its upstream's headers has these. */
export function misdescribesBody(name: string, value: unknown, format: Format<never>): boolean {
  // Only the delimited format can carry bytes that the caller has compressed. `identity` and `none` are harmless, and
  // are a common way to turn off a server's compression.
  if (/^content-encoding$/i.test(name)) return format.name !== 'delimited' && !/^(identity|none)$/i.test(`${value}`);
  if (format.fixedHead && CONTENT_TYPE_OR_CACHING.test(name)) return true;
  return /^content-length$/i.test(name);
}

/** Removes the headers that belong to another body or connection, and corrects the Content-Type. Works in place. */
export function cleanHeaders(headers: HeaderMap, format: Format<never>): HeaderMap {
  for (const name of headers.getList('Connection')) headers.delete(name);
  headers.removeIf((values, name) => isConnectionHeader(name) || misdescribesBody(name, values, format));
  const type = headers.getFirst('Content-Type');
  if (type) headers.putSingle('Content-Type', format.correctType(type));
  const { fixedHead } = format;
  if (fixedHead) headers.putSingle('Cache-Control', 'no-store, no-transform');
  if (fixedHead?.contentType) headers.putSingle('Content-Type', fixedHead.contentType);
  return headers;
}

/** Makes the `headers` option into all the headers that a streamed response needs. Works in place. */
export function completeHeaders(headers: HeaderMap, format: Format<never>): HeaderMap {
  // The option is how a relay passes on its upstream's headers, and a client has already undone their encoding.
  headers.delete('Content-Encoding');
  headers.putSingle('Content-Type', format.contentType);
  // Compression middleware leaves a `no-transform` body alone. Otherwise it would wait for a block to fill.
  const caching = headers.has('Cache-Control') ? headers.getList('Cache-Control') : ['no-cache'];
  headers.putSingle('Cache-Control', [...new Set([...caching, 'no-transform'])].join(', '));
  // Without this, nginx holds a response back until its buffer is full.
  if (!headers.has('X-Accel-Buffering')) headers.add('X-Accel-Buffering', 'no');
  // Without this, a browser waits until it has enough of the body to guess its type.
  headers.putSingle('X-Content-Type-Options', 'nosniff');
  return cleanHeaders(headers, format);
}
