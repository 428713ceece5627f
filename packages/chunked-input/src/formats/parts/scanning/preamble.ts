import { CR, isWhitespace, LF } from '../../../core/ascii.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { UTF_8_BOM } from '../../../core/utf8.js';
import { fieldIn, startsHeaderBlock } from '../../../framing/header-block.js';
import type { PartHead } from '../content/part-head.js';
import type { Delimiters } from './delimiters.js';
import { HeaderEndSearch } from './header-end.js';
import type { Dialect } from './multipart.js';

/** What a body starts with, after its preamble. */
type Start = 'delimiter' | 'headers';

/** Parses the headers from the buffer's start to a position. It gives `undefined` if they are malformed. */
type HeadParser = (end: number) => PartHead | undefined;

/** Skips whatever comes before a body's first part. */
export class Preamble {
  readonly #buffer: ReadBuffer;
  readonly #delimiters: Delimiters;
  readonly #dialect: Dialect;
  readonly #parseHead: HeadParser;
  readonly #headerEnd: HeaderEndSearch;
  /** The stages, in their order. The middle two are only for a body that may omit its first delimiter. */
  #stage: 'byte-order mark' | 'blank lines' | 'possible headers' | 'text' = 'byte-order mark';
  #isAtLineStart = true;
  /** The current line starts with the delimiter, and goes on with other text. */
  #startsLikeDelimiter = false;
  /** The offset after a delimiter on that line that only white space has followed so far, or -1. */
  #trailingDelimiterEnd = -1;

  constructor(buffer: ReadBuffer, delimiters: Delimiters, dialect: Dialect, parseHead: HeadParser) {
    this.#buffer = buffer;
    this.#delimiters = delimiters;
    this.#dialect = dialect;
    this.#parseHead = parseHead;
    this.#headerEnd = new HeaderEndSearch(buffer, delimiters);
  }

  /** Consumes the preamble and any delimiter after it. It gives `undefined` if it needs more bytes. */
  skip(): Start | undefined {
    const buffer = this.#buffer;
    while (this.#stage === 'byte-order mark') {
      // .NET's `StreamWriter` puts one before the first thing that it writes.
      const hasMark = buffer.matches(UTF_8_BOM, 0);
      if (hasMark === undefined) return undefined;
      if (hasMark) buffer.skip(UTF_8_BOM.length);
      else this.#stage = this.#dialect.mayOmitFirstDelimiter ? 'blank lines' : 'text';
    }
    if (this.#stage === 'blank lines') {
      while (buffer.at(0) === CR || buffer.at(0) === LF) buffer.skip(1);
      if (buffer.length === 0 && !buffer.ended) return undefined;
      this.#stage = 'possible headers';
    }
    if (this.#stage === 'possible headers') {
      const isPart = this.#startsWithPart();
      if (isPart !== false) return isPart && 'headers';
      this.#stage = 'text';
    }
    return this.#skipText();
  }

  /** Whether the first lines are a part's headers, or `undefined` if that depends on bytes still to come. */
  #startsWithPart(): boolean | undefined {
    const search = this.#headerEnd;
    const end = search.find();
    if (end === undefined && !this.#buffer.ended) return undefined;
    const head = end === 'blank line' ? this.#parseHead(search.lineStart) : undefined;
    if (head === undefined || (head.length ?? fieldIn(head.fields, 'content-type')) === undefined) return false;
    // Some cameras repeat the response's own headers as a preamble.
    if (head.mediaType.type === 'multipart') return false;
    const delimiterSize = this.#delimiters.startingLine(search.next);
    return delimiterSize === undefined ? undefined : delimiterSize === 0;
  }

  #skipText(): 'delimiter' | undefined {
    for (;;) {
      const size = this.#isAtLineStart ? this.#delimiters.startingLine(0) : 0;
      if (size === undefined) return undefined;
      if (size > 0) {
        this.#delimiters.consume(size);
        return 'delimiter';
      }
      if (!this.#skipLine()) return undefined;
    }
  }

  /** It returns false if it needs more bytes. */
  #skipLine(): boolean {
    const buffer = this.#buffer;
    const lineFeed = buffer.indexOf(LF);
    if (this.#isAtLineStart) this.#startsLikeDelimiter = this.#delimiters.sizeAt(0) !== 0;
    this.#isAtLineStart = false;
    this.#findTrailingDelimiter(lineFeed < 0 ? buffer.length : lineFeed);
    if (lineFeed < 0) {
      // The end of the line is kept, because it may be the start of a delimiter.
      buffer.skip(buffer.ended ? buffer.length : Math.max(buffer.length - this.#delimiters.bytes.length - 1, 0));
      return false;
    }
    if (!this.#dialect.mayLoseFirstPart && !this.#checkNoPartIsLost(lineFeed)) return false;
    buffer.skip(lineFeed + 1);
    this.#isAtLineStart = true;
    this.#trailingDelimiterEnd = -1;
    return true;
  }

  /** The result is kept between reads, because the delimiter may leave the buffer before its padding has ended. */
  #findTrailingDelimiter(lineEnd: number): void {
    const buffer = this.#buffer;
    const { bytes } = this.#delimiters;
    let end = lineEnd;
    while (end > 0 && isWhitespace(buffer.at(end - 1))) end--;
    if (end === 0 || buffer.offset + end === this.#trailingDelimiterEnd) return;
    const isFound = end >= bytes.length && buffer.matches(bytes, end - bytes.length);
    this.#trailingDelimiterEnd = isFound ? buffer.offset + end : -1;
  }

  /**
   * Throws if a line starts or ends with the delimiter and a header follows, because that part would be lost.
   * It returns false if it needs more bytes to tell.
   */
  #checkNoPartIsLost(lineFeed: number): boolean {
    const buffer = this.#buffer;
    const endsLikeDelimiter = this.#trailingDelimiterEnd >= 0;
    const next = buffer.at(lineFeed + 1);
    if (!(this.#startsLikeDelimiter || endsLikeDelimiter) || next === CR || next === LF) return true;
    const startsPart = startsHeaderBlock(buffer, lineFeed + 1);
    if (startsPart)
      throw buffer.error('MALFORMED', 'The first delimiter shares its line with other text', lineFeed, lineFeed);
    return startsPart === false;
  }
}
