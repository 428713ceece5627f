import { Buffer } from 'node:buffer';
import { readEvents } from '@x/chunked-input';
import { inReads, KIB, parseAll, rowTexts, webStream, weigh } from '../stream-input.js';
import type { Workload } from '../workload.js';

const eventTexts = (count: number): string[] => rowTexts(count).map((text) => `data: ${text}\n\n`);
const inLongReads = (events: readonly string[]): Buffer[] => inReads(events.join(''), 16 * KIB);
const oneEach = (events: readonly string[]): Buffer[] => events.map((event) => Buffer.from(event));

function jsonEvents(id: string, title: string, count: number, cut: typeof oneEach): Workload {
  return {
    id,
    title,
    ours() {
      const reads = cut(eventTexts(count));
      return async () => {
        let sum = 0;
        for await (const { data } of readEvents(webStream(reads), { chunkType: 'application/json' }))
          sum += weigh(data);
        return sum;
      };
    },
    peers: {
      async 'eventsource-parser'() {
        const { EventSourceParserStream } = await import('eventsource-parser/stream');
        const reads = cut(eventTexts(count));
        return async () => {
          let sum = 0;
          const text = webStream(reads).pipeThrough(new TextDecoderStream());
          for await (const { data } of text.pipeThrough(new EventSourceParserStream())) sum += weigh(JSON.parse(data));
          return sum;
        };
      },
    },
    floor: () => parseAll(rowTexts(count)),
  };
}

const TEXT_EVENTS = 300_000;

const textEvents: Workload = {
  id: 'events-text',
  title: 'Events as text, `forEach`',
  ours() {
    const reads = inLongReads(eventTexts(TEXT_EVENTS));
    return async () => {
      let sum = 0;
      await readEvents(webStream(reads)).forEach(({ data }) => {
        sum += data.length;
      });
      return sum;
    };
  },
  peers: {
    async 'eventsource-parser'() {
      const { createParser } = await import('eventsource-parser');
      const reads = inLongReads(eventTexts(TEXT_EVENTS));
      return async () => {
        let sum = 0;
        const decoder = new TextDecoder();
        const parser = createParser({
          onEvent({ data }) {
            sum += data.length;
          },
        });
        for await (const bytes of webStream(reads)) parser.feed(decoder.decode(bytes, { stream: true }));
        return sum;
      };
    },
  },
};

const RESPONSES = 4000;
const EVENTS_PER_RESPONSE = 5;

/** Makes each response anew, as its body can be read once. */
function shortResponses(read: (response: Response) => Promise<number>): () => Promise<number> {
  const events = oneEach(eventTexts(RESPONSES * EVENTS_PER_RESPONSE));
  const headers = { 'Content-Type': 'text/event-stream' };
  return async () => {
    let sum = 0;
    for (let at = 0; at < events.length; at += EVENTS_PER_RESPONSE) {
      sum += await read(new Response(webStream(events.slice(at, at + EVENTS_PER_RESPONSE)), { headers }));
    }
    return sum;
  };
}

const shortStreams: Workload = {
  id: 'events-short',
  title: 'Responses of five JSON events, `forEach`',
  ours: () =>
    shortResponses(async (response) => {
      let sum = 0;
      await readEvents(response, { chunkType: 'application/json' }).forEach(({ data }) => {
        sum += weigh(data);
      });
      return sum;
    }),
  peers: {
    async 'eventsource-parser'() {
      const { createParser } = await import('eventsource-parser');
      return shortResponses(async ({ body }) => {
        let sum = 0;
        const decoder = new TextDecoder();
        const parser = createParser({
          onEvent({ data }) {
            sum += weigh(JSON.parse(data));
          },
        });
        for await (const bytes of body as ReadableStream<Uint8Array>)
          parser.feed(decoder.decode(bytes, { stream: true }));
        return sum;
      });
    },
  },
};

export const eventWorkloads: readonly Workload[] = [
  jsonEvents('events-json', 'Events with JSON data, 16 KiB reads', 150_000, inLongReads),
  jsonEvents('events-single', 'Events with JSON data, one a read', 50_000, oneEach),
  textEvents,
  shortStreams,
];
