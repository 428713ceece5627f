import { open, stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { ChunkedInputError, type ChunkSource, type RetryOptions, resumableDownload } from '@x/chunked-input';
import type { Target } from '../arguments/target.js';
import { type OutgoingRequest, PermanentError } from '../http/outgoing-request.js';
import type { Environment } from '../http/proxy.js';
import { sendAndFollow } from '../http/redirects.js';
import type { RequestTemplate } from '../http/request-template.js';
import { isTlsRefusal } from '../http/tls.js';
import { withinTime } from './time-limits.js';

/** With `--retry`, no request is sent until the first read, so `response` and `path` are final only after that. */
export interface Source {
  readonly body: ChunkSource;
  readonly response?: Pick<IncomingMessage, 'statusCode' | 'headers'> | undefined;
  /** Of the file or the URL, in lower case. Standard input has none. */
  readonly path?: string;
  readonly fileSize?: number | undefined;
  close(): void;
}

export interface SourceSettings {
  readonly request: RequestTemplate;
  readonly stdin: Readable;
  readonly env: Environment;
  readonly idleTimeoutMs: number | undefined;
  /** `undefined` without `--retry`. */
  readonly retry: RetryOptions | undefined;
}

export async function openSource(
  { name, url }: Target,
  settings: SourceSettings,
  signal: AbortSignal,
): Promise<Source> {
  const { request, stdin, env, retry } = settings;
  if (url && retry) return download({ ...request, url }, env, retry);
  if (url) return requestOnce({ ...request, url }, settings, signal);
  if (name === '-') return { body: stdin, close: () => stdin.destroy() };
  const stats = await stat(name);
  if (stats.isDirectory()) throw new Error(`${name} is a directory`);
  const body = (await open(name)).createReadStream();
  return { body, path: name.toLowerCase(), fileSize: stats.size || undefined, close: () => body.destroy() };
}

async function requestOnce(
  outgoing: OutgoingRequest,
  { env, idleTimeoutMs }: SourceSettings,
  signal: AbortSignal,
): Promise<Source> {
  const noResponse = (): Error => new ChunkedInputError('IDLE_TIMEOUT', `No response came for ${idleTimeoutMs} ms`);
  const send = (timed: AbortSignal): ReturnType<typeof sendAndFollow> => sendAndFollow(outgoing, env, timed);
  const { response, url } = await withinTime(idleTimeoutMs, noResponse, send, signal);
  return { body: response, response, path: url.pathname.toLowerCase(), close: () => response.destroy() };
}

/** Each try starts at the user's URL, because the one that it redirects to may be signed, and have expired. */
function download(outgoing: OutgoingRequest, env: Environment, retry: RetryOptions): Source {
  const closing = new AbortController();
  const body = resumableDownload(
    async ({ headers: added, signal }) => {
      const headers = new Map(outgoing.headers);
      for (const [name, value] of Object.entries(added)) headers.set(name.toLowerCase(), [value]);
      const { response, url } = await sendAndFollow({ ...outgoing, headers }, env, signal);
      Object.assign(source, { response, path: url.pathname.toLowerCase() });
      return response;
    },
    {
      ...retry,
      signal: closing.signal,
      shouldRetry: ({ cause }) => (cause instanceof PermanentError || isTlsRefusal(cause) ? false : undefined),
    },
  );
  const source: Source = { body, path: outgoing.url.pathname.toLowerCase(), close: () => closing.abort() };
  return source;
}
