import type { Readable } from 'node:stream';
import { type ChunkedInput, type FollowOptions, followEvents, type ReadOptions, readLines } from '@x/chunked-input';
import type { Arguments } from '../arguments/arguments.js';
import type { Target } from '../arguments/target.js';
import { asUsageError } from '../arguments/usage-error.js';
import type { Environment } from '../http/proxy.js';
import { buildRequestTemplate } from '../http/request-template.js';
import { jsonTextReader } from '../json-line.js';
import { follow } from './follow.js';
import { formatFromFlags } from './formats.js';
import { siblingHandler } from './json-document.js';
import { readSource } from './read-source.js';
import { openSource } from './source.js';
import { withinTime } from './time-limits.js';

export interface InputContext {
  readonly stdin: Readable;
  readonly env: Environment;
  readonly onInvalid: ReadOptions['onInvalid'];
  readonly onRetry: FollowOptions['onRetry'];
  readonly printSibling: (json: string) => Promise<void> | undefined;
}

export interface InputFacts {
  /** The user named no format, and the server said only `text/plain`. */
  readonly isPlainText: boolean;
}

type UseInput = (input: ChunkedInput, facts: InputFacts) => Promise<void>;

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
  // Opening an empty input makes the library check the options.
  asUsageError(() => {
    (asked ?? readLines)('', { ...options, idleTimeoutMs }, args).close();
    if (followOptions) followEvents(() => '', followOptions).close();
  });
  const request = await buildRequestTemplate(args.request, args.follow && 'text/event-stream', stdin);

  const read = async (target: Target, use: UseInput, signal: AbortSignal): Promise<void> => {
    if (followOptions && target.url) {
      return use(follow({ ...request, url: target.url }, env, { ...followOptions, signal }), { isPlainText: false });
    }
    const source = await openSource(target, { request, stdin, env, idleTimeoutMs }, signal);
    try {
      if (args.limit === 0) return;
      const isPlainText = !asked && args.contentType === undefined && /^text\/plain\b/.test(source.contentType ?? '');
      await use(await readSource(source, options, args, signal), { isPlainText });
    } finally {
      // Closing the input is not enough, because a generator that is waiting for the stream cannot be interrupted.
      source.stream.destroy();
    }
  };
  const tooSlow = (): Error => new Error(`The stream did not end within --max-time, which is ${maxSeconds} s`);
  return (target, use) => withinTime(1000 * maxSeconds, tooSlow, (signal) => read(target, use, signal));
}
