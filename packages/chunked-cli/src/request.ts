import { readFile } from 'node:fs/promises';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { type Arguments, blamingArguments, UsageError } from './arguments.js';

interface Exchange {
  readonly url: URL;
  readonly method: string;
  /** By lower-case name. */
  readonly headers: Map<string, string[]>;
  readonly body: Buffer | undefined;
}

const MAX_REDIRECTS = 10;
const REDIRECTS = [301, 302, 303, 307, 308];
/** A token, by RFC 9110, 5.6.2. */
const METHOD = /^[\w!#$%&'*+.^`|~-]+$/;

/** Not `fetch`, which gives up on a body that is silent for five minutes, as a watch may well be. */
export async function request(args: Arguments, stdin: Readable): Promise<{ response: IncomingMessage; url: URL }> {
  if (!URL.canParse(args.target)) throw new UsageError(`"${args.target}" is not a valid URL`);
  if (!METHOD.test(args.method ?? 'GET')) throw new UsageError(`-X needs a method such as PUT, not "${args.method}"`);
  const body = args.data.length > 0 ? await bodyOf(args.data, stdin) : undefined;
  let exchange: Exchange = {
    url: new URL(args.target),
    method: args.method ?? (body ? 'POST' : 'GET'),
    headers: headersOf(args.headers, body),
    body,
  };
  for (let redirects = 0; ; redirects++) {
    const response = await send(exchange);
    const { statusCode = 0, headers } = response;
    if (!REDIRECTS.includes(statusCode) || !headers.location) return { response, url: exchange.url };
    response.destroy();
    if (redirects === MAX_REDIRECTS) throw new Error(`The server redirected more than ${MAX_REDIRECTS} times`);
    exchange = redirected(exchange, statusCode, new URL(headers.location, exchange.url));
  }
}

async function bodyOf(data: readonly string[], stdin: Readable): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for (const item of data) {
    if (pieces.length > 0) pieces.push(Buffer.from('&'));
    if (!item.startsWith('@')) pieces.push(Buffer.from(item));
    else pieces.push(await (item === '@-' ? buffer(stdin) : readFile(item.slice(1))));
  }
  return Buffer.concat(pieces);
}

function headersOf(lines: readonly string[], body: Buffer | undefined): Map<string, string[]> {
  const given = new Map<string, string[]>();
  for (const line of lines) {
    const colon = line.indexOf(':');
    if (colon < 1) throw new UsageError(`-H needs "Name: value", not "${line}"`);
    const name = line.slice(0, colon).toLowerCase();
    // Node sends one byte for each character, so this sends the value as it was typed, in UTF-8.
    const value = Buffer.from(line.slice(colon + 1).trim()).toString('latin1');
    blamingArguments(() => {
      http.validateHeaderName(name);
      http.validateHeaderValue(name, value);
    });
    given.set(name, [...(given.get(name) ?? []), value]);
  }
  const defaults = new Map(Object.entries({ accept: ['*/*'], 'user-agent': ['chunkcat'] }));
  if (body)
    defaults.set('content-type', ['application/x-www-form-urlencoded']).set('content-length', [`${body.length}`]);
  return new Map([...defaults, ...given]);
}

function send({ url, method, headers, body }: Exchange): Promise<IncomingMessage> {
  const fields = Array.from(headers, ([name, values]) => [name, values.length > 1 ? values : values[0]]);
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, { method, headers: Object.fromEntries(fields), agent: false }, resolve)
      .on('error', reject)
      .end(body);
  });
}

function redirected(exchange: Exchange, status: number, url: URL): Exchange {
  const headers = new Map(exchange.headers);
  // Any of the user's headers may be a key, so another origin gets only those that describe the request.
  for (const name of url.origin === exchange.url.origin ? [] : headers.keys()) {
    if (!/^(accept|user-agent|content-|range)/.test(name)) headers.delete(name);
  }
  const becomesGet = status === 303 || (status < 303 && exchange.method.toUpperCase() === 'POST');
  if (!becomesGet) return { ...exchange, url, headers };
  headers.delete('content-type');
  headers.delete('content-length');
  return { url, method: 'GET', headers, body: undefined };
}
