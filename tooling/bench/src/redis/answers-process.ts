// Produces 200 answers through one connection to Redis and follows them through another, with the package that its first
// argument names. It prints the median time of some rounds, in milliseconds.
import process from 'node:process';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ResumableStreams } from '@x/chunked-output';
import { RedisStore } from '@x/chunked-output/redis';
import { createResumableStreamContext as createAssistantContext } from 'assistant-stream/resumable';
import { createRedisResumableStreamStore } from 'assistant-stream/resumable/redis';
import { createClient } from 'redis';
import { createResumableStreamContext } from 'resumable-stream/redis';
import { numbered, quantile } from './figures.js';

const ANSWERS = 200;
const TOKENS = 250;
const ROUNDS = 3;
/** assistant-stream polls, by default every 100 ms. It is fastest near this. */
const POLL_MS = 20;

interface Side {
  start(id: string, tokens: AsyncIterator<object>): Promise<unknown>;
  follow(id: string): Promise<ReadableStream<string | Uint8Array> | null | undefined>;
}

const [name = '', url] = process.argv.slice(2);
const connect = () => createClient({ url: url as string }).connect();
const encoder = new TextEncoder();

/** The peers take a stream of events that are already written. */
function eventStream<Piece>(tokens: AsyncIterator<object>, encode: (text: string) => Piece): ReadableStream<Piece> {
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await tokens.next();
      if (done) controller.close();
      else controller.enqueue(encode(`data: ${JSON.stringify(value)}\n\n`));
    },
  });
}

const SIDES: Readonly<Record<string, () => Promise<Side>>> = {
  async ours() {
    const answers = new ResumableStreams({ store: new RedisStore({ client: await connect() }) });
    return {
      start: (id, tokens) =>
        answers.start(id, async function* () {
          for await (const data of { [Symbol.asyncIterator]: () => tokens }) yield { data };
        }),
      follow: async (id) => (await answers.subscribe(id, { lastEventId: undefined })).toReadableStream(),
    };
  },
  async 'resumable-stream'() {
    const context = createResumableStreamContext({
      waitUntil: null,
      publisher: await connect(),
      subscriber: await connect(),
    });
    return {
      start: (id, tokens) => context.createNewResumableStream(id, () => eventStream(tokens, (text) => text)),
      follow: (id) => context.resumeExistingStream(id),
    };
  },
  async 'assistant-stream'() {
    const store = createRedisResumableStreamStore(await connect(), { pollIntervalMs: POLL_MS });
    const context = createAssistantContext({ store });
    return {
      start: async (id, tokens) =>
        (await context.run(id, () => eventStream(tokens, (text) => encoder.encode(text)))).cancel(),
      follow: (id) => context.resume(id),
    };
  },
};

/** A token comes in a turn of its own, as it would from a socket. */
async function* tokensAfter(start: Promise<void>): AsyncGenerator<object> {
  await start;
  for (let index = 0; index < TOKENS; index++) {
    yield { type: 'text-delta', index, delta: 'token ' };
    await nextTurn();
  }
}

async function countTokens(stream: ReadableStream<string | Uint8Array> | null | undefined): Promise<number> {
  let count = 0;
  for await (const piece of stream ?? []) {
    const text = typeof piece === 'string' ? piece : Buffer.from(piece.buffer, piece.byteOffset, piece.length);
    for (let at = text.indexOf('{'); at >= 0; at = text.indexOf('{', at + 1)) count++;
  }
  return count;
}

async function round(producer: Side, follower: Side, prefix: string): Promise<number> {
  const start = performance.now();
  const answering = numbered(prefix, ANSWERS).map(async (id) => {
    // resumable-stream cannot follow an answer that has ended, so the tokens wait for the follower.
    let begin!: () => void;
    await producer.start(id, tokensAfter(new Promise((resolve) => (begin = resolve))));
    const counting = countTokens(await follower.follow(id));
    begin();
    if ((await counting) !== TOKENS) throw new Error(`${name} lost or repeated a token`);
  });
  await Promise.all(answering);
  return performance.now() - start;
}

const open = SIDES[name] as () => Promise<Side>;
const [producer, follower] = [await open(), await open()];
await round(producer, follower, 'warm-');
const times: number[] = [];
for (const prefix of numbered('round-', ROUNDS)) times.push(await round(producer, follower, `${prefix}-`));
process.stdout.write(`${quantile(times, 0.5)}`, () => process.exit());
