import { Buffer } from 'node:buffer';
import type { EventStreamCodec } from '@smithy/eventstream-codec';
import { readAwsEvents } from '@x/chunked-input';
import { inReads, KIB, rowTexts, webStream, weigh } from '../stream-input.js';
import type { Workload } from '../workload.js';

const EVENTS = 60_000;
const LENGTH_BYTES = 4;

const toUtf8 = ({ buffer, byteOffset, length }: Uint8Array): string =>
  Buffer.from(buffer, byteOffset, length).toString();

async function createCodec(): Promise<EventStreamCodec> {
  const { EventStreamCodec } = await import('@smithy/eventstream-codec');
  return new EventStreamCodec(toUtf8 as (input: Uint8Array | string) => string, (text) => Buffer.from(text));
}

/** With the headers that Bedrock sends. */
function eventReads(codec: EventStreamCodec): Buffer[] {
  const headers = {
    ':event-type': { type: 'string', value: 'contentBlockDelta' },
    ':content-type': { type: 'string', value: 'application/json' },
    ':message-type': { type: 'string', value: 'event' },
  } as const;
  const messages = rowTexts(EVENTS).map((text) => codec.encode({ headers, body: Buffer.from(text) }));
  return inReads(Buffer.concat(messages), 16 * KIB);
}

export const awsWorkloads: readonly Workload[] = [
  {
    id: 'aws-events',
    title: 'AWS events with JSON payloads',
    async ours() {
      const reads = eventReads(await createCodec());
      return async () => {
        let sum = 0;
        for await (const { event, data } of readAwsEvents(webStream(reads))) sum += event.length + weigh(data);
        return sum;
      };
    },
    peers: {
      // The codec takes whole messages. This loop cuts them faster than the SDK's own generators do.
      async '@smithy/eventstream-codec'() {
        const codec = await createCodec();
        const reads = eventReads(codec);
        return async () => {
          let sum = 0;
          let rest: Buffer = Buffer.alloc(0);
          for await (const bytes of webStream(reads)) {
            rest = Buffer.concat([rest, bytes]);
            while (rest.length >= LENGTH_BYTES && rest.length >= rest.readUInt32BE()) {
              const size = rest.readUInt32BE();
              const { headers, body } = codec.decode(rest.subarray(0, size));
              sum += String(headers[':event-type']?.value).length + weigh(JSON.parse(toUtf8(body)));
              rest = rest.subarray(size);
            }
          }
          return sum;
        };
      },
    },
  },
];
