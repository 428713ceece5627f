// Builds a request's method, headers and body from curl's flags.
import { readFile } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import type { RequestArguments } from '../arguments/arguments.js';
import type { Flag } from '../arguments/flags.js';
import { asUsageError, UsageError } from '../arguments/usage-error.js';
import { loadBuiltin } from './builtins.js';
import { basicAuthorization } from './credentials.js';
import type { HeaderValues, OutgoingRequest } from './outgoing-request.js';
import { tlsOptions } from './tls.js';

/** A request without its URL. It is built once, and used for every URL and every reconnection. */
export type RequestTemplate = Omit<OutgoingRequest, 'url'>;

/** A token, by RFC 9110, 5.6.2. */
const METHOD = /^[\w!#$%&'*+.^`|~-]+$/;

export async function buildRequestTemplate(
  args: RequestArguments,
  accept: string | undefined,
  stdin: Readable,
): Promise<RequestTemplate> {
  const { method, data, user, socketPath } = args;
  if (!METHOD.test(method ?? 'GET')) throw new UsageError(`-X needs a method such as PUT, not "${method}"`);
  if (user?.includes(':') === false) throw new UsageError('-u needs NAME:PASSWORD, or NAME: if there is no password');
  if (socketPath === '') throw new UsageError('--unix-socket needs a path');
  const tls = tlsOptions(args.tls);
  const given = parseHeaders(await headerLines(args.headers, stdin));
  const body = data.length > 0 ? await bodyOf(data, stdin) : undefined;

  const isJson = data.some(({ name }) => name === 'json');
  const defaults = {
    accept: accept ?? (isJson ? 'application/json' : '*/*'),
    'user-agent': 'chunkcat',
    'accept-encoding': args.asksCompressed && 'deflate, gzip, br',
    authorization: user && basicAuthorization(Buffer.from(user)),
    'content-type': body && (isJson ? 'application/json' : 'application/x-www-form-urlencoded'),
    'content-length': body && !given.get('transfer-encoding')?.length && `${body.length}`,
  };
  const headers: HeaderValues = new Map();
  for (const [name, value] of Object.entries(defaults)) if (value) headers.set(name, [value]);
  return { method: method ?? (body ? 'POST' : 'GET'), headers: new Map([...headers, ...given]), body, socketPath, tls };
}

async function bodyOf(data: readonly Flag[], stdin: Readable): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for (const { name, value } of data) {
    if (pieces.length > 0 && name !== 'json') pieces.push(Buffer.from('&'));
    pieces.push(value.startsWith('@') && name !== 'data-raw' ? await readAtFile(value, stdin) : Buffer.from(value));
  }
  return Buffer.concat(pieces);
}

function readAtFile(atName: string, stdin: Readable): Promise<Buffer> {
  return atName === '@-' ? buffer(stdin) : readFile(atName.slice(1));
}

/** The lines of all -H flags. Node sends one byte for each character, so each is the Latin-1 form of its UTF-8 bytes. */
async function headerLines(values: readonly string[], stdin: Readable): Promise<string[]> {
  const lines: string[] = [];
  for (const value of values) {
    if (!value.startsWith('@')) lines.push(Buffer.from(value).toString('latin1'));
    else lines.push(...((await readAtFile(value, stdin)).toString('latin1').match(/[^\r\n]*\S[^\r\n]*/g) ?? []));
  }
  return lines;
}

function parseHeaders(lines: readonly string[]): HeaderValues {
  const headers: HeaderValues = new Map();
  for (const line of lines) {
    // `trim` would be wrong here: it would remove the byte A0, which is the second half of "à".
    const [, name, value] = /^([^:]+)(?::[ \t\r\n]*(.*?)|;)[ \t\r\n]*$/s.exec(line) ?? [];
    if (!name) throw new UsageError(`-H needs "Name: value", not "${Buffer.from(line, 'latin1')}"`);
    asUsageError(() => {
      const http = loadBuiltin('node:http');
      http.validateHeaderName(name);
      http.validateHeaderValue(name, value ?? '');
    });
    const earlier = headers.get(name.toLowerCase()) ?? [];
    // "Name:" has no value to send, and "Name;" has an empty one.
    headers.set(name.toLowerCase(), value === '' ? earlier : [...earlier, value ?? '']);
  }
  return headers;
}
