import { checkIsObject } from '../core/arguments.js';
import { ByteBuffer, DEFAULT_MAX_CHUNK_BYTES } from '../core/byte-buffer.js';
import { untilAborted } from '../core/callbacks.js';
import { ChunkedInputError, messageOf, reasonOf } from '../core/error.js';
import type { Scanner } from '../core/scanner.js';
import { checkEventRules } from '../formats/events/event-options.js';
import { EventScanner, type ServerEvent } from '../formats/events/event-scanner.js';
import { ignore } from '../pump/byte-source.js';
import { readOnce } from '../pump/read-once.js';
import {
  acceptsReply,
  type ConnectRequest,
  checkCanResume,
  checkFollowArguments,
  connectRequest,
  eventOutcome,
} from '../retry/event-stream.js';
import { type RetryOptions, RetryPolicy } from '../retry/retry-policy.js';
import { iterate } from './iterate.js';
import { checkOptions, type MiniOptions, type MiniSource } from './options.js';

/** The options of `followEvents` in `/mini`. Each means what it does in the full reader. */
export interface MiniFollowOptions extends MiniOptions, Pick<RetryOptions, 'retryMs' | 'maxRetryMs' | 'onRetry'> {
  lastEventId?: string | undefined;
  onOpen?: (() => void) | undefined;
}

type MiniConnect = (request: ConnectRequest) => MiniSource | PromiseLike<MiniSource>;

/**
 * Reads server-sent events, and calls `connect` again whenever the connection drops or ends. It stops at status 204,
 * `endMarker`, an abort, or an error that another request would not cure. Use it only with a server that resumes from
 * the `Last-Event-ID` header.
 *
 * @example
 * ```ts
 * import { followEvents } from '@x/chunked-input/mini';
 *
 * const events = followEvents(({ headers, signal }) => fetch('https://example.com/updates', { headers, signal }));
 * for await (const { id, data } of events) console.log(id, data);
 * ```
 */
export function followEvents(
  connect: MiniConnect,
  options?: MiniFollowOptions & { chunkType?: undefined },
): AsyncIterable<ServerEvent<string>>;
/** Follows server-sent events. With `chunkType: 'application/json'`, each event's `data` is parsed. */
export function followEvents<T = unknown>(
  connect: MiniConnect,
  options?: MiniFollowOptions,
): AsyncIterable<ServerEvent<T>>;
export function followEvents(connect: MiniConnect, options: MiniFollowOptions = {}): AsyncIterable<unknown> {
  checkIsObject(options);
  const { lastEventId = '', retryMs, maxRetryMs, onRetry, onOpen, ...readOptions } = options;
  checkOptions(readOptions);
  checkFollowArguments(connect, lastEventId, onOpen);
  const { signal, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES } = readOptions;
  // An event without its blank line may have been cut, and the server sends it again after the reconnection.
  const rules = checkEventRules({ ...readOptions, flushLastEvent: false });
  const policy = new RetryPolicy({ retryMs, maxRetryMs, onRetry });
  const buffer = new ByteBuffer(maxChunkBytes);
  buffer.state.lastEventId = lastEventId;
  /** It belongs to the current request, or to the wait before the next. */
  let controller = new AbortController();
  let isStopped = false;
  let hadEndMarker = false;
  const stop = (): void => {
    isStopped = true;
    controller.abort();
  };

  /** Fails as soon as the request is no longer wanted, even if `connect` has not passed the signal on. */
  function request(): Promise<MiniSource> {
    return new Promise<MiniSource>((resolve, reject) => {
      const { signal } = controller;
      signal.addEventListener('abort', reject);
      const response = Promise.resolve(connect(connectRequest(buffer.state.lastEventId, signal)));
      response.then(resolve, reject);
      response.then((late) => (signal.aborted ? cancelBody(late) : undefined)).catch(ignore);
    }).catch((cause) => {
      throw buffer.error('SOURCE', `The request failed: ${messageOf(cause)}`, 0, 0, { cause });
    });
  }

  /** The events of one reply. `onOpen` is told before the first, once the reply is accepted. */
  function eventsOf(response: MiniSource, type: string): AsyncIterable<unknown> {
    const events = new EventScanner(buffer, rules);
    const scanner: Scanner = {
      next: () => events.next(),
      onEndMarker() {
        hadEndMarker = true;
        events.onEndMarker();
      },
    };
    let isOpen = false;
    const beforeScan = (): unknown => {
      if (isOpen || !acceptsReply(buffer, type)) return undefined;
      isOpen = true;
      policy.noteOpen();
      return onOpen && untilAborted(onOpen(), controller.signal);
    };
    return iterate(response, { ...readOptions, signal: controller.signal }, () => scanner, buffer, beforeScan);
  }

  async function* events(): AsyncGenerator<unknown> {
    signal?.addEventListener('abort', stop);
    try {
      while (!isStopped && !signal?.aborted) {
        const { delivered } = buffer;
        const idBefore = buffer.state.lastEventId;
        let headers: Headers | undefined;
        let type = '';
        let error: ChunkedInputError | undefined;
        buffer.restart();
        try {
          const response = await request();
          ({ headers } = Object(response) as Partial<Response>);
          type =
            headers
              ?.get('Content-Type')
              ?.replace(/\s*;.*/, '')
              .toLowerCase() ?? '';
          if ((response as Response | null)?.status === 204) return;
          yield* eventsOf(response, type);
          if (hadEndMarker) return;
        } catch (thrown) {
          if (isStopped) break;
          if (hadEndMarker || !(thrown instanceof ChunkedInputError)) throw thrown;
          error = thrown;
        }
        controller.abort();
        controller = new AbortController();
        const outcome = eventOutcome(buffer, type, {
          error,
          hadResponse: headers !== undefined,
          hadProgress: buffer.delivered > delivered || buffer.state.lastEventId !== idBefore,
          retryAfter: headers?.get('Retry-After') ?? undefined,
        });
        if (isStopped || !policy.allowsRetry(outcome)) break;
        checkCanResume(buffer, outcome.error);
        await policy.wait(outcome, controller.signal);
      }
      if (signal?.aborted) throw reasonOf(signal);
    } finally {
      signal?.removeEventListener('abort', stop);
      stop();
    }
  }
  return readOnce(events(), stop);
}

function cancelBody(source: MiniSource): Promise<void> {
  return ((source as Response).body ?? (source as ReadableStream)).cancel();
}
