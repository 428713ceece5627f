import { LOWER_CASE_TOKEN as NAME, TOKEN, UNESCAPED } from './grammar.js';
import { Parts } from './parts.js';

/** The essence, a first parameter that has no quotes, and its value if it is the charset. */
const HEAD = new RegExp(`^(${NAME}/${NAME})(?:; ?(charset=(${TOKEN})|${NAME}=${TOKEN}))?`);
/** `name=`, and a token that loses its quotes or a value that is written as it stands. */
const NEXT = new RegExp(`; ?(${NAME}=)(?:"(${TOKEN})"|(${TOKEN}|"${UNESCAPED}*"))`, 'y');

/**
 * A shortcut for text as nearly all programs write it (names in lower case, no escapes); `undefined` for any other.
 * It is several times as fast as the full parser, because nothing needs mending, and most types take one match.
 */
export function parseTidy(text: string): Parts | undefined {
  const head = HEAD.exec(text);
  if (!head) return undefined;
  let parameterText = head[2] ?? '';
  let charset = head[3];
  for (let end = head[0].length; end < text.length; end = NEXT.lastIndex) {
    NEXT.lastIndex = end;
    const next = NEXT.exec(text);
    if (!next || parameterText.includes(next[1] as string)) return undefined;
    const value = next[2] ?? (next[3] as string);
    if (next[1] === 'charset=') charset = value[0] === '"' ? value.slice(1, -1) : value;
    parameterText += (parameterText && ';') + next[1] + value;
  }
  return new Parts(head[1] as string, charset, parameterText);
}
