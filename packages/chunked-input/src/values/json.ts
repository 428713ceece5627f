import { detach } from '../core/utf8.js';

/**
 * `JSON.parse`, for text that may be a slice of a whole read. V8's `SyntaxError` holds on to the text that it is about,
 * so the error is made from a copy. Otherwise a caller who keeps the error would keep the whole read in memory.
 */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON.parse(detach(text));
  }
}

/** A comma before a closing bracket, or else the first character that JSON has only inside strings, with the next few. */
const FIRST_FAULT = /,\s*[\]}]|[^\s\d[\]{}:,".+\-Eaeflnrstu].{0,7}/;

/** Says why a text is not JSON, if it has one of the usual mistakes. The engines' own messages name none of them. */
export function jsonHint(text: string): string | undefined {
  // Two simple patterns, because one that matches a whole string would overflow the stack on a long one.
  const withoutStrings = text.replace(/\\./g, '').replace(/"[^"]*"?/g, '"');
  const fault = FIRST_FAULT.exec(withoutStrings)?.[0] ?? '';
  if (fault[0] === ',') return 'it has a trailing comma, which JSON does not allow';
  if (/^\/[/*]/.test(fault)) return 'it has a comment, which JSON does not allow';
  return /^(NaN|Infinity)/.test(fault)
    ? 'NaN and Infinity are not JSON; Python writes them unless allow_nan=False'
    : undefined;
}
