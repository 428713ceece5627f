import { readEvents } from '@x/chunked-input';
import type { OutgoingEventOf } from '@x/chunked-output';
import { z } from 'zod';
import { type chatEvents, type Messages, TripPlan } from './chat-events';

const ToolCall = z.object({
  index: z.number().nullish(),
  id: z.string().nullish(),
  function: z.object({ name: z.string().nullish(), arguments: z.string().nullish() }).nullish(),
});
type ToolCall = z.infer<typeof ToolCall>;
const Delta = z.object({
  content: z.string().nullish(),
  refusal: z.string().nullish(),
  tool_calls: z.array(ToolCall).nullish(),
});
const Choice = z.object({
  delta: Delta.nullish(),
  finish_reason: z.string().nullish(),
});
// A chunk that has an `error` fails this schema, and the reader throws with the server's message.
const Completion = z.object({ choices: z.array(Choice), error: z.null().optional() });

type Conversation = z.infer<typeof Messages>;
type ChatEvent = OutgoingEventOf<typeof chatEvents>;

/** The model's answer, as the app's events. The connection to the model closes when the signal aborts. */
export async function* answerTo(
  messages: Conversation,
  appUrl: string,
  signal: AbortSignal,
): AsyncGenerator<ChatEvent> {
  const upstream = await askModel(messages, appUrl, signal).catch((error: unknown) => {
    signal.throwIfAborted();
    console.error(error);
  });
  if (upstream?.ok) return yield* answerIn(upstream);
  // The body may describe your account, so it is not passed on.
  await upstream?.body?.cancel();
  const reason = `The model’s server ${upstream ? `answered with status ${upstream.status}` : 'could not be reached'}.`;
  // An error is only logged, and never sent. So the page is told the reason in an event.
  yield { event: 'failed', data: reason };
  throw new Error(reason);
}

/** Sends the conversation to an OpenAI-style server. */
function askModel(messages: Conversation, appUrl: string, signal: AbortSignal): Promise<Response> {
  const { MODEL_URL, MODEL_NAME, MODEL_API_KEY } = process.env;
  const baseUrl = MODEL_URL || new URL('/api/stand-in', appUrl).href;
  const tool = { name: 'plan_trip', description: 'Shows a plan for a trip', parameters: z.toJSONSchema(TripPlan) };
  return fetch(`${baseUrl.replace(/\/$/, '')}/chat/completions`, {
    method: 'POST',
    headers: {
      'Content-Type': 'application/json',
      ...(MODEL_URL && MODEL_API_KEY ? { Authorization: `Bearer ${MODEL_API_KEY}` } : {}),
    },
    body: JSON.stringify({ model: MODEL_NAME, stream: true, messages, tools: [{ type: 'function', function: tool }] }),
    signal,
  });
}

/** Turns the model's stream into the app's own events. It throws if the answer is not whole. */
async function* answerIn(upstream: Response): AsyncGenerator<ChatEvent> {
  const completions = readEvents(upstream, { chunkType: 'application/json', schema: Completion, endMarker: '[DONE]' });
  const calls: ToolCall[] = [];
  let isRefusal = false;
  let finishReason = '';
  for await (const { data } of completions) {
    const [choice] = data.choices;
    const { content, refusal, tool_calls: pieces } = choice?.delta ?? {};
    const text = content || refusal;
    if (text) yield { event: 'text', data: text };
    for (const piece of pieces ?? []) {
      let index = calls.findLastIndex((first) => isSameCall(first, piece));
      if (index < 0) index = calls.push(piece) - 1;
      if (piece.function?.name) yield { event: 'tool', data: { index, name: piece.function.name } };
      if (piece.function?.arguments) yield { event: 'arguments', data: { index, json: piece.function.arguments } };
    }
    isRefusal ||= Boolean(refusal);
    finishReason ||= choice?.finish_reason ?? '';
  }
  if (isRefusal) throw new Error('The model refused');
  if (finishReason !== 'stop' && finishReason !== 'tool_calls') {
    throw new Error(`The model stopped early: ${finishReason || 'no finish_reason'}`);
  }
}

/** Some servers leave out the `index`, or give every call the same one. So each field counts only if both pieces have it. */
function isSameCall(first: ToolCall, piece: ToolCall): boolean {
  const agree = (a: unknown, b: unknown): boolean => (a ?? '') === '' || (b ?? '') === '' || a === b;
  return agree(first.index, piece.index) && agree(first.id, piece.id);
}
