import { open, stat } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import { ChunkedInputError } from '@x/chunked-input';
import { MediaType } from '@x/media-type';
import type { Target } from '../arguments/target.js';
import type { Environment } from '../http/proxy.js';
import { sendAndFollow } from '../http/redirects.js';
import type { RequestTemplate } from '../http/request-template.js';
import { withinTime } from './time-limits.js';

export interface Source {
  readonly stream: Readable & Partial<Pick<IncomingMessage, 'statusCode' | 'headers'>>;
  /** As the server declared it. */
  readonly contentType: string | undefined;
  /** Of the file or the URL, in lower case. `undefined` for standard input. */
  readonly path: string | undefined;
}

export interface SourceSettings {
  readonly request: RequestTemplate;
  readonly stdin: Readable;
  readonly env: Environment;
  readonly idleTimeoutMs: number | undefined;
}

export async function openSource(
  target: Target,
  { request, stdin, env, idleTimeoutMs }: SourceSettings,
  signal: AbortSignal,
): Promise<Source> {
  const { name } = target;
  if (target.url) {
    const outgoing = { ...request, url: target.url };
    const noResponse = (): Error => new ChunkedInputError('IDLE_TIMEOUT', `No response came for ${idleTimeoutMs} ms`);
    const { response, url } = await withinTime(
      idleTimeoutMs,
      noResponse,
      (timed) => sendAndFollow(outgoing, env, timed),
      signal,
    );
    const contentType = MediaType.fromHeader(response.headers['content-type'])?.toString();
    return { stream: response, contentType, path: url.pathname.toLowerCase() };
  }
  if (name === '-') return { stream: stdin, contentType: undefined, path: undefined };
  if ((await stat(name)).isDirectory()) throw new Error(`${name} is a directory`);
  return { stream: (await open(name)).createReadStream(), contentType: undefined, path: name.toLowerCase() };
}
