// One answer. The page makes up a random id for it, and whoever knows that id can follow it or stop it.
import { after } from 'next/server';
import { Messages } from '@/lib/chat-events';
import { answerTo } from '@/lib/model';
import { getStreams, withoutReuse } from '@/lib/streams';

type Context = { params: Promise<{ id: string }> };

/** Starts the answer, which then runs whether or not anyone listens. A repeated request starts nothing. */
export async function PUT(request: Request, { params }: Context): Promise<Response> {
  const messages = Messages.safeParse(await request.json().catch(() => undefined));
  if (!messages.success) return new Response('Send a JSON list of messages.', { status: 400 });
  const { id } = await params;
  const { finished } = await getStreams().answers.start(id, (signal) => answerTo(messages.data, request.url, signal));
  // A serverless host would otherwise stop the process once it has responded.
  after(finished);
  return new Response(null, { status: 202 });
}

/** Sends the answer from its start, or from where this client was cut off. */
export async function GET(request: Request, { params }: Context): Promise<Response> {
  const output = await getStreams().answers.subscribe((await params).id, {
    lastEventId: request.headers.get('Last-Event-ID'),
    signal: request.signal,
    onError: ({ state }) =>
      state === 'cancelled'
        ? { event: 'stopped', data: '' }
        : { event: 'failed', data: 'The model stopped before the end of its answer.' },
  });
  return withoutReuse(output.toResponse());
}

/** Stops the answer, in whichever process is writing it. */
export async function DELETE(_request: Request, { params }: Context): Promise<Response> {
  await getStreams().answers.cancel((await params).id);
  return new Response(null, { status: 204 });
}
