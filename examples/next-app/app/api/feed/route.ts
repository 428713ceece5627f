import { Note } from '@/lib/feed-events';
import { FEED, getStreams, withoutReuse } from '@/lib/streams';

/** Only the DELETE handler needs these. */
const outputs = new Set<{ close(): void }>();

export async function GET(request: Request): Promise<Response> {
  const output = await getStreams().channels.subscribe([FEED], {
    lastEventId: request.headers.get('Last-Event-ID'),
    onGap: () => ({ event: 'gap', data: 'Some events were missed here.' }),
    // The wait before reconnecting is long, so that you have time to post while the connection is down.
    retryMs: 3000,
    signal: request.signal,
  });
  outputs.add(output);
  output.signal.addEventListener('abort', () => outputs.delete(output));
  return withoutReuse(output.toResponse());
}

/** Next would answer HEAD by calling GET, and that would make an output whose body nobody reads. */
export function HEAD(): Response {
  return new Response(null, { headers: { 'Content-Type': 'text/event-stream' } });
}

export async function POST(request: Request): Promise<Response> {
  const note = Note.safeParse(await request.json().catch(() => undefined));
  if (!note.success) return new Response('A note must have 1 to 200 characters.', { status: 400 });
  await getStreams().channels.publish(FEED, { event: 'note', data: note.data });
  return new Response(null, { status: 204 });
}

/** Disconnects this process's clients, to show that they resume. A real app would not offer this. */
export function DELETE(): Response {
  for (const output of outputs) output.close();
  outputs.clear();
  return new Response(null, { status: 204 });
}
