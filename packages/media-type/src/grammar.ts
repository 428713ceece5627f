// Sources of regular expressions, from which the parsers compose theirs.

/** RFC 9110, 5.6.2. */
export const TOKEN = "[\\w!#$%&'*+.^`|~-]+";
export const LOWER_CASE_TOKEN = "[a-z\\d_!#$%&'*+.^`|~-]+";

/** A character that a quoted string can carry (5.6.4): Latin-1, with no ASCII control character but tab. */
export const QUOTABLE = '[\\t -~\\x80-\\xff]';
/** One of those that needs no backslash. */
export const UNESCAPED = '[\\t !#-[\\]-~\\x80-\\xff]';

const WHOLE_TOKEN = new RegExp(`^${TOKEN}$`);
const WHOLE_QUOTABLE = new RegExp(`^${QUOTABLE}*$`);

export function isToken(text: string): boolean {
  return WHOLE_TOKEN.test(text);
}

export function isQuotable(text: string): boolean {
  return WHOLE_QUOTABLE.test(text);
}
