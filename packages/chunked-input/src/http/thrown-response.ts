import { HeaderMap } from '@x/multivalued';
import type { Message } from './clients.js';
import { splitPseudoHeaders } from './head.js';

/**
 * ky, axios, got and most SDKs throw for a status that is not 2xx. This finds the response in such an error, so that it
 * is handled like one that `connect` returned. Only the status is required: unreadable headers or bodies are left out.
 */
export function responseInError<Opened>(cause: unknown, open: (message: Message) => Opened): Opened | undefined {
  const error = Object(cause);
  for (const response of [Object(error.response), error]) {
    const status = [response.status, response.statusCode].map(toErrorStatus).find(Boolean);
    if (!status) continue;
    const headers = tryOrUndefined(() => new HeaderMap(splitPseudoHeaders(response.headers).headers));
    const openWith = (body: unknown): Opened => open({ status, headers, body, cause });
    // ky 2 consumes the response's body, and puts it in `error.data`.
    return (
      tryOrUndefined(() => openWith(toRawBody(response.rawBody ?? response.data ?? error.data ?? response.body))) ??
      openWith('')
    );
  }
  return undefined;
}

function toErrorStatus(field: unknown): number | undefined {
  return tryOrUndefined(() => (Number(field) >= 300 && Number(field) < 600 ? Number(field) : undefined));
}

/** Some clients have already parsed a JSON body. This turns it back into text. */
function toRawBody(body: unknown): unknown {
  return Array.isArray(body) || Object.getPrototypeOf(body) === Object.prototype ? JSON.stringify(body) : body;
}

function tryOrUndefined<Result>(make: () => Result): Result | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}
