import { assemble, type ChunkedInput, type Format } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import type { ReadOptions } from '../options.js';
import type { ChunkSource, Head } from '../sources/connection.js';
import { type EventOptions, eventsFraming } from './events.js';
import { framesFraming } from './frames.js';
import { jsonSeqFraming } from './json-seq.js';
import { jsonValuesFraming } from './json-values.js';
import { linesFraming, ndjsonFraming } from './lines.js';
import { partsFraming } from './parts.js';
import { refusedFraming } from './refused-framing.js';

/**
 * Reads a body in the format that its Content-Type names. Events, parts and frames come as objects whose `data` is
 * what `schema` checks; to have that in the type, call the format's own function.
 */
export function readChunks<T = unknown>(
  source: ChunkSource,
  options?: ReadOptions<T> & Pick<EventOptions, 'flushLastEvent'>,
): ChunkedInput<T> {
  const events = eventsFraming(options);
  // The first match wins, so each `+json` type with a framing of its own comes before JSON.
  const formats: readonly (readonly [essence: RegExp, format: Format])[] = [
    [/^text\/event-stream$/, () => events],
    [/^application\/((x-)?(ndjson|jsonl|jsonlines)|stream\+json)$/, ndjsonFraming],
    [/^application\/(grpc-web|connect\+|vnd\.docker\.multiplexed-stream$)/, framesFraming],
    [/[/+]json-seq$/, jsonSeqFraming],
    [/[/+]json$/, jsonValuesFraming],
    [/^multipart\//, partsFraming],
    [/^text\//, linesFraming],
  ];
  return assemble(source, options, (head) => {
    const [, format = unknownFraming] =
      formats.find(([essence]) => essence.test(head.contentType?.essence ?? '')) ?? [];
    return format(head);
  }).toInput();
}

function unknownFraming(head: Head): Framing {
  const { contentType, status } = head;
  // These have no body, and so no need of a type.
  if (status === 204 || status === 205) return linesFraming(head);
  const advice =
    contentType?.subtype === 'vnd.docker.raw-stream'
      ? 'use readLines for a container with a TTY, and otherwise readFrames with format "docker"'
      : 'pass contentType or parser, or use a function that names the format, such as readNdjson';
  const reason = `No framing is known for ${contentType?.essence ?? 'a body with no Content-Type'}`;
  return refusedFraming(head, 'UNSUPPORTED', `${reason}; ${advice}`);
}
