import { excerpt, MediaTypeParseError } from './errors.js';
import { QUOTABLE, TOKEN, UNESCAPED } from './grammar.js';

const WORD = new RegExp(TOKEN, 'y');
const QUOTED_TEXT = new RegExp(`(?:${UNESCAPED}|\\\\${QUOTABLE})*`, 'y');

/**
 * Walks the grammar of RFC 9110, 8.3.1, and throws at the first departure from it.
 * The lenient grammar fails only before the parameters, where it differs in whitespace alone; so this explains both.
 */
export function checkGrammar(text: string, strict: boolean | undefined): void {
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
  if (!take(WORD)) throw expected('a type');
  if (!take(/\//y)) throw expected('"/"');
  if (!take(WORD)) throw expected('a subtype');
  for (take(whitespace); offset < text.length; take(whitespace)) {
    if (!take(/;/y)) throw expected('";"');
    take(whitespace);
    if (offset === text.length || text[offset] === ';') continue;

    const name = take(WORD).toLowerCase();
    if (!name) throw expected('a parameter name');
    // Programs disagree on which of two values counts, and RFC 6838, 4.3 calls a repeat an error.
    if (names.has(name)) {
      offset -= name.length;
      throw expected('a new parameter name', name);
    }
    names.add(name);
    if (!take(/=/y)) throw expected('"="');
    if (take(WORD)) continue;
    if (!take(/"/y)) throw expected('a parameter value');
    take(QUOTED_TEXT);
    if (take(/\\/y)) throw expected('a character to escape');
    if (!take(/"/y)) throw expected('a closing quote');
  }
}
