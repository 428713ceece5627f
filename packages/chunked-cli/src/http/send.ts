// This uses node:http, because `fetch` gives up on a body that is silent for five minutes, which is normal for a watch.
import type { ClientRequest } from 'node:http';
import { openRequest } from './connect.js';
import { authorizationFromUrl } from './credentials.js';
import { type HeaderValues, type OutgoingRequest, PermanentError } from './outgoing-request.js';
import { type Environment, proxyFor } from './proxy.js';
import { type HttpResponse, responseTo, TunnelError } from './response.js';

/** How long curl waits for status 100 before it sends the body anyway. */
const CONTINUE_WAIT_MS = 1000;

/** Sends one request, and resolves when the response's headers have arrived. It does not follow redirects. */
export async function send(outgoing: OutgoingRequest, env: Environment, signal?: AbortSignal): Promise<HttpResponse> {
  const { url, method, body, socketPath, tls } = outgoing;
  const proxy = socketPath === undefined ? proxyFor(url, env) : undefined;
  const request = await openRequest(url, proxy, { method, socketPath, signal, ...(url.protocol === 'https:' && tls) });
  const response = responseTo(request);
  try {
    setHeaders(request, headersOf(outgoing));
    sendBody(request, body);
  } catch (cause) {
    // Node refuses some combinations of headers. The open socket would keep the process alive.
    request.destroy(new PermanentError((cause as Error).message, { cause }));
  }
  try {
    return await response;
  } catch (error) {
    throw proxy ? proxyError(proxy, error as Error) : error;
  }
}

function headersOf({ url, headers: given }: OutgoingRequest): HeaderValues {
  const headers = new Map(given);
  const authorization = authorizationFromUrl(url);
  if (authorization && !headers.has('authorization')) headers.set('authorization', [authorization]);
  if (!headers.has('host')) headers.set('host', [url.host]);
  return headers;
}

/** The headers are not passed as an option, because Node would send them at once if they include Expect. */
function setHeaders(request: ClientRequest, headers: HeaderValues): void {
  for (const [name, values] of headers) {
    const [first] = values;
    // Removing a header also keeps Node from adding its own.
    if (first === undefined) request.removeHeader(name);
    else request.setHeader(name, values.length > 1 ? values : first);
  }
}

/** With `Expect: 100-continue`, the server gets the chance to refuse the body before it is sent (RFC 9110, 10.1.1). */
function sendBody(request: ClientRequest, body: Buffer | undefined): void {
  if (!body || !/100-continue/i.test(`${request.getHeader('expect')}`)) return void request.end(body);
  request.flushHeaders();
  const timer = setTimeout(finish, CONTINUE_WAIT_MS);
  function finish(): void {
    clearTimeout(timer);
    if (!request.writableEnded) request.end(body);
  }
  request.on('continue', finish).on('close', () => clearTimeout(timer));
  request.on('response', ({ statusCode = 0 }) => (statusCode < 300 ? finish() : clearTimeout(timer)));
}

/** Says that a proxy was used. A user who has forgotten the variable would wonder why the error names another host. */
function proxyError(proxy: URL, cause: Error): Error {
  if (cause instanceof PermanentError) return cause;
  if (cause instanceof TunnelError) {
    const message = `The proxy ${proxy.host} answered with status ${cause.status}`;
    return cause.status < 500 ? new PermanentError(message) : new Error(message);
  }
  const reason =
    cause instanceof AggregateError ? cause.errors.map(({ message }) => message).join('; ') : cause.message;
  return new Error(`Through the proxy ${proxy.host}: ${reason}`, { cause });
}
