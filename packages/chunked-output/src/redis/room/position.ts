import type { Position as LogPosition } from '../../log/store.js';

/** The id of a stream entry, and its two numbers. */
export interface Position extends LogPosition {
  readonly id: string;
  /** The id again, under the name by which pages know it. */
  readonly tag: string;
  /** Redis's clock in milliseconds, when the entry was added. */
  readonly time: number;
  /** One more than in the entry before, so that a subtraction counts the events between two ids. */
  readonly sequence: number;
}

/** Whether text from a client has the form of one of our ids. */
export function isId(text: string): boolean {
  return /^\d{1,15}-\d{1,15}$/.test(text);
}

export function positionOf(id: string): Position {
  const dash = id.indexOf('-');
  return { id, tag: id, time: Number(id.slice(0, dash)), sequence: Number(id.slice(dash + 1)) };
}

/** The order of a Redis stream. */
export function isAfter(one: Position, other: Position): boolean {
  return one.time > other.time || (one.time === other.time && one.sequence > other.sequence);
}
