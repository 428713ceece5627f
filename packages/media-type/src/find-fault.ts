import { excerpt, MediaTypeParseError } from './errors.js';
import { QUOTABLE, TOKEN, UNESCAPED } from './grammar.js';

const WORD = new RegExp(TOKEN, 'y');
const QUOTED_TEXT = new RegExp(`(?:${UNESCAPED}|\\\\${QUOTABLE})*`, 'y');

/**
 * Walks the grammar of RFC 9110, 8.3.1, and describes the first departure from it.
 * The lenient grammar fails only before the parameters, where it differs in whitespace alone; so this explains both.
 */
export function findFault(text: string, strict: boolean): MediaTypeParseError | undefined {
  const whitespace = strict ? /[\t ]*/y : /[\t\n\r ]*/y;
  const names = new Set<string>();
  let offset = 0;

  const take = (pattern: RegExp): string => {
    pattern.lastIndex = offset;
    const taken = pattern.exec(text)?.[0] ?? '';
    offset += taken.length;
    return taken;
  };
  const expected = (wanted: string, found: string = text.charAt(offset)): MediaTypeParseError =>
    new MediaTypeParseError(
      `Invalid media type ${excerpt(text)}: expected ${wanted} at offset ${offset}, found ${found ? excerpt(found) : 'the end'}`,
      offset,
    );

  take(whitespace);
  if (!take(WORD)) return expected('a type');
  if (!take(/\//y)) return expected('"/"');
  if (!take(WORD)) return expected('a subtype');
  for (take(whitespace); offset < text.length; take(whitespace)) {
    if (!take(/;/y)) return expected('";"');
    take(whitespace);
    if (offset === text.length || text[offset] === ';') continue;

    const name = take(WORD).toLowerCase();
    if (!name) return expected('a parameter name');
    // Programs disagree on which of two values counts, and RFC 6838, 4.3 calls a repeat an error.
    if (names.has(name)) {
      offset -= name.length;
      return expected('a new parameter name', name);
    }
    names.add(name);
    if (!take(/=/y)) return expected('"="');
    if (take(WORD)) continue;
    if (!take(/"/y)) return expected('a parameter value');
    take(QUOTED_TEXT);
    if (take(/\\/y)) return expected('a character to escape');
    if (!take(/"/y)) return expected('a closing quote');
  }
  return undefined;
}
