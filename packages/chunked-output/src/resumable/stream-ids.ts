// An event's id is its sequence number and the stream's tag, such as `7-3f9a0c51d2be`. The end marker and the event from
// `onError` are not stored, and have the last event's id with the stream's state after it: `7-3f9a0c51d2be-done`.

import type { Position } from '../log/store.js';

export interface StreamId extends Position {
  /** The state, if the client has had the event that ends the stream. */
  readonly end: string | undefined;
}

export function idLine({ sequence, tag }: Position, end?: string): string {
  return `id: ${sequence}-${tag}${end ? `-${end}` : ''}\n`;
}

/** Gives `undefined` for text that is not such an id. */
export function parseStreamId(text: string): StreamId | undefined {
  const [, sequence, tag, end] = /^(0|[1-9]\d{0,14})-([0-9a-f]+)(?:-([a-z]+))?$/.exec(text) ?? [];
  return tag === undefined ? undefined : { sequence: Number(sequence), tag, end };
}
