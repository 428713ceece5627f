import { CR, LF } from '../../../core/ascii.js';
import type { ChunkedInputError } from '../../../core/error.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { startsHeaderBlock } from '../../../framing/header-block.js';
import { type Delimiters, GOES_ON } from './delimiters.js';

/** What a line that starts with the delimiter proves to be, and which line end before it belongs to it. */
type Verdict = 'delimiter after CRLF' | 'delimiter after LF' | 'content' | 'ambiguous';

/**
 * Searches a part's body for its end. All its fields are offsets, because the caller may consume the body on the way.
 *
 * The standard puts CRLF before each delimiter, and counts it as the delimiter's. Senders also use a bare LF, or mix
 * the two. The line end of the first delimiter says which rules apply:
 *
 * - After CRLF, only CRLF can come before a delimiter. A bare LF before what looks like a new part is an error, since
 *   it may be a careless sender's delimiter, or text in a file that must not be able to add a field to the form.
 * - After a bare LF, either can. A CR before the LF is the file's last byte, unless the lines around it use CRLF.
 */
export class BodyEndSearch {
  /** How far the body is known to go. Once a search has succeeded, this is its end. */
  end = 0;
  /** Once a search has succeeded, the place after what ended the body. */
  next = 0;
  /** Why the search cannot go on past `end`. The bytes before that are good, so it is not thrown at once. */
  failure: ChunkedInputError | undefined;
  readonly #buffer: ReadBuffer;
  readonly #delimiters: Delimiters;
  readonly #needsWholeLine: boolean;
  #searched = 0;
  #headersUsedCrlf = false;
  #lastDelimiterFollowedLf = false;

  constructor(buffer: ReadBuffer, delimiters: Delimiters, needsWholeLine: boolean) {
    this.#buffer = buffer;
    this.#delimiters = delimiters;
    this.#needsWholeLine = needsWholeLine;
  }

  /** The search starts at the blank line after the headers, because in an empty part that may be the delimiter's. */
  start(blankLine: number): void {
    this.end = this.#searched = this.#buffer.offset + blankLine;
    this.#headersUsedCrlf = this.#buffer.at(blankLine) === CR;
  }

  /** Looks for the next delimiter, and says whether it was found. `next` is then after its boundary. */
  findDelimiter(afterLineFeed: Uint8Array): boolean {
    const buffer = this.#buffer;
    for (let from = this.#searched - buffer.offset; ; ) {
      const lineFeed = buffer.indexOf(afterLineFeed, from);
      if (lineFeed < 0) return this.#waitAt(Math.max(from, buffer.partialMatch(afterLineFeed)));
      const delimiterEnd = lineFeed + afterLineFeed.length;
      const verdict = this.#classify(lineFeed, delimiterEnd);
      if (verdict === 'delimiter after CRLF' || verdict === 'delimiter after LF') {
        this.#lastDelimiterFollowedLf = verdict === 'delimiter after LF';
        return this.#endAt(this.#lastDelimiterFollowedLf ? lineFeed : lineFeed - 1, delimiterEnd);
      }
      if (verdict === 'ambiguous') {
        const reason = 'A delimiter follows a bare LF, in a body whose lines end in CRLF; the sender must use CRLF';
        this.failure = buffer.error('MALFORMED', reason, lineFeed, delimiterEnd);
      }
      if (verdict !== 'content') return this.#waitAt(lineFeed);
      from = lineFeed + 1;
    }
  }

  /**
   * Looks for the end of a part that declared its length, and says whether it was found. The length may be wrong, so a
   * whole delimiter line before `declaredEnd` ends the part too. `next` is then at the start of that line.
   */
  findLengthOrDelimiter(declaredEnd: number): boolean {
    const buffer = this.#buffer;
    const stop = declaredEnd - buffer.offset;
    let lineFeed = buffer.indexOf(LF, this.#searched - buffer.offset);
    for (; lineFeed >= 0 && lineFeed < stop; lineFeed = buffer.indexOf(LF, lineFeed + 1)) {
      const isDelimiter = this.#delimiters.isLineAt(lineFeed + 1, stop);
      if (isDelimiter) return this.#endAt(this.#followsCr(lineFeed) ? lineFeed - 1 : lineFeed, lineFeed + 1);
      if (isDelimiter === undefined) return this.#waitAt(lineFeed);
    }
    return stop <= buffer.length ? this.#endAt(stop, stop) : this.#waitAt(buffer.length);
  }

  /** For a line that starts with the delimiter. It gives `undefined` if that depends on bytes still to come. */
  #classify(lineFeed: number, delimiterEnd: number): Verdict | undefined {
    const delimiters = this.#delimiters;
    const followsCr = this.#followsCr(lineFeed);
    if (delimiters.startedWithCrlf && !followsCr) return this.#classifyAfterBareLf(delimiterEnd);
    if (this.#needsWholeLine) {
      const lineEnd = delimiters.endOfLine(delimiterEnd);
      if (lineEnd === undefined) return undefined;
      if (lineEnd === GOES_ON) return 'content';
    }
    if (!followsCr) return 'delimiter after LF';
    const partUsesCrlf = this.#headersUsedCrlf && (delimiters.lastEndedInCrlf || !this.#lastDelimiterFollowedLf);
    if (delimiters.startedWithCrlf || partUsesCrlf) return 'delimiter after CRLF';
    const lineEnd = delimiters.endOfLine(delimiterEnd);
    if (lineEnd === undefined) return undefined;
    const endsInCrlf = lineEnd !== GOES_ON && this.#followsCr(lineEnd - 1);
    return endsInCrlf ? 'delimiter after CRLF' : 'delimiter after LF';
  }

  /** In a body that uses CRLF, such a line is content, unless a part's headers or the end of the body follow it. */
  #classifyAfterBareLf(delimiterEnd: number): Verdict | undefined {
    const buffer = this.#buffer;
    const lineEnd = this.#delimiters.endOfLine(delimiterEnd);
    if (lineEnd === undefined) return undefined;
    if (lineEnd === GOES_ON) return 'content';
    if (this.#delimiters.isClosing(delimiterEnd)) {
      return lineEnd < buffer.length ? 'content' : buffer.ended ? 'ambiguous' : undefined;
    }
    // With a stray CR after it as well as a bare LF before it, the line is not taken for a delimiter.
    const startsPart = !this.#followsCr(lineEnd) && startsHeaderBlock(buffer, lineEnd);
    return startsPart === undefined ? undefined : startsPart ? 'ambiguous' : 'content';
  }

  #followsCr(position: number): boolean {
    return position > 0 && this.#buffer.at(position - 1) === CR;
  }

  /** The search will resume at a position. A CR before it is not yet the body's, as it may start the delimiter. */
  #waitAt(position: number): false {
    const { offset, ended } = this.#buffer;
    this.#searched = offset + position;
    this.end = this.#followsCr(position) && !ended ? this.#searched - 1 : this.#searched;
    return false;
  }

  #endAt(end: number, next: number): true {
    const { offset } = this.#buffer;
    this.end = offset + end;
    this.next = offset + next;
    return true;
  }
}
