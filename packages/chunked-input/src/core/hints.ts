import { latin1Of } from './utf8.js';

// Where in a text an error occurred. The values are ordered: the first line is also the first chunk, and that is also
// somewhere in the text. So a pattern that applies at one place applies at each higher one too.
export const ANYWHERE_IN_TEXT = 1;
export const FIRST_CHUNK_OF_TEXT = 2;
export const FIRST_LINE_OF_TEXT = 3;

/** Patterns for the first bytes of a bad chunk, read as Latin-1, and the advice for each. The first match wins. */
const HINTS: readonly (readonly [place: number, pattern: RegExp, hint: string])[] = [
  [
    ANYWHERE_IN_TEXT,
    /^(\0[^\0](\0|$)|[^\0]\0([^\0]\0|[^\0]?$))/,
    'it looks like UTF-16; pass charset as "utf-16le" or "utf-16be"',
  ],
  [ANYWHERE_IN_TEXT, /\0/, 'its NUL bytes may be padding, which onInvalid can skip, or frames, for readFrames'],
  [ANYWHERE_IN_TEXT, /^```/, 'it is a Markdown fence; strip that from the text first'],
  [FIRST_CHUNK_OF_TEXT, /^((data|event|id|retry)(:|$)|:)/, 'for server-sent events, use readEvents'],
  // biome-ignore lint/suspicious/noControlCharactersInRegex: RS opens each record.
  [FIRST_CHUNK_OF_TEXT, /^\x1e/, 'for a JSON text sequence, use readJsonSeq'],
  [FIRST_CHUNK_OF_TEXT, /^--./, 'for a multipart body, use readParts'],
  [FIRST_LINE_OF_TEXT, /^\[\s*(\{|$)/, 'for a JSON array, use readJsonArray'],
  [FIRST_LINE_OF_TEXT, /^\{(\s*$|.*\}\s*\{)/, 'for JSON values that are not one to a line, use readJsonValues'],
];

/** Advice for an error in text, if the bad bytes look like a known mistake, such as another format. */
export function hintForText(bytes: Uint8Array, place: number): string | undefined {
  const text = latin1Of(bytes);
  return HINTS.find(([least, pattern]) => place >= least && pattern.test(text))?.[2];
}

/** How the body starts, read as Latin-1, if all of it is compressed or an archive. */
const PACKED_BODIES: readonly (readonly [pattern: RegExp, hint: string])[] = [
  // biome-ignore-start lint/suspicious/noControlCharactersInRegex: these are magic numbers.
  [/^\x1f\x8b/, 'the body is compressed with gzip; pass decompress: true'],
  [/^(\(\xb5|[P-_]\*M\x18)/, 'the body is compressed with zstd; pass decompress: true'],
  [/^BZh\d1AY&SY/, 'the body is compressed with bzip2; decompress it first'],
  [/^\xfd7zXZ/, 'the body is compressed with xz; decompress it first'],
  [/^\x04"M\x18/, 'the body is compressed with LZ4; decompress it first'],
  [/^PK\x03\x04/, 'the body is a ZIP archive; unpack it first'],
  // biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above.
];

/** Advice for an error at the very start of a body in any format, if the body looks compressed. */
export function hintForStart(bytes: Uint8Array): string | undefined {
  const text = latin1Of(bytes);
  return PACKED_BODIES.find(([pattern]) => pattern.test(text))?.[1];
}

/** Whether a text opens a whole HTML or XML document. A mere tag does not count: PHP puts warnings before good data. */
export function opensPage(text: string): boolean {
  return /^\s*<(!doctype|html|head|\?xml)\b/i.test(text);
}
