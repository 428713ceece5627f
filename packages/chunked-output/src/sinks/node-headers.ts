import type { HeaderMap } from '@x/multivalued';
import type { Format } from '../formats/format.js';
import { isConnectionHeader, misdescribesBody } from '../headers.js';
import type { Target } from './frameworks.js';

/** Earlier middleware may have set these too. Ours are added to theirs, and do not replace them. */
const MERGED_HEADERS = /^(set-cookie|cache-control|vary)$/i;

/** What RFC 9110, section 5.5, does not allow in a header's value. */
const INVALID_CHARACTER = /[^\t -~\x80-\xff]/;

/**
 * Sets the output's headers on the response, together with those that the application has set. For a value that cannot
 * be sent it throws, before any of the output's headers is set, so that the caller can still send an error page.
 *
 * In Fastify they are set on the reply, where its hooks see them. A second call copies the reply's to the response.
 */
export function setHeaders({ response, reply }: Target, format: Format<never>, headers?: HeaderMap): void {
  const ours = Object.entries(headers?.toRecord() ?? {});
  const store = reply ?? response;
  const earlier = Object.entries(store.getHeaders?.() ?? {});
  for (const [name, value] of earlier) {
    // In HTTP/1, the application's `Connection: close` is about this very connection, so it stays.
    const isDropped = misdescribesBody(name, value, format) || (response.stream && isConnectionHeader(name));
    // An invalid value is removed too, or the error page would carry it.
    if (isDropped || INVALID_CHARACTER.test(`${value}`)) store.removeHeader?.(name);
    else if (!headers && value !== undefined) response.setHeader(name, value as string);
  }
  for (const [name, value] of [...earlier, ...ours]) {
    // node:http2 does not check values. It sends the low byte of each character, so U+0122 would become a quote.
    if (INVALID_CHARACTER.test(`${value}`)) {
      throw new TypeError(`The ${name} header must hold only printable Latin-1; percent-encode other characters`);
    }
  }
  for (const [name, value] of ours) {
    const before = MERGED_HEADERS.test(name) && (store.getHeader(name) as string | string[] | undefined);
    const merged = before ? [before, value].flat() : value;
    // Fastify's `header` adds to the cookies that are set, so they are removed first.
    if (reply) reply.removeHeader(name).header(name, merged);
    else response.setHeader(name, merged);
  }
  if (format.fixedHead) {
    response.statusCode = format.fixedHead.status;
    // Node then chooses the reason phrase. HTTP/2 has none, and warns if one is set.
    if (!response.stream) response.statusMessage = '';
  }
}
