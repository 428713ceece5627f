/** Thrown for text that is not a media type, or that is over 65,536 characters long. */
export class MediaTypeParseError extends RangeError {
  override readonly name: string = 'MediaTypeParseError';
  /** Where the text goes wrong: the index of the first character at fault, or its length if it ends too soon. */
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

const EXCERPT_LENGTH = 80;

/** Quotes a caller's text in printable ASCII, so that a message cannot steer a terminal or forge a line of a log. */
export function excerpt(text: string): string {
  const quoted = JSON.stringify(text.slice(0, EXCERPT_LENGTH)).replace(
    /[^ -~]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return text.length > EXCERPT_LENGTH ? `${quoted}...` : quoted;
}

export function wrongType(what: string, wanted: string, value: unknown): TypeError {
  return new TypeError(`${what} must be ${wanted}, not ${value === null ? value : typeof value}`);
}

export function checkString(what: string, value: unknown): asserts value is string {
  if (typeof value !== 'string') throw wrongType(what, 'a string', value);
}

/** Says what the grammar wants at an offset of the text, and what is there. */
export function syntaxError(
  text: string,
  offset: number,
  wanted: string,
  found: string = text.charAt(offset),
): MediaTypeParseError {
  return new MediaTypeParseError(
    `Invalid media type ${excerpt(text)}: expected ${wanted} at offset ${offset}, found ${found ? excerpt(found) : 'the end'}`,
    offset,
  );
}

/** Four times what Node allows for all the headers of a request together. */
const MAX_LENGTH = 65_536;

export function checkLength(length: number): void {
  if (length > MAX_LENGTH) {
    throw new MediaTypeParseError(
      `Media type text of ${length} characters is over the limit of ${MAX_LENGTH}`,
      MAX_LENGTH,
    );
  }
}
