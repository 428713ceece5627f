// Not `fetch`, which gives up on a body that is silent for five minutes, as a watch may well be.
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https, { type RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { authorizationIn, withoutCredentials } from './credentials.js';
import { type Exchange, LastingError } from './exchange.js';
import { type Environment, hostOf, proxyFor } from './proxy.js';

export async function send(exchange: Exchange, env: Environment, signal?: AbortSignal): Promise<IncomingMessage> {
  const { url, method, body, socketPath } = exchange;
  const headers = new Map(exchange.headers);
  const authorization = authorizationIn(url);
  if (authorization && !headers.has('authorization')) headers.set('authorization', [authorization]);
  if (!headers.has('host')) headers.set('host', [url.host]);
  const sent = [...headers].filter(([, values]) => values.length > 0);
  const fields = Object.fromEntries(sent.map(([name, values]) => [name, values.length > 1 ? [...values] : values[0]]));
  const options: RequestOptions = { method, headers: fields, setHost: false, agent: false, socketPath, signal };

  const proxy = socketPath === undefined ? proxyFor(url, env) : undefined;
  const request = await (proxy ? openThrough(proxy, url, options) : open(url, options));
  // This keeps Node from adding its own.
  for (const [name, values] of headers) if (values.length === 0) request.removeHeader(name);
  return new Promise((resolve, reject) => {
    request.on('response', resolve).on('error', (cause) => reject(proxy ? proxyFailure(proxy, cause) : cause));
    // The agent would hand over the proxy's refusal as if the server had sent it.
    request.on('proxyConnect', ({ statusCode }: { statusCode: number }) => {
      const Refusal = statusCode < 500 ? LastingError : Error;
      if (statusCode !== 200) reject(new Refusal(`The proxy ${proxy?.host} answered with status ${statusCode}`));
    });
    request.end(body);
  });
}

function open(url: URL, options: RequestOptions): ClientRequest {
  return (url.protocol === 'https:' ? https : http).request(withoutCredentials(url), options);
}

async function openThrough(proxy: URL, url: URL, options: RequestOptions): Promise<ClientRequest> {
  const authorization = authorizationIn(proxy);
  const headers = authorization ? { 'proxy-authorization': authorization } : {};
  if (url.protocol === 'http:') {
    // RFC 9112, 3.2.2: the proxy is sent the whole URL. Its certificate, if any, is for its own name and not the Host.
    const path = url.origin + url.pathname + url.search;
    const servername = isIP(hostOf(proxy)) ? '' : proxy.hostname;
    return open(proxy, { ...options, path, servername, headers: { ...headers, ...options.headers } });
  }
  // Loaded here, so that no other run waits for it.
  const { HttpsProxyAgent } = await import('https-proxy-agent');
  return open(url, {
    ...options,
    agent: new HttpsProxyAgent(withoutCredentials(proxy), { headers, signal: options.signal }),
    // For a bare address, the agent would have the certificate checked against the proxy's name, or "localhost".
    checkServerIdentity: (_, certificate) => checkServerIdentity(hostOf(url), certificate),
  });
}

/** A user who has forgotten the variable would not know why another host is named. */
function proxyFailure(proxy: URL, cause: Error): Error {
  const reason =
    cause instanceof AggregateError ? cause.errors.map(({ message }) => message).join('; ') : cause.message;
  return new Error(`Through the proxy ${proxy.host}: ${reason}`, { cause });
}
