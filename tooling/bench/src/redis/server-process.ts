// A server process. Its arguments are what it serves and Redis's URL. A request's path is an answer's id, or the names of
// channels with commas between them. A room has only one.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import process from 'node:process';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import {
  Broadcaster,
  Channels,
  type ChunkedOutput,
  type OutgoingEvent,
  ResumableStreams,
  writeEvents,
} from '@x/chunked-output';
import { RedisBroadcaster, RedisStore } from '@x/chunked-output/redis';
import { createClient } from 'redis';
import { bytesInUse } from '../memory.js';

export type Kind = 'node:http' | 'Broadcaster' | 'RedisBroadcaster' | 'Channels' | 'ResumableStreams';

export interface Bursts {
  readonly turns: number;
  readonly eventsPerTurn: number;
  readonly pauseMs: number;
}

/** What the measuring process can ask for. */
export interface Orders {
  liveBytes(): number;
  cpuSeconds(): number;
  publish(names: readonly string[], bursts: Bursts): Promise<void>;
  /** Starts answers, which are silent until they are told to talk. */
  start(ids: readonly string[]): Promise<void>;
  talk(ids: readonly string[], tokens: number, pauseMs: number): Promise<void>;
  startWatching(): void;
  /** The longest that the event loop was blocked since `startWatching`, and the largest heap. */
  stopWatching(): { blockedMs: number; heapBytes: number };
}

const history = 1000;
const [kind, url] = process.argv.slice(2) as [Kind, string];
const client = await createClient({ url }).connect();
const store = new RedisStore({ client });
const channels = new Channels({ store, history });
const answers = new ResumableStreams({ store });
const room =
  kind === 'Broadcaster'
    ? new Broadcaster<OutgoingEvent>({ history })
    : new RedisBroadcaster({ client, key: 'prices', history });

async function subscribe(
  path: string,
  lastEventId: string | string[] | undefined,
): Promise<ChunkedOutput<OutgoingEvent>> {
  if (kind === 'Channels') return channels.subscribe(path.split(','), { lastEventId });
  if (kind === 'ResumableStreams') return answers.subscribe(path, { lastEventId });
  const output = writeEvents();
  await room.add(output, { lastEventId });
  return output;
}

/** For node:http alone, the events that a client has missed. */
let backlog = Buffer.alloc(0);

const server = createServer(async ({ url = '', headers }, response) => {
  if (kind === 'node:http') return void response.write(headers['last-event-id'] ? backlog : 'id: 0\n\n');
  (await subscribe(url.slice(1), headers['last-event-id'])).sendTo(response);
});
server.listen({ port: 0, host: '127.0.0.1', backlog: 8192 }, () => {
  process.send?.((server.address() as AddressInfo).port);
});

/** This clock is the same in every process of a machine. */
const now = (): number => Number(process.hrtime.bigint());

function publishOne(name: string): unknown {
  const event = { event: 'price', data: { symbol: 'ACME', price: 12.5, at: now() } };
  if (kind === 'node:http') backlog = Buffer.concat([backlog, Buffer.from(`data: ${JSON.stringify(event.data)}\n\n`)]);
  return kind === 'Channels' ? channels.publish(name, event) : room.broadcast(event);
}

/** For each answer, what makes it talk. */
const triggers = new Map<string, (pace: { tokens: number; pauseMs: number }) => void>();

async function* answer(id: string): AsyncGenerator<OutgoingEvent> {
  for (;;) {
    const { tokens, pauseMs } = await new Promise<{ tokens: number; pauseMs: number }>((resolve) =>
      triggers.set(id, resolve),
    );
    for (let token = 0, start = performance.now(); token < tokens; token++) {
      yield { data: { text: 'token ', at: now() } };
      await sleep(Math.max(0, start + (token + 1) * pauseMs - performance.now()));
    }
  }
}

const delays = monitorEventLoopDelay({ resolution: 1 });
let heapBytes = 0;
let heapTimer: NodeJS.Timeout | undefined;

const orders: Orders = {
  liveBytes: bytesInUse,
  cpuSeconds: () => (process.cpuUsage().user + process.cpuUsage().system) / 1e6,
  async publish(names, { turns, eventsPerTurn, pauseMs }) {
    for (const name of names) {
      for (let turn = 0; turn < turns; turn++) {
        await Promise.all(Array.from({ length: eventsPerTurn }, () => publishOne(name)));
        await (pauseMs > 0 ? sleep(pauseMs) : nextTurn());
      }
    }
  },
  async start(ids) {
    for (const id of ids) await answers.start(id, () => answer(id));
  },
  async talk(ids, tokens, pauseMs) {
    // Real answers do not give their tokens in step.
    await Promise.all(
      ids.map((id, n) => sleep((n * pauseMs) / ids.length).then(() => triggers.get(id)?.({ tokens, pauseMs }))),
    );
  },
  startWatching() {
    delays.enable();
    heapTimer = setInterval(() => {
      heapBytes = Math.max(heapBytes, process.memoryUsage().heapUsed);
    }, 20);
  },
  stopWatching() {
    clearInterval(heapTimer);
    return { blockedMs: delays.max / 1e6, heapBytes };
  },
};

process.on('disconnect', () => process.exit());
process.on('message', async ([name, ...values]: [keyof Orders, ...unknown[]]) => {
  process.send?.({ result: await Reflect.apply(orders[name], orders, values) });
});
