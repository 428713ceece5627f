import { QUOTABLE, TOKEN } from './grammar.js';

const ESSENCE = /^[\t\n\r ]*([\w!#$%&'*+.^`|~-]+)\/([\w!#$%&'*+.^`|~-]+)[\t\n\r ]*(?=;|$)/;
const PARAMETER = /;[\t\n\r ]*([^;=]*)(?:=(?:"((?:[^"\\]|\\.?)*)[^;]*|([^;]*)))?/gs;

function trimEnd(text: string): string {
  let end = text.length;
  while (end > 0 && '\t\n\r '.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export function parseParts(text: string): [string, string, Map<string, string>] | undefined {
  const [, type, subtype] = ESSENCE.exec(text) ?? [];
  if (!type || !subtype) return undefined;
  const parameters = new Map<string, string>();
  for (const [, name = '', quoted, bare = ''] of trimEnd(text).matchAll(PARAMETER)) {
    const value = quoted?.replace(/\\(.)/gs, '$1') ?? (trimEnd(bare) || undefined);
    const key = name.toLowerCase();
    if (value !== undefined && TOKEN.test(name) && QUOTABLE.test(value) && !parameters.has(key))
      parameters.set(key, value);
  }
  return [type, subtype, parameters];
}
