import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { readChunks, readEvents } from '@x/chunked-input';
import { serve } from '@x/testing';
import { createSchema, createYoga } from 'graphql-yoga';
import { describe, expect, it } from 'vitest';
import { gate } from './gate.js';
import { chunkcat } from './programs.js';

const typeDefs = `
  type Query { quick: String, slow: String }
  type Subscription { countdown(from: Int!): Int }
`;
const DEFERRED = '{ quick ... @defer { slow } }';
const COUNTDOWN = 'subscription { countdown(from: 3) }';

async function yoga() {
  const slow = gate();
  async function* countdown(_, { from }) {
    for (let count = from; count > 0; count--) yield { countdown: count };
  }
  const resolvers = {
    Query: { quick: () => 'señal', slow: () => slow.opened.then(() => '遅い') },
    Subscription: { countdown: { subscribe: countdown } },
  };
  const schema = createSchema({ typeDefs, resolvers });
  // biome-ignore lint/correctness/useHookAtTopLevel: This is a plugin of Yoga, and not a React hook.
  const server = await serve(createYoga({ schema, plugins: [useDeferStream()], logging: false }));
  const url = `${server.url}/graphql`;
  const post = (query, accept) =>
    fetch(url, {
      method: 'POST',
      headers: { accept, 'content-type': 'application/json' },
      body: JSON.stringify({ query }),
    });
  return { url, post, slow, closed: server.closed };
}

describe('GraphQL Yoga', () => {
  it('delivers the first result of @defer while the rest is still being worked out', async () => {
    const { post, slow } = await yoga();
    const parts = readChunks(await post(DEFERRED, 'multipart/mixed'));
    const first = await parts.read();
    expect(first.mediaType.essence).toBe('application/json');
    expect(first.data).toMatchObject({ data: { quick: 'señal' }, hasNext: true });
    slow.open();
    expect((await parts.toArray()).map(({ data }) => data)).toMatchObject([
      { incremental: [{ data: { slow: '遅い' } }], hasNext: false },
    ]);
  });

  it('sees the connection close when the rest of @defer is not wanted', async () => {
    const { post, closed } = await yoga();
    const parts = readChunks(await post(DEFERRED, 'multipart/mixed'));
    for await (const _ of parts) break;
    await closed;
    expect(parts.isClosed()).toBe(true);
  });

  it('reads the results of a subscription', async () => {
    const { post } = await yoga();
    const response = await post(COUNTDOWN, 'text/event-stream');
    const chunks = await readChunks(response, { chunkType: 'application/json' }).toArray();
    expect(chunks.map(({ data }) => data.data.countdown)).toEqual([3, 2, 1]);
  });

  it('shows the empty event that completes a subscription, when events are read as text', async () => {
    const { post } = await yoga();
    const isLast = ({ event }) => event === 'complete';
    const events = await readEvents(await post(COUNTDOWN, 'text/event-stream'), { isLast }).toArray();
    expect(events.map(({ event }) => event)).toEqual(['next', 'next', 'next', 'complete']);
  });

  it('is read by chunkcat', async () => {
    const { url, slow } = await yoga();
    setTimeout(slow.open, 500);
    const headers = ['-H', 'Accept: multipart/mixed', '-H', 'Content-Type: application/json'];
    const parts = await chunkcat(url, ...headers, '-d', JSON.stringify({ query: DEFERRED }));
    expect(parts[0].data.data.quick).toBe('señal');
    expect(JSON.stringify(parts.at(-1).data)).toContain('遅い');
  });
});
