// Lenient parsing follows "parse a MIME type" of the WHATWG MIME Sniffing Standard, 4.4. Strict parsing gives the same
// value, but throws wherever the text departs from the grammar of RFC 9110, 8.3.1.
import { checkLength, syntaxError } from './errors.js';
import { append, findValue, type ParameterList } from './parameter-list.js';
import { repairParameters } from './repair.js';
import {
  EQUALS,
  isAtSeparator,
  LOWER_CASE_TOKEN,
  QUOTE,
  QUOTED_TEXT,
  SEMICOLON,
  SLASH,
  skip,
  skipSpace,
  stoppedAt,
  TOKEN,
} from './scan.js';

/** The content of a media type, known to be valid. Only this package can make one, so it is never checked again. */
export class Parts {
  declare readonly essence: string;
  declare readonly list: ParameterList;

  constructor(essence: string, list: ParameterList) {
    // Quotes and escapes make text longer, and `parse` must accept whatever `toString` writes.
    checkLength(essence.length + (list ? 1 + list.text.length : 0));
    this.essence = essence;
    this.list = list;
  }
}

/** Each name is looked for among the earlier ones, which would take quadratic time in a long list. */
const MAX_PLAIN_PARAMETERS = 8;

/**
 * Text that does not start with `type/subtype` gives `undefined`, or an error that says why if `explain` is set.
 * An error is costly to make, so callers that only ask whether the text is valid leave it unset.
 */
export function parseParts(text: string, explain?: boolean, strict?: boolean): Parts | undefined {
  checkLength(text.length);
  let slash = skip(text, 0, LOWER_CASE_TOKEN);
  let end = slash > 0 && stoppedAt === SLASH ? skip(text, slash + 1, LOWER_CASE_TOKEN) : 0;
  if (end > slash + 1 && stoppedAt === SEMICOLON)
    return new Parts(text.slice(0, end), parseParameters(text, end + 1, strict));

  // The text has capitals or whitespace, or is not a media type.
  const start = skipSpace(text, 0, strict);
  slash = skip(text, start, TOKEN);
  if (slash === start) return fail(explain, text, slash, 'a type');
  if (stoppedAt !== SLASH) return fail(explain, text, slash, '"/"');
  end = skip(text, slash + 1, TOKEN);
  if (end === slash + 1) return fail(explain, text, end, 'a subtype');
  const separator = skipSpace(text, end, strict);
  if (!isAtSeparator(text, separator)) return fail(explain, text, separator, '";"');
  return new Parts(text.slice(start, end).toLowerCase(), parseParameters(text, separator + 1, strict));
}

/**
 * Reads `a=1; b="2"` from an index to the end of the text. Nearly every real parameter has a lower-case name and no
 * escapes, and is simply cut out of the text. From the first one that differs, `repairParameters` takes over.
 */
export function parseParameters(text: string, from: number, strict?: boolean): ParameterList {
  let list: ParameterList;
  let at = from;
  for (let count = 0; at < text.length && count < MAX_PLAIN_PARAMETERS; count++) {
    const nameStart = text[at] === ' ' ? at + 1 : at;
    const nameEnd = skip(text, nameStart, LOWER_CASE_TOKEN);
    if (stoppedAt !== EQUALS || nameEnd === nameStart) break;
    const name = text.slice(nameStart, nameEnd);

    const isQuoted = text.charCodeAt(nameEnd + 1) === QUOTE;
    const valueStart = nameEnd + (isQuoted ? 2 : 1);
    const tokenEnd = skip(text, valueStart, TOKEN);
    const valueEnd = isQuoted ? skip(text, tokenEnd, QUOTED_TEXT) : tokenEnd;
    const end = isQuoted ? valueEnd + 1 : valueEnd;
    const isClosed = isQuoted
      ? (stoppedAt as number) === QUOTE && isAtSeparator(text, end)
      : (stoppedAt as number) === SEMICOLON;
    if (!isClosed || valueEnd === valueStart || findValue(list, name) !== undefined) break;

    const value = text.slice(valueStart, valueEnd);
    // A token is written without the quotes that it came in.
    list = append(
      list,
      name,
      value,
      isQuoted && valueEnd === tokenEnd ? `${name}=${value}` : text.slice(nameStart, end),
    );
    at = end + 1;
  }
  return at < text.length ? repairParameters(text, at, list, strict) : list;
}

function fail(explain: boolean | undefined, text: string, at: number, wanted: string): undefined {
  if (explain) throw syntaxError(text, at, wanted);
}
