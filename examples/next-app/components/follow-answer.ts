import { ChunkedInputError, followEvents } from '@x/chunked-input';
import { PartialJsonParser } from '@x/partial-json';
import { chatEvents, endMarker, TripPlan } from '@/lib/chat-events';

const newParser = () => new PartialJsonParser({ schema: TripPlan });
type Parser = ReturnType<typeof newParser>;

export interface ToolCall {
  readonly index: number;
  readonly name: string;
  /** The arguments so far. Any field may still be missing. */
  readonly plan: Parser['value'];
}

export interface Answer {
  readonly text: string;
  readonly calls: readonly ToolCall[];
  readonly status: 'answering' | 'done' | 'stopped' | 'failed';
  readonly failure?: string;
}

export const EMPTY_ANSWER: Answer = { text: '', calls: [], status: 'answering' };

/** Gives all of an answer so far, after each of its events. The last one has the status with which it ended. */
export async function* followAnswer(id: string, signal: AbortSignal): AsyncGenerator<Answer> {
  // If the connection breaks, this asks again, and `headers` has the Last-Event-ID from which the server resumes.
  const events = followEvents(({ headers, signal }) => fetch(`/api/chat/${id}`, { headers, signal }), {
    events: chatEvents,
    endMarker,
    maxRetries: 10,
    signal,
  });
  const parsers = new Map<number, { name: string; parser: Parser }>();
  let answer = EMPTY_ANSWER;
  try {
    for await (const { event, data } of events) {
      if (event === 'stopped') return yield { ...answer, status: 'stopped' };
      if (event === 'failed') return yield { ...answer, status: 'failed', failure: data };
      if (event === 'tool' && !parsers.has(data.index))
        parsers.set(data.index, { name: data.name, parser: newParser() });
      if (event === 'arguments') parsers.get(data.index)?.parser.push(data.json);
      const calls = Array.from(parsers, ([index, { name, parser }]) => ({ index, name, plan: parser.value }));
      answer = { ...answer, calls, text: event === 'text' ? answer.text + data : answer.text };
      yield answer;
    }
    // `end` checks the whole against the schema. An app that runs the tool would run it with what `end` returns.
    for (const { parser } of parsers.values()) parser.end();
    yield { ...answer, status: 'done' };
  } catch (error) {
    if (!signal.aborted) yield { ...answer, status: 'failed', failure: explain(error) };
  }
}

function explain(error: unknown): string {
  if (!(error instanceof ChunkedInputError)) return 'The model wrote a plan that could not be used.';
  return error.status === 404
    ? 'The server no longer has this answer.'
    : 'The connection broke before the end of the answer.';
}
