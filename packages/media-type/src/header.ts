import { checkLength, checkString } from './errors.js';

/** A header as Fetch or Node hands it over: one value, the value of each of its lines, or nothing. */
export type HeaderValue = string | readonly string[] | null | undefined;

/** Combines the lines of a header, as RFC 9110, 5.3 does, and gives each match of `item` in the result. */
export function splitHeader(header: HeaderValue, item: RegExp): string[] {
  const lines: readonly unknown[] = Array.isArray(header) ? header : [header ?? ''];
  for (const line of lines) checkString('A header value', line);
  const text = lines.join(', ');
  checkLength(text.length);
  return text.match(item) ?? [];
}
