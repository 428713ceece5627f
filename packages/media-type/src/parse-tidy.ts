import { LOWER_CASE_TOKEN, TOKEN, UNESCAPED } from './grammar.js';
import { Parts, writeParameter } from './parts.js';

const PARAMETER = `; ?((${LOWER_CASE_TOKEN})=(?:(${TOKEN})|"(${UNESCAPED}*)"))`;
const HEAD = new RegExp(`^(${LOWER_CASE_TOKEN}/${LOWER_CASE_TOKEN})(?:${PARAMETER})?`);
const NEXT = new RegExp(`()${PARAMETER}`, 'y');

export function parseTidy(text: string): Parts | undefined {
  let match = HEAD.exec(text);
  if (!match) return undefined;
  const essence = match[1] as string;
  let end = match[0].length;
  let name = match[3];
  if (name === undefined) return end === text.length ? new Parts(essence, '', []) : undefined;
  const pairs = [name, match[4] ?? (match[5] as string)];
  let parameterText = match[4] ? (match[2] as string) : writeParameter(name, match[5] as string);
  while (end < text.length) {
    NEXT.lastIndex = end;
    match = NEXT.exec(text);
    if (!match) return undefined;
    name = match[3] as string;
    if (pairs.includes(name)) return undefined;
    pairs.push(name, match[4] ?? (match[5] as string));
    parameterText += `;${match[4] ? match[2] : writeParameter(name, match[5] as string)}`;
    end = NEXT.lastIndex;
  }
  return new Parts(essence, parameterText, pairs);
}
