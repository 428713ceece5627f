import type { Readable } from 'node:stream';
import { type FollowOptions, followEvents, type ReadOptions, readLines } from '@x/chunked-input';
import type { Arguments } from '../arguments/arguments.js';
import type { Target } from '../arguments/target.js';
import { asUsageError, UsageError } from '../arguments/usage-error.js';
import type { Environment } from '../http/proxy.js';
import { buildRequestTemplate } from '../http/request-template.js';
import { jsonTextReader } from '../json-line.js';
import { follow } from './follow.js';
import { formatFromFlags } from './formats.js';
import { siblingHandler } from './json-document.js';
import { type OpenInput, readSource } from './read-source.js';
import { openSource } from './source.js';
import { withinTime } from './time-limits.js';

export interface InputContext {
  readonly stdin: Readable;
  readonly env: Environment;
  readonly onInvalid: ReadOptions['onInvalid'];
  readonly onRetry: FollowOptions['onRetry'];
  readonly printSibling: (json: string) => Promise<void> | undefined;
}

type UseInput = (opened: OpenInput) => Promise<void>;

/** Opens a target, passes its input to `use`, and closes the source afterwards. */
export type WithInput = (target: Target, use: UseInput) => Promise<void>;

/** Prepares what all the targets share. It finds any wrong argument before a request is sent. */
export async function prepareInputs(
  args: Arguments,
  { stdin, env, onInvalid, onRetry, printSibling }: InputContext,
): Promise<WithInput> {
  const { idleTimeoutMs, maxSeconds } = args;
  const asked = formatFromFlags(args);
  const options = {
    contentType: args.contentType,
    chunkType: args.chunkType,
    charset: args.charset,
    endMarker: args.endMarker,
    maxChunkBytes: args.maxChunkBytes,
    maxBytes: args.maxBytes,
    flushLastEvent: args.flushLastEvent,
    skipEvents: args.skipEvents,
    trustContentLength: args.trustContentLength,
    onInvalid,
    onSibling: siblingHandler(args, printSibling),
    readers: [jsonTextReader],
  };
  const followOptions = args.follow && { ...options, ...args.follow, idleTimeoutMs, onRetry };
  const retry = args.retry && { ...args.retry, onRetry };
  // Opening an empty input makes the library check the options.
  asUsageError(() => {
    (asked ?? readLines)('', { ...options, idleTimeoutMs }, args).close();
    if (followOptions) followEvents(() => '', followOptions).close();
  });
  const request = await buildRequestTemplate(args.request, args.follow && 'text/event-stream', stdin);
  if (retry && request.headers.get('range')?.length) throw new UsageError('--retry does not go with a Range header');

  const read = async (target: Target, use: UseInput, signal: AbortSignal): Promise<void> => {
    if (followOptions && target.url) {
      const input = follow({ ...request, url: target.url }, env, { ...followOptions, signal });
      return use({ input, progress: () => input.progress, isPlainText: false });
    }
    const source = await openSource(target, { request, stdin, env, idleTimeoutMs, retry }, signal);
    try {
      if (args.limit > 0) await use(await readSource(source, options, args, signal));
    } finally {
      // Closing the input is not enough, because a generator that is waiting for the stream cannot be interrupted.
      source.close();
    }
  };
  const tooSlow = (): Error => new Error(`The stream did not end within --max-time, which is ${maxSeconds} s`);
  return (target, use) => withinTime(1000 * maxSeconds, tooSlow, (signal) => read(target, use, signal));
}
