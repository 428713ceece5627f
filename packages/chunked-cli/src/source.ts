import { open, stat } from 'node:fs/promises';
import { extname } from 'node:path';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { MediaType } from '@x/media-type';
import { type Arguments, UsageError } from './arguments.js';
import { request } from './request.js';

export interface Source {
  readonly body: Readable;
  /** As the server declared it. */
  readonly contentType: string | undefined;
  /** In lower case and without the dot, from before any `.gz`. `undefined` for standard input. */
  readonly extension: string | undefined;
}

export async function openSource(args: Arguments, stdin: Readable): Promise<Source> {
  const { target, headers, data, method } = args;
  if (/^https?:\/\//i.test(target)) {
    const { response, url } = await request(args, stdin);
    const isFileAsItIs = response.statusCode === 200 && !response.headers['content-encoding'];
    const contentType = MediaType.fromHeader(response.headers['content-type'])?.toString();
    return { ...named(url.pathname, response, isFileAsItIs), contentType };
  }
  if (headers.length > 0 || data.length > 0 || method) throw new UsageError('-H, -X and -d need an http or https URL');
  if (target === '-') return { body: stdin, contentType: undefined, extension: undefined };
  if ((await stat(target)).isDirectory()) throw new Error(`${target} is a directory`);
  return { ...named(target, (await open(target)).createReadStream(), true), contentType: undefined };
}

function named(path: string, body: Readable, mayBeZipped: boolean): Omit<Source, 'contentType'> {
  const name = path.toLowerCase();
  return {
    // The reader hears of a failure from the last stream.
    body: mayBeZipped && name.endsWith('.gz') ? pipeline(body, createGunzip(), () => {}) : body,
    extension: extname(name.replace(/\.gz$/, '')).slice(1),
  };
}
