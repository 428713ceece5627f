import { excerpt, MediaTypeParseError, wrongType } from './errors.js';

/** Four times what Node allows for all the headers of a request together. */
export const MAX_LENGTH = 65_536;

/** RFC 9110, 5.6.2. */
export const TOKEN: RegExp = /^[\w!#$%&'*+.^`|~-]+$/;

/** What a quoted string can carry (RFC 9110, 5.6.4): no control character but tab, and nothing past Latin-1. */
export const QUOTABLE: RegExp = /^[\t -~\x80-\xff]*$/;

export function tooLong(): MediaTypeParseError {
  return new MediaTypeParseError(`A media type or header must be at most ${MAX_LENGTH} characters long`, MAX_LENGTH);
}

export function checked(what: string, text: unknown, pattern: RegExp, wanted: string): string {
  if (typeof text !== 'string') throw wrongType(what, 'a string', text);
  if (!pattern.test(text)) throw new RangeError(`${what} must be ${wanted}, not ${excerpt(text)}`);
  return text;
}

export function lowerCaseToken(what: string, text: unknown): string {
  return checked(what, text, TOKEN, 'a token').toLowerCase();
}
