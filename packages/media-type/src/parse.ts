// "Parse a MIME type" of the WHATWG MIME Sniffing Standard, 4.4.
import { isQuotable, TOKEN } from './grammar.js';
import { checkLength } from './limit.js';
import { assembleParts, type Parts } from './parts.js';
import { readParameters, trimEnd } from './read-parameters.js';

const ESSENCE = new RegExp(`^[\\t\\n\\r ]*(${TOKEN}/${TOKEN})[\\t\\n\\r ]*(?:;|$)`);

/** The name, and the quoted or the bare value. It matches at any position, so it never backtracks. */
const PARAMETER = /[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.?)*)[^;]*|([^;]*)))?;?/sy;

function readValue(quoted: string | undefined, bare: string | undefined): string | undefined {
  const value = quoted?.replace(/\\(.)/gs, '$1') ?? (bare || undefined);
  return value && !isQuotable(value) ? undefined : value;
}

export function parseParameters(text: string): Map<string, string> {
  return readParameters(text, PARAMETER, readValue);
}

export function parseParts(text: string): Parts | undefined {
  checkLength(text.length);
  const [head = '', essence] = ESSENCE.exec(text) ?? [];
  return essence ? assembleParts(essence.toLowerCase(), parseParameters(trimEnd(text.slice(head.length)))) : undefined;
}
