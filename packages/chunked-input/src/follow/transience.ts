import type { ChunkedInputError } from '../core/error.js';

/** The codes with which Node, Bun, undici, got and axios refuse to make a request. */
const MISTAKE_CODE =
  /^(ERR_(INVALID_(URL|ARG|CHAR|HTTP_TOKEN|PROTOCOL)|UNESCAPED_CHAR|UNSUPPORTED_PROTOCOL|BAD_(REQUEST|OPTION)|(FR_)?TOO_MANY_REDIRECTS|HTTP_INVALID_HEADER|HTTP2_INVALID_(HEADER|PSEUDO|CONNECTION))|UND_ERR_(INVALID_ARG|NOT_SUPPORTED))/;

/**
 * The Fetch Standard gives a failed connection and a wrong argument the same `TypeError`, and no field to tell them
 * apart. Where no code helps, these fixed names are all that is left: of Node and Deno, Chromium, Firefox, Safari and
 * React Native.
 */
const NETWORK_FAILURES = [
  'fetch failed',
  'terminated',
  'error reading a body from connection',
  'Failed to fetch',
  'network error',
  'NetworkError when attempting to fetch resource.',
  'Error in input stream',
  'Error in body stream',
  'Load failed',
  'The network connection was lost.',
  'The Internet connection appears to be offline.',
  'Network request failed',
  'Network request timed out',
];
/** Node's `fetch` gives these as the cause, with no code. */
const REFUSED_URLS = ['unknown scheme', 'bad port', 'redirect count exceeded', 'not implemented... yet...'];

/** Whether the same request could fare better later. `wasAnswered` says that a response had begun. */
export function isTransient({ code, status = 0, cause }: ChunkedInputError, wasAnswered: boolean): boolean {
  if (code === 'HTTP_STATUS') return status === 408 || status === 429 || (status >= 500 && status !== 501);
  return code === 'TRUNCATED' || code === 'IDLE_TIMEOUT' || (code === 'SOURCE' && !isMistake(cause, wasAnswered));
}

/** Faulty code, or a request that cannot be made. Classes go by name, since they may be of another realm. */
function isMistake(error: unknown, wasAnswered: boolean): boolean {
  const { name, message = '', code, type, cause } = Object(error);
  // ky and axios wrap the error of `fetch`; node-fetch has a `type` in place of a code.
  if (type === 'max-redirect' || [cause, cause?.cause].some((each) => REFUSED_URLS.includes(each?.message)))
    return true;
  const codes = [code, cause?.code, cause?.cause?.code].filter((each) => typeof each === 'string');
  if (codes.length > 0) return codes.some((each) => MISTAKE_CODE.test(each));
  if (name !== 'TypeError') return name === 'ReferenceError' || name === 'SyntaxError' || name === 'RangeError';
  if (wasAnswered) return false;
  // Monitoring libraries add the host to the message.
  return !NETWORK_FAILURES.some((known) => message === known || message.startsWith(`${known} (`));
}
