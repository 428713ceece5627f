import type { ChunkedInputError } from '../core/error.js';

/** The error codes that Node, Bun, undici, got and axios use for a request that is not valid. */
const MISTAKE_CODE =
  /^(ERR_(INVALID_(URL|ARG|CHAR|HTTP_TOKEN|PROTOCOL)|UNESCAPED_CHAR|UNSUPPORTED_PROTOCOL|BAD_(REQUEST|OPTION)|(FR_)?TOO_MANY_REDIRECTS|HTTP_INVALID_HEADER|HTTP2_INVALID_(HEADER|PSEUDO|CONNECTION))|UND_ERR_(INVALID_ARG|NOT_SUPPORTED))/;

/**
 * The Fetch Standard gives a failed connection and a wrong argument the same `TypeError`, and no field to tell them
 * apart. So for an error with no code we have to compare messages. These are the ones for a failed connection in Node,
 * Deno, Chromium, Firefox, Safari and React Native.
 */
const NETWORK_FAILURE_MESSAGES = [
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
/** For a URL that it will never fetch, Node's `fetch` gives a `cause` with one of these messages and no code. */
const BAD_URL_MESSAGES = ['unknown scheme', 'bad port', 'redirect count exceeded', 'not implemented... yet...'];

/** Whether the same request could succeed later. `hadResponse` says that the response's headers had arrived. */
export function isRetryable({ code, status = 0, cause }: ChunkedInputError, hadResponse: boolean): boolean {
  if (code === 'HTTP_STATUS') return status === 408 || status === 429 || (status >= 500 && status !== 501);
  if (code === 'SOURCE' && Object(cause).code === 'CHANGED') return false;
  return code === 'TRUNCATED' || code === 'IDLE_TIMEOUT' || (code === 'SOURCE' && !isCallerMistake(cause, hadResponse));
}

/** A bug in `connect`, or an invalid request. It compares names, as `instanceof` fails for errors of another realm. */
function isCallerMistake(error: unknown, hadResponse: boolean): boolean {
  const { name, message = '', code, type, cause } = Object(error);
  // ky and axios wrap the error of `fetch`; node-fetch has a `type` in place of a code.
  if (type === 'max-redirect' || [cause, cause?.cause].some((each) => BAD_URL_MESSAGES.includes(each?.message)))
    return true;
  const codes = [code, cause?.code, cause?.cause?.code].filter((each) => typeof each === 'string');
  if (codes.length > 0) return codes.some((each) => MISTAKE_CODE.test(each));
  if (name !== 'TypeError') return name === 'ReferenceError' || name === 'SyntaxError' || name === 'RangeError';
  if (hadResponse) return false;
  // Older versions of Deno go on with the URL or the socket's address.
  if (/^error sending request\b/.test(message)) return false;
  // Monitoring libraries add the host to the message.
  return !NETWORK_FAILURE_MESSAGES.some((known) => message === known || message.startsWith(`${known} (`));
}
