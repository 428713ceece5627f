// Plays an OpenAI-style server, so that the app needs no key. Its answers are written in advance.
import { writeEvents } from '@x/chunked-output';
import { Messages } from '@/lib/chat-events';

export const runtime = 'edge';

const PLAN = {
  city: 'Lisbon',
  days: [
    { title: 'Saturday: the old town', stops: ['Tram 28 to Alfama', 'São Jorge Castle', 'Dinner with fado'] },
    { title: 'Sunday: along the river', stops: ['Jerónimos Monastery', 'Pastéis de Belém', 'Sunset at Cais do Sodré'] },
  ],
};

function words(text: string): object[] {
  return text.split(/(?<= )/).map((content) => ({ content }));
}

function toolCall(name: string, input: unknown): object[] {
  const pieces = JSON.stringify(input).match(/.{1,4}/g) ?? [];
  const calls = [{ name }, ...pieces.map((piece) => ({ arguments: piece }))];
  return calls.map((call) => ({ tool_calls: [{ index: 0, function: call }] }));
}

function deltasFor(question: string): object[] {
  if (/\bcut\b/i.test(question)) return words('This answer starts well, but the connection breaks in the middle of a ');
  if (/\bcount\b/i.test(question)) return words(`${Array.from({ length: 1000 }, (_, i) => i + 1).join(', ')}.`);
  if (/\b(plan|trip)\b/i.test(question)) {
    return [
      ...words('Two days are enough for the old town and the river. Here is a plan.'),
      ...toolCall('plan_trip', PLAN),
    ];
  }
  return words(`You wrote “${question}”. I am a stand-in with a few fixed answers. Set MODEL_URL to use a real model.`);
}

export async function POST(request: Request): Promise<Response> {
  const question = Messages.parse((await request.json()).messages).at(-1)?.content ?? '';

  async function* completions(): AsyncGenerator<{ data: unknown }> {
    for (const delta of deltasFor(question)) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      yield { data: { choices: [{ index: 0, delta }] } };
    }
    if (/\bcut\b/i.test(question)) throw new Error('The stand-in broke its connection, as it was asked to');
    yield { data: { choices: [{ index: 0, delta: {}, finish_reason: 'stop' }] } };
  }
  return writeEvents(completions(), { endMarker: '[DONE]', signal: request.signal }).toResponse();
}
