import { Channels, ResumableStreams } from '@x/chunked-output';
import { RedisStore } from '@x/chunked-output/redis';
import { createClient } from 'redis';
import { chatEvents, endMarker } from './chat-events';
import { feedEvents } from './feed-events';

export const FEED = 'feed';

interface Streams {
  readonly answers: ResumableStreams<typeof chatEvents>;
  readonly channels: Channels<typeof feedEvents>;
}

// Next may load a module more than once, such as after an edit, and all routes must share the same objects.
const shared = globalThis as { streams?: Streams };

export function getStreams(): Streams {
  shared.streams ??= openStreams();
  return shared.streams;
}

function openStreams(): Streams {
  // With no store, each object keeps its events in this process's memory.
  const url = process.env.REDIS_URL;
  const store = url ? new RedisStore({ client: connectTo(url), prefix: 'next-app:' }) : undefined;
  const answers = new ResumableStreams({ store, events: chatEvents, endMarker });
  const channels = new Channels({ store, events: feedEvents });
  // Next waits for open responses before it exits, and those of the feed never end by themselves.
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => Promise.all([answers.shutdown({ graceMs: 5000 }), channels.shutdown()]));
  }
  return { answers, channels };
}

function connectTo(url: string) {
  const client = createClient({ url }).on('error', (error: Error) => console.error(`Redis: ${error.message || error}`));
  // Commands wait in the client's queue until it has connected.
  client.connect().catch(console.error);
  return client;
}

/** While the server shuts down, a client must not reconnect on the same connection, or the server could never exit. */
export function withoutReuse(response: Response): Response {
  response.headers.set('Connection', 'close');
  return response;
}
