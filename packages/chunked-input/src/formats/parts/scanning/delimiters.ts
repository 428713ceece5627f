import { CR, DASH, LF, SPACE, TAB } from '../../../core/ascii.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { encodeUtf8 } from '../../../core/utf8.js';
import type { Dialect, Multipart } from './multipart.js';

const CRLF = [CR, LF];
const LINE_FEED = [LF];
const TWO_DASHES = [DASH, DASH];
const NUL = 0;
/** RFC 2046 allows a boundary 70 characters, and a delimiter has two dashes more. */
const MAX_DASHES = 72;
/** Padding stays in the buffer until the end of its line is known, so it needs a limit. */
const MAX_PADDING = 32_768;

/** What `endOfLine` gives for a line that starts like a delimiter, and goes on with other text. */
export const GOES_ON = -1;

/**
 * Recognises the lines between parts. A delimiter is two dashes and the boundary. Its line may go on with two more
 * dashes, which close the body, and with padding.
 *
 * Where a method gives `undefined`, the answer depends on bytes that have not arrived.
 */
export class Delimiters {
  /** The boundary with its dashes, as the body first wrote it. */
  bytes: Uint8Array;
  /** An LF and those bytes, which is what a part's body is searched for. It is set by the first delimiter's line. */
  afterLineFeed: Uint8Array | undefined;
  /** Whether that line ended in CRLF, as the standard says. If not, it ended in a bare LF. */
  startedWithCrlf = false;
  /** The same for the latest delimiter's line. */
  lastEndedInCrlf = false;
  /** The closing delimiter has come. */
  isClosed = false;
  readonly #buffer: ReadBuffer;
  readonly #dialect: Dialect;
  readonly #needsWholeLine: boolean;
  /** The boundary without dashes, while it is not known how many the body writes. */
  #bareName: Uint8Array | undefined;
  /** The offsets of the latest run of padding, so that a run that arrives in many reads is looked at only once. */
  #paddingStart = -1;
  #paddingEnd = -1;
  /** The body's Content-Length. It is 0 if unknown, or once a line of content has looked like the closing delimiter. */
  #bodyLength: number;

  /** With `needsWholeLine`, a delimiter counts only when the rest of its line has come. */
  constructor(buffer: ReadBuffer, { boundary, dialect, bodyLength }: Multipart, needsWholeLine: boolean) {
    const name = dialect.allowsAnyDashes ? boundary.replace(/^-+/, '') : '';
    this.#buffer = buffer;
    this.#dialect = dialect;
    this.#needsWholeLine = needsWholeLine;
    this.#bodyLength = bodyLength;
    this.#bareName = name ? encodeUtf8(name) : undefined;
    this.bytes = encodeUtf8(`--${boundary}`);
  }

  /** The size of the delimiter at a position, or 0 if there is none. What follows on the line is not looked at. */
  sizeAt(position: number): number | undefined {
    const buffer = this.#buffer;
    const pattern = this.#bareName ?? this.bytes;
    let dashes = 0;
    while (this.#bareName && dashes < MAX_DASHES && buffer.at(position + dashes) === DASH) dashes++;
    const matches = buffer.matches(pattern, position + dashes);
    return matches === undefined ? undefined : matches ? dashes + pattern.length : 0;
  }

  /** The same for a line's start. With `needsWholeLine`, it is also 0 if the line goes on with other text. */
  startingLine(lineStart: number): number | undefined {
    const size = this.sizeAt(lineStart);
    if (!size || !this.#needsWholeLine) return size;
    const lineEnd = this.endOfLine(lineStart + size);
    if (lineEnd === undefined) return undefined;
    // A body that was cut on its first delimiter's line is truncated. It is not one whose boundary never appears.
    const isCut = this.#buffer.ended && this.#buffer.length <= lineStart + size + 1;
    return lineEnd === GOES_ON && !isCut ? 0 : size;
  }

  /** Whether the two dashes that close the body follow the delimiter that ends at a position. */
  isClosing(delimiterEnd: number): boolean | undefined {
    return this.#buffer.matches(TWO_DASHES, delimiterEnd);
  }

  /** The position after the line of the delimiter that ends at a position, or `GOES_ON`. */
  endOfLine(delimiterEnd: number): number | undefined {
    const buffer = this.#buffer;
    const isClosing = this.isClosing(delimiterEnd);
    if (isClosing === undefined) return undefined;
    const paddingStart = isClosing ? delimiterEnd + 2 : delimiterEnd;
    let at = this.#endOfPadding(paddingStart);
    // If the guess is wrong, both answers lead to an error: text after a delimiter, or a body that never closes.
    if (at - paddingStart === MAX_PADDING) return isClosing ? GOES_ON : at;
    const hasCr = buffer.at(at) === CR;
    if (hasCr) at++;
    if (at < buffer.length) {
      // Clients written in C sometimes send the NUL that ends their string.
      if (buffer.at(at) === LF || (isClosing && buffer.at(at) === NUL)) return at + 1;
      // No longer boundary has a CR in it, so this is the delimiter, on a line that is broken.
      if (hasCr) return at;
      return isClosing ? this.#endOfTextAfterClosing(at) : GOES_ON;
    }
    if (!buffer.ended) return undefined;
    return isClosing || this.#dialect.mayOmitClosingDelimiter ? at : GOES_ON;
  }

  /** Whether a whole delimiter line starts at a position, and ends before `stop`. */
  isLineAt(position: number, stop: number): boolean | undefined {
    const buffer = this.#buffer;
    const size = this.sizeAt(position);
    if (size === 0) return false;
    let at = size === undefined ? buffer.length : position + size;
    const isClosing = this.isClosing(at);
    if (isClosing !== false) at = isClosing ? at + 2 : buffer.length;
    at = this.#endOfPadding(at);
    if (buffer.at(at) === CR) at++;
    if (at >= stop) return false;
    return at < buffer.length ? buffer.at(at) === LF : buffer.ended ? isClosing : undefined;
  }

  /** Consumes the delimiter at the buffer's start. */
  consume(size: number): void {
    if (this.#bareName) this.bytes = new Uint8Array(this.#buffer.subarray(0, size));
    this.#bareName = undefined;
    this.#buffer.skip(size);
  }

  /** Consumes the rest of a delimiter's line, and says whether a part follows. A closing one sets `isClosed`. */
  consumeRestOfLine(): boolean {
    const buffer = this.#buffer;
    while (isPadding(buffer.at(0))) buffer.skip(1);
    const lineEnd = buffer.at(0) === LF ? LINE_FEED : CRLF;
    const isLineEnd = buffer.matches(lineEnd, 0);
    if (isLineEnd) {
      if (this.afterLineFeed === undefined) this.#recordFirstLine(lineEnd === CRLF);
      this.lastEndedInCrlf = lineEnd === CRLF;
      buffer.skip(lineEnd.length);
      return true;
    }
    const isClosing = this.isClosing(0);
    if (isClosing) this.isClosed = true;
    const isCut = buffer.ended && buffer.length <= 1;
    if (isClosing !== false || isLineEnd !== false || isCut) return false;
    throw buffer.error('MALFORMED', 'A line starts with the boundary and goes on', 0, 1);
  }

  /**
   * `--boundary--text` may close the body, or be content in a body that was cut. It closes if no delimiter follows, and
   * the Content-Length shows that nothing is missing.
   */
  #endOfTextAfterClosing(start: number): number | undefined {
    const buffer = this.#buffer;
    const end = this.#bodyLength - buffer.offset;
    if (end >= buffer.length && end - start <= MAX_PADDING) {
      if (!buffer.ended) return undefined;
      if (end === buffer.length && buffer.indexOf(this.bytes, start) < 0) return end;
    }
    this.#bodyLength = 0;
    return GOES_ON;
  }

  #recordFirstLine(endsInCrlf: boolean): void {
    this.startedWithCrlf = endsInCrlf;
    this.afterLineFeed = new Uint8Array(this.bytes.length + 1);
    this.afterLineFeed[0] = LF;
    this.afterLineFeed.set(this.bytes, 1);
  }

  #endOfPadding(start: number): number {
    const buffer = this.#buffer;
    if (!isPadding(buffer.at(start))) return start;
    const { offset } = buffer;
    let at = offset + start === this.#paddingStart ? this.#paddingEnd - offset : start;
    while (at - start < MAX_PADDING && isPadding(buffer.at(at))) at++;
    this.#paddingStart = offset + start;
    this.#paddingEnd = offset + at;
    return at;
  }
}

function isPadding(byte: number): boolean {
  return byte === SPACE || byte === TAB;
}
