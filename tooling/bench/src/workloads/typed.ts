// The same records as elsewhere, checked by Zod on both sides.
import type { Buffer } from 'node:buffer';
import { createInterface } from 'node:readline';
import { readEvents, readJsonArray, readNdjson } from '@x/chunked-input';
import type { ZodType } from 'zod';
import { jsonPeers } from '../json-peers.js';
import { seededRandom } from '../random.js';
import {
  ASCII_WORDS,
  inReads,
  KIB,
  nodeStream,
  type Row,
  rowTexts,
  webStream,
  weigh,
  weighAll,
} from '../stream-input.js';
import type { Prepare, Workload } from '../workload.js';

interface Delta {
  readonly choices: readonly { readonly delta: { readonly content?: string | null | undefined } }[];
}

const ROWS = 100_000;
const DELTAS = 60_000;

/** Zod is loaded here, so that the processes of other rows do without it. */
async function loadSchemas(): Promise<{ Row: ZodType<Row>; Delta: ZodType<Delta> }> {
  const { z } = await import('zod');
  return {
    Row: z.object({
      id: z.number(),
      name: z.string(),
      score: z.number(),
      active: z.boolean(),
      tags: z.array(z.string()),
    }),
    Delta: z.object({ choices: z.array(z.object({ delta: z.object({ content: z.string().nullish() }) })) }),
  };
}

const parseAndCheck: Prepare = async () => {
  const { Row } = await loadSchemas();
  const texts = rowTexts(ROWS);
  return () => texts.reduce((sum, text) => sum + weigh(Row.parse(JSON.parse(text))), 0);
};

const ndjsonReads = (): Buffer[] => inReads(`${rowTexts(ROWS).join('\n')}\n`, 64 * KIB);

const ndjson: Workload = {
  id: 'typed-ndjson',
  title: 'NDJSON with a schema, `for await`',
  async ours() {
    const { Row } = await loadSchemas();
    const reads = ndjsonReads();
    return () => weighAll(readNdjson(nodeStream(reads), { schema: Row }));
  },
  peers: {
    async readline() {
      const { Row } = await loadSchemas();
      const reads = ndjsonReads();
      return async () => {
        let sum = 0;
        for await (const line of createInterface({ input: nodeStream(reads), crlfDelay: Infinity })) {
          sum += weigh(Row.parse(JSON.parse(line)));
        }
        return sum;
      };
    },
  },
  floor: parseAndCheck,
};

/** The data of a model's answer in OpenAI's format, a word to an event. */
function deltaTexts(): string[] {
  const random = seededRandom(3);
  const common = { id: 'chatcmpl-7QyqpwdfhqwajicIEznoc6Q4', object: 'chat.completion.chunk', created: 1_700_000_000 };
  return Array.from({ length: DELTAS }, () => {
    const delta = { content: ` ${ASCII_WORDS[random(ASCII_WORDS.length)]}` };
    return JSON.stringify({ ...common, model: 'my-model', choices: [{ index: 0, delta, finish_reason: null }] });
  });
}

function answerReads(): Buffer[] {
  const events = [...deltaTexts(), '[DONE]'].map((data) => `data: ${data}\n\n`);
  return inReads(events.join(''), 16 * KIB);
}

const answer: Workload = {
  id: 'typed-events',
  title: "The README's example: JSON events, a schema and `[DONE]`",
  async ours() {
    const { Delta } = await loadSchemas();
    const reads = answerReads();
    return async () => {
      let sum = 0;
      const events = readEvents(webStream(reads), {
        chunkType: 'application/json',
        schema: Delta,
        endMarker: '[DONE]',
      });
      for await (const { data } of events) sum += data.choices[0]?.delta.content?.length ?? 0;
      return sum;
    };
  },
  peers: {
    async 'eventsource-parser'() {
      const { EventSourceParserStream } = await import('eventsource-parser/stream');
      const { Delta } = await loadSchemas();
      const reads = answerReads();
      return async () => {
        let sum = 0;
        const text = webStream(reads).pipeThrough(new TextDecoderStream());
        for await (const { data } of text.pipeThrough(new EventSourceParserStream())) {
          if (data === '[DONE]') break;
          sum += Delta.parse(JSON.parse(data)).choices[0]?.delta.content?.length ?? 0;
        }
        return sum;
      };
    },
  },
  async floor() {
    const { Delta } = await loadSchemas();
    const texts = deltaTexts();
    return () =>
      texts.reduce((sum, text) => sum + (Delta.parse(JSON.parse(text)).choices[0]?.delta.content?.length ?? 0), 0);
  },
};

/** The same answer through callbacks, which is the fastest form of both. */
const answerByCallback: Workload = {
  id: 'typed-events-foreach',
  title: "The README's example with `forEach`, against eventsource-parser's `feed`",
  async ours() {
    const { Delta } = await loadSchemas();
    const reads = answerReads();
    return async () => {
      let sum = 0;
      const events = readEvents(webStream(reads), {
        chunkType: 'application/json',
        schema: Delta,
        endMarker: '[DONE]',
      });
      await events.forEach(({ data }) => {
        sum += data.choices[0]?.delta.content?.length ?? 0;
      });
      return sum;
    };
  },
  peers: {
    async 'eventsource-parser'() {
      const { createParser } = await import('eventsource-parser');
      const { Delta } = await loadSchemas();
      const reads = answerReads();
      return async () => {
        let sum = 0;
        const decoder = new TextDecoder();
        const parser = createParser({
          onEvent({ data }) {
            if (data !== '[DONE]') sum += Delta.parse(JSON.parse(data)).choices[0]?.delta.content?.length ?? 0;
          },
        });
        for await (const bytes of webStream(reads)) parser.feed(decoder.decode(bytes, { stream: true }));
        return sum;
      };
    },
  },
};

const documentReads = (): Buffer[] => inReads(`{"total":${ROWS},"rows":[${rowTexts(ROWS).join(',')}]}`, 64 * KIB);

const array: Workload = {
  id: 'typed-array',
  title: 'An array at a `path`, with a schema',
  async ours() {
    const { Row } = await loadSchemas();
    const reads = documentReads();
    return () => weighAll(readJsonArray(nodeStream(reads), { path: ['rows'], schema: Row }));
  },
  peers: jsonPeers(documentReads, '$.rows.*', async () => (await loadSchemas()).Row.parse),
  floor: parseAndCheck,
};

export const typedWorkloads: readonly Workload[] = [answer, answerByCallback, ndjson, array];
