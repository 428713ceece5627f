import type { Readable } from 'node:stream';
import { type ChunkedInput, type FollowOptions, followEvents, type ReadOptions, readLines } from '@x/chunked-input';
import type { Arguments } from '../arguments/arguments.js';
import type { Target } from '../arguments/target.js';
import { blamingArguments } from '../arguments/usage-error.js';
import type { Environment } from '../http/proxy.js';
import { requestFrom } from '../http/request.js';
import { jsonTextReader } from '../json-line.js';
import { follow } from './follow.js';
import { formatAskedFor } from './formats.js';
import { readSource } from './read-source.js';
import { openSource } from './source.js';

export interface Surroundings {
  readonly stdin: Readable;
  readonly env: Environment;
  readonly onInvalid: ReadOptions['onInvalid'];
  readonly onRetry: FollowOptions['onRetry'];
}

/** Hands a target's chunks to `use`, and lets go of the source when that is done. */
export type WithInput = (target: Target, use: (input: ChunkedInput) => Promise<void>) => Promise<void>;

/** Does what all the targets share, and finds any wrong argument before a request is sent. */
export async function prepareInputs(
  args: Arguments,
  { stdin, env, onInvalid, onRetry }: Surroundings,
): Promise<WithInput> {
  const { contentType, chunkType, charset, endMarker, maxChunkBytes, flushLastEvent, skipEvents, trustContentLength } =
    args;
  const ofFormats = { flushLastEvent, skipEvents, trustContentLength };
  const options = {
    contentType,
    chunkType,
    charset,
    endMarker,
    maxChunkBytes,
    ...ofFormats,
    onInvalid,
    readers: [jsonTextReader],
  };
  const followOptions = args.follow && { ...options, ...args.follow, onRetry };
  const asked = formatAskedFor(args);
  blamingArguments(() => {
    (asked ?? readLines)('', options, args).close();
    if (followOptions) followEvents(() => '', followOptions).close();
  });
  const request = await requestFrom(args.request, args.follow && 'text/event-stream', stdin);

  return async (target, use) => {
    if (followOptions && target.url) return use(follow({ ...request, url: target.url }, env, followOptions));
    const source = await openSource(target, request, stdin, env);
    try {
      if (args.limit > 0) await use(await readSource(source, options, args));
    } finally {
      // A reader's own `close` cannot reach the stream through a generator that is waiting on it.
      source.stream.destroy();
    }
  };
}
