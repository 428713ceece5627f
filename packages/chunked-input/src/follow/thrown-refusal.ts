import { HeaderMap } from '@x/multivalued';
import { Connection, type ConnectionSettings } from '../http/connection.js';
import { splitPseudoHeaders } from '../http/head.js';

/**
 * The reply that ky, axios, got and most SDKs put in the error that they throw for a status. The status alone decides:
 * headers or a body that cannot be read are left out.
 */
export function refusalIn(cause: unknown, settings: ConnectionSettings): Connection | undefined {
  const error = Object(cause);
  for (const reply of [Object(error.response), error]) {
    const status = [reply.status, reply.statusCode].map(statusIn).find(Boolean);
    if (!status) continue;
    const headers = ifPossible(() => new HeaderMap(splitPseudoHeaders(reply.headers).headers));
    const open = (body: unknown): Connection => new Connection({ status, headers, body, cause }, settings);
    // ky 2 reads the response, and keeps what it said on the error.
    return ifPossible(() => open(unparsed(reply.rawBody ?? reply.data ?? error.data ?? reply.body))) ?? open('');
  }
  return undefined;
}

function statusIn(field: unknown): number | undefined {
  return ifPossible(() => (Number(field) >= 300 && Number(field) < 600 ? Number(field) : undefined));
}

function unparsed(body: unknown): unknown {
  return Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype ? JSON.stringify(body) : body;
}

function ifPossible<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
