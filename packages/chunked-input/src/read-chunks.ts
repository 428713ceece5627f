import { awsEventsFraming } from './formats/aws-events/read-aws-events.js';
import { type EventOptions, eventsFraming } from './formats/events/read-events.js';
import { framesFraming } from './formats/frames/read-frames.js';
import { jsonSeqFraming } from './formats/json-seq/read-json-seq.js';
import { jsonValuesFraming } from './formats/json-values/read-json-values.js';
import { linesFraming, ndjsonFraming } from './formats/lines/read-lines.js';
import { type PartOptions, partsFormat } from './formats/parts/read-parts.js';
import type { ChunkSource } from './http/clients.js';
import type { Head } from './http/head.js';
import { type ChunkedInput, readAs } from './input/chunked-input.js';
import { type Format, type Framing, refusedFraming } from './input/format.js';
import type { ReadOptions } from './input/options.js';

/**
 * Reads a body in the format that its Content-Type names.
 *
 * Events, parts and frames are delivered as objects, and `schema` checks their `data`. The return type does not show those
 * objects: with a `schema`, it is the schema's output even for events, where you get `{ event, data, id }`. So call the
 * format's own function if you know the format.
 *
 * @example
 * ```ts
 * import { readChunks } from '@x/chunked-input';
 *
 * const response = new Response('1\n2\n', { headers: { 'Content-Type': 'application/x-ndjson' } });
 * console.log((await readChunks(response).toArray()).join()); // 1,2
 * ```
 */
export function readChunks<T = unknown>(
  source: ChunkSource | null,
  options?: ReadOptions<T> &
    Pick<EventOptions, 'flushLastEvent' | 'skipEvents'> &
    Pick<PartOptions, 'trustContentLength' | 'maxParts' | 'maxPartBytes'>,
): ChunkedInput<T> {
  const events = eventsFraming(options);
  // The first match wins, so each `+json` type with a framing of its own comes before JSON.
  const formats: readonly (readonly [essence: RegExp, format: Format, name: string])[] = [
    [/^text\/event-stream$/, () => events, 'events'],
    [/^application\/((x-)?(ndjson|jsonl|jsonlines)|stream\+json)$/, ndjsonFraming, 'ndjson'],
    [/^application\/(grpc-web|connect\+|vnd\.docker\.multiplexed-stream$)/, framesFraming, 'frames'],
    [/^application\/vnd\.amazon\.eventstream$/, awsEventsFraming, 'aws-events'],
    [/[/+]json-seq$/, jsonSeqFraming, 'json-seq'],
    [/[/+]json$/, jsonValuesFraming, 'json-values'],
    [/^multipart\//, partsFormat(options), 'parts'],
    [/^text\//, linesFraming, 'lines'],
  ];
  const rowFor = ({ contentType }: Head): (typeof formats)[number] | [] =>
    formats.find(([essence]) => essence.test(contentType?.essence ?? '')) ?? [];
  const choose: Format = (head) => {
    const [, format = unknownFraming] = rowFor(head);
    return format(head);
  };
  return readAs(source, options, choose, (head) => {
    const [, , name] = rowFor(head);
    return name === undefined ? undefined : { format: name };
  });
}

function unknownFraming(head: Head): Framing {
  const { contentType, status } = head;
  // These statuses have no body, so they need no Content-Type.
  if (status === 204 || status === 205) return linesFraming(head);
  const advice =
    contentType?.subtype === 'vnd.docker.raw-stream'
      ? 'use readLines for a container with a TTY, and otherwise readFrames with format "docker"'
      : 'pass contentType or parser, or use a function that names the format, such as readNdjson';
  const reason = `No framing is known for ${contentType?.essence ?? 'a body with no Content-Type'}`;
  return refusedFraming(head, 'UNSUPPORTED', `${reason}; ${advice}`);
}
