import { setImmediate as turn } from 'node:timers/promises';
import { outcomeOf } from '@x/testing';

export { turn };

export const bytes = (text: string) => new TextEncoder().encode(text);
export const textOf = (output) => output.toResponse().text();

/** Each read of an output's body, as text, and the error that it ended with, if any. */
export async function readsOf(output) {
  const { chunks, error } = await outcomeOf(output.toReadableStream());
  return { reads: chunks.map((chunk) => Buffer.from(chunk).toString()), error };
}

export function aborted(signal: AbortSignal) {
  return new Promise((resolve) => (signal.aborted ? resolve(undefined) : signal.addEventListener('abort', resolve)));
}

export async function* failingAfter(chunks, error) {
  yield* chunks;
  throw error;
}

export async function turns(count: number) {
  for (let i = 0; i < count; i++) await turn();
}
