import type { FollowOptions, RetryOptions } from '@x/chunked-input';
import { type Flag, type FlagName, parseFlags } from './flags.js';
import { parseTarget, type Target } from './target.js';
import { UsageError } from './usage-error.js';

export interface TlsArguments {
  readonly caFile: string | undefined;
  /** `FILE` or `FILE:PASSWORD`. */
  readonly cert: string | undefined;
  readonly keyFile: string | undefined;
  readonly isInsecure: boolean;
}

/** The flags that describe the HTTP request. */
export interface RequestArguments {
  readonly method: string | undefined;
  readonly headers: readonly string[];
  /** The pieces of the body, each with the flag that gave it. */
  readonly data: readonly Flag[];
  readonly user: string | undefined;
  readonly asksCompressed: boolean;
  readonly socketPath: string | undefined;
  readonly tls: TlsArguments;
}

/** The whole command line, parsed and checked. */
export interface Arguments {
  readonly targets: readonly Target[];
  readonly format: string | undefined;
  readonly boundary: string | undefined;
  readonly path: string | undefined;
  readonly eachPath: string | undefined;
  readonly errorPaths: readonly string[] | undefined;
  readonly showsSiblings: true | undefined;
  readonly lengthPrefix: string | undefined;
  readonly contentType: string | undefined;
  readonly chunkType: string | undefined;
  readonly charset: string | undefined;
  readonly endMarker: string | undefined;
  readonly skipsInvalid: boolean;
  readonly maxChunkBytes: number | undefined;
  readonly maxBytes: number | undefined;
  readonly limit: number;
  readonly idleTimeoutMs: number | undefined;
  /** 0 means no limit. */
  readonly maxSeconds: number;
  readonly flushLastEvent: true | undefined;
  readonly skipEvents: readonly string[] | undefined;
  readonly trustContentLength: boolean | undefined;
  /** `undefined` without `--follow`. */
  readonly follow: FollowOptions | undefined;
  /** `undefined` without `--retry`, and with `--retry 0`. */
  readonly retry: RetryOptions | undefined;
  readonly request: RequestArguments;
  readonly wantsProgress: boolean;
  readonly isSilent: boolean;
  readonly wantsHelp: boolean;
  readonly wantsVersion: boolean;
}

const DATA_FLAGS: readonly FlagName[] = ['data', 'data-binary', 'data-raw', 'json'];
const URL_FLAGS: readonly FlagName[] = [
  ...DATA_FLAGS,
  'request',
  'header',
  'user',
  'unix-socket',
  'follow',
  'retry',
  'cacert',
  'cert',
  'key',
];
const FOLLOW_FLAGS: readonly FlagName[] = ['last-event-id', 'max-retries'];

export function parseArguments(argv: readonly string[]): Arguments {
  const flags = parseFlags(argv);
  const all = (name: FlagName): string[] => named(flags, [name]).map(({ value }) => value);
  const last = (name: FlagName): string | undefined => all(name).at(-1);
  const has = (name: FlagName): boolean => last(name) !== undefined;
  const count = (name: FlagName): number | undefined => parseCount(name, last(name));

  const waits = { retryMs: count('retry-ms'), maxRetryMs: count('max-retry-ms') };
  const trust = named(flags, ['trust-content-length', 'no-trust-content-length']).at(-1);
  const given = named(flags, ['target', 'url']);
  const targets =
    given.length > 0 ? given.map(({ name, value }) => parseTarget(value, name === 'url')) : [parseTarget('-')];
  if (!has('help') && !has('version')) checkCombinations(flags, targets);
  return {
    targets,
    format: last('format'),
    boundary: last('boundary'),
    path: last('path'),
    eachPath: last('each-path'),
    errorPaths: has('error-path') ? all('error-path') : undefined,
    showsSiblings: has('siblings') || undefined,
    lengthPrefix: last('length-prefix'),
    contentType: last('content-type'),
    chunkType: last('chunk-type'),
    charset: last('charset'),
    endMarker: last('end-marker'),
    skipsInvalid: has('skip-invalid'),
    maxChunkBytes: count('max-chunk-bytes'),
    maxBytes: count('max-bytes'),
    limit: count('limit') ?? Number.POSITIVE_INFINITY,
    idleTimeoutMs: count('idle-timeout-ms'),
    maxSeconds: parseSeconds(last('max-time') ?? '0'),
    flushLastEvent: has('flush-last-event') || undefined,
    skipEvents: has('skip-event') ? all('skip-event') : undefined,
    trustContentLength: trust && trust.name === 'trust-content-length',
    follow: has('follow')
      ? { ...waits, lastEventId: last('last-event-id'), maxRetries: count('max-retries') }
      : undefined,
    retry: count('retry') ? { ...waits, maxRetries: count('retry') } : undefined,
    request: {
      method: last('request'),
      headers: all('header'),
      data: named(flags, DATA_FLAGS),
      user: last('user'),
      asksCompressed: has('compressed'),
      socketPath: last('unix-socket'),
      tls: { caFile: last('cacert'), cert: last('cert'), keyFile: last('key'), isInsecure: has('insecure') },
    },
    wantsProgress: has('progress'),
    isSilent: has('silent'),
    wantsHelp: has('help'),
    wantsVersion: has('version'),
  };
}

function checkCombinations(flags: readonly Flag[], targets: readonly Target[]): void {
  const [forUrl] = named(flags, URL_FLAGS);
  if (forUrl && !targets.some(({ url }) => url)) throw new UsageError(`--${forUrl.name} needs an http or https URL`);

  const follows = named(flags, ['follow']).length > 0;
  const [forFollow] = named(flags, FOLLOW_FLAGS);
  if (forFollow && !follows) throw new UsageError(`--${forFollow.name} needs --follow`);
  const retries = named(flags, ['retry']).length > 0;
  const [wait] = named(flags, ['retry-ms', 'max-retry-ms']);
  if (wait && !follows && !retries) throw new UsageError(`--${wait.name} needs --follow or --retry`);
  if (follows && retries) throw new UsageError('--retry does not go with --follow, whose limit is --max-retries');
  if (follows && targets.length > 1) throw new UsageError(`--follow needs one URL, but got ${targets.length}`);
  if (follows && named(flags, ['flush-last-event']).length > 0) {
    throw new UsageError('--flush-last-event does not go with --follow, which asks again for an event that was cut');
  }

  if (named(flags, ['path']).length > 0 && named(flags, ['each-path']).length > 0) {
    throw new UsageError('--each-path does not go with --path; give the whole path to one of them');
  }

  const readingStdin = named(flags, ['header', 'data', 'data-binary', 'json']).filter(({ value }) => value === '@-');
  if (readingStdin.length + targets.filter(({ name }) => name === '-').length > 1) {
    throw new UsageError('Standard input can be read only once');
  }
}

function named(flags: readonly Flag[], names: readonly Flag['name'][]): Flag[] {
  return flags.filter(({ name }) => names.includes(name));
}

function parseCount(name: FlagName, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new UsageError(`--${name} needs a whole number, not "${text}"`);
  return text === undefined ? undefined : Number(text);
}

function parseSeconds(text: string): number {
  if (/^(\d+\.?\d*|\.\d+)$/.test(text)) return Number(text);
  throw new UsageError(`--max-time needs a number of seconds, such as 2.5, not "${text}"`);
}
