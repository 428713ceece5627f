import { LOWER_CASE_TOKEN, TOKEN, UNESCAPED } from './grammar.js';
import { findValue, type ParameterList } from './parameter-list.js';
import { Parts } from './parts.js';

const NAME = `; ?${LOWER_CASE_TOKEN}=`;
const TOKEN_PARAMETER = new RegExp(`${NAME}(?:${TOKEN}|"${TOKEN}")`, 'y');
/** Tried second, so its value is no token and keeps its quotes when written. */
const TEXT_PARAMETER = new RegExp(`${NAME}"${UNESCAPED}*"`, 'y');
const HEAD = new RegExp(`${LOWER_CASE_TOKEN}/${LOWER_CASE_TOKEN}(?:${TOKEN_PARAMETER.source})?`, 'y');
const SPACE = 0x20;
const QUOTE = 0x22;

/** Where a match that begins at `start` ends, or 0 if there is none. */
function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : 0;
}

/**
 * Parses text as nearly all programs write it (names in lower case, no escapes), and gives `undefined` for any other.
 * It is faster because nothing needs mending, and a `test` builds no array of matches.
 */
export function parseTidy(text: string): Parts | undefined {
  const headEnd = matchEnd(HEAD, text, 0);
  if (!headEnd) return undefined;
  let position = text.indexOf(';');
  if (position < 0) return headEnd === text.length ? new Parts(text, '', undefined) : undefined;
  if (position > headEnd) return undefined;

  const essence = text.slice(0, position);
  let parameterText = '';
  let list: ParameterList;
  while (position < text.length) {
    const tokenEnd = position < headEnd ? headEnd : matchEnd(TOKEN_PARAMETER, text, position);
    const end = tokenEnd || matchEnd(TEXT_PARAMETER, text, position);
    if (!end) return undefined;

    const start = position + (text.charCodeAt(position + 1) === SPACE ? 2 : 1);
    const equals = text.indexOf('=', start);
    const sliced = text.slice(start, equals);
    // The literal compares by address in every later look-up, where a slice compares by content.
    const name = sliced === 'charset' ? 'charset' : sliced;
    if (findValue(list, name) !== undefined) return undefined;

    const quotes = text.charCodeAt(end - 1) === QUOTE ? 1 : 0;
    const value = text.slice(equals + 1 + quotes, end - quotes);
    const written = quotes && tokenEnd ? `${name}=${value}` : text.slice(start, end);
    parameterText = list ? `${parameterText};${written}` : written;
    list = { name, value, previous: list };
    position = end;
  }
  return new Parts(essence, parameterText, list);
}
