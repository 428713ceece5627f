import { wrongType } from './errors.js';
import { MAX_LENGTH, tooLong } from './grammar.js';

/** A header as Fetch or Node hands it over: one value, the value of each of its lines, or nothing. */
export type HeaderValue = string | readonly string[] | null | undefined;

/** Combines the lines of a header as RFC 9110, 5.3 does. */
export function joinLines(header: HeaderValue): string {
  const lines: readonly unknown[] = Array.isArray(header) ? header : [header ?? ''];
  for (const line of lines) if (typeof line !== 'string') throw wrongType('A header value', 'a string', line);
  const text = lines.join(', ');
  if (text.length > MAX_LENGTH) throw tooLong();
  return text;
}

/** Fetch's "get, decode, and split": a quote may open anywhere, and one that is never closed runs to the end. */
export function splitValues(text: string): string[] {
  return text.match(/(?:"(?:[^"\\]|\\.?)*"?|[^",])+/gs) ?? [];
}
