// The rules that it shares with the full reader are tested in follow/.
import { expect, it } from 'vitest';
import { followEvents } from './index.js';

it('stops at an abort while onOpen is pending', async () => {
  const controller = new AbortController();
  const onOpen = () => new Promise(() => setTimeout(() => controller.abort()));
  const connect = () => new Response('data: a\n\n', { headers: { 'Content-Type': 'text/event-stream' } });
  const events = followEvents(connect, { onOpen, signal: controller.signal })[Symbol.asyncIterator]();
  await expect(events.next()).rejects.toMatchObject({ name: 'AbortError' });
});
