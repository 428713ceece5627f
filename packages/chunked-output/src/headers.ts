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

/** For a Content-Encoding. `identity` and `none` are a common way to turn off a server's compression. */
export function isEncoded(contentEncoding: unknown): boolean {
  return contentEncoding != null && !/^(identity|none)$/i.test(`${contentEncoding}`);
}

/** Whether an Accept-Encoding takes gzip, and does not prefer the body as it is (RFC 9110, section 12.5.3). */
export function acceptsGzip(acceptEncoding: string): boolean {
  const weights = new Map<string, number>();
  for (const entry of acceptEncoding.toLowerCase().split(',')) {
    const [coding = '', ...parameters] = entry.split(';').map((word) => word.trim());
    weights.set(coding, Number(parameters.find((word) => /^q\s*=/.test(word))?.split('=')[1] ?? 1));
  }
  const weight = weights.get('gzip') ?? weights.get('x-gzip') ?? weights.get('*') ?? 0;
  return weight > 0 && !(weight < (weights.get('identity') ?? 0));
}

/** Tells caches that the body depends on Accept-Encoding. Works in place. */
export function varyByEncoding(headers: HeaderMap): void {
  const names = headers.getList('Vary');
  if (names.some((name) => /^(accept-encoding|\*)$/i.test(name))) return;
  headers.putSingle('Vary', [...names, 'Accept-Encoding'].join(', '));
}

/** The headers of an output that suit a request. The others speak to those who receive a response. */
export function requestHeaders(headers: HeaderMap): Record<string, string> {
  const forResponse = /^(cache-control|x-accel-buffering|x-content-type-options|vary|set-cookie)$/i;
  const kept = [...headers].filter(([name]) => !forResponse.test(name));
  return Object.fromEntries(kept.map(([name, values]) => [name, values.join(/^cookie$/i.test(name) ? '; ' : ', ')]));
}

/** Whether a header would be wrong for the body that we write. A relay that copies its upstream's headers has these. */
export function misdescribesBody(name: string, value: unknown, format: Format<never>): boolean {
  // Only the delimited format can carry bytes that the caller has compressed.
  if (/^content-encoding$/i.test(name)) return format.name !== 'delimited' && isEncoded(value);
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
