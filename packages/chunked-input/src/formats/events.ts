import { MediaType } from '@x/media-type';
import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import { checkTypes, type DefaultReading, type ReadOptions } from '../options.js';
import type { ChunkSource } from '../sources/connection.js';
import { EventScanner, type ServerEvent } from './event-scanner.js';

export interface EventOptions<T = unknown> extends ReadOptions<T, ServerEvent<T>> {
  /** Delivers a last event that lacks its blank line, for servers that leave it out. It may have been cut. */
  flushLastEvent?: boolean | undefined;
}

/** Reads server-sent events. `chunkType` and `schema` apply to each event's `data`, which is otherwise a string. */
export function readEvents(
  source: ChunkSource,
  options?: EventOptions<string> & DefaultReading,
): ChunkedInput<ServerEvent<string>>;
export function readEvents<T = unknown>(source: ChunkSource, options?: EventOptions<T>): ChunkedInput<ServerEvent<T>>;
export function readEvents(source: ChunkSource, options?: EventOptions<string>): ChunkedInput {
  const framing = eventsFraming(options);
  return assemble(source, options, () => framing).toInput();
}

export function eventsFraming(options: Pick<EventOptions, 'flushLastEvent'> = {}): Framing {
  checkTypes(options, { flushLastEvent: 'boolean' });
  const { flushLastEvent = false } = options;
  return {
    parser: {
      open(pending) {
        const scanner = new EventScanner(pending, flushLastEvent);
        return () => scanner.nextEvent();
      },
    },
    chunkType: MediaType.TEXT_PLAIN,
  };
}
