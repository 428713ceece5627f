// "Parse a MIME type" of the WHATWG MIME Sniffing Standard, 4.4.
import { isQuotable, isToken, TOKEN } from './grammar.js';
import { checkLength } from './limit.js';
import { assembleParts, type Parts } from './parts.js';

const ESSENCE = new RegExp(`^[\\t\\n\\r ]*(${TOKEN}/${TOKEN})[\\t\\n\\r ]*(?:;|$)`);

/** The name, and the quoted or the bare value. It matches at any position, so it never backtracks. */
const PARAMETER = /[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.?)*)[^;]*|([^;]*)))?;?/sy;

/** A loop, since `/\s+$/` is quadratic, and `trimEnd` takes more than HTTP's whitespace. */
function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && '\t\n\r '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** A parameter that is broken, or whose name has come before, is dropped. */
export function parseParameters(text: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (PARAMETER.lastIndex = 0; PARAMETER.lastIndex < text.length; ) {
    const [, name = '', quoted, bare = ''] = PARAMETER.exec(text) ?? [];
    const value = quoted?.replace(/\\(.)/gs, '$1') ?? (trimEnd(bare) || undefined);
    const key = name.toLowerCase();
    if (value !== undefined && isToken(name) && isQuotable(value) && !parameters.has(key)) parameters.set(key, value);
  }
  return parameters;
}

export function parseParts(text: string): Parts | undefined {
  checkLength(text.length);
  const [head = '', essence] = ESSENCE.exec(text) ?? [];
  return essence ? assembleParts(essence.toLowerCase(), parseParameters(trimEnd(text.slice(head.length)))) : undefined;
}
