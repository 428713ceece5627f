import type { MediaType } from '@x/media-type';
import { CR, isWhitespace, LF } from '../../../core/ascii.js';
import { charsetNamed } from '../../../core/charsets.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { UTF_8_BOM } from '../../../core/utf8.js';
import { fieldIn, headerText, MAX_HEADER_BYTES, startsHeaderBlock } from '../../../framing/header-block.js';
import { CHARSET_FIELD, FormCharset } from '../content/form-charset.js';
import { type PartHead, PartHeads } from '../content/part-head.js';
import { tooManyParts } from '../limits.js';
import { checkNoBytesLost, type SourceEncoding } from '../source/lost-bytes.js';
import { BodyEndSearch } from './body-end.js';
import { Delimiters, GOES_ON } from './delimiters.js';

/** What the Content-Type and the options say about a multipart body. */
export interface Multipart {
  readonly boundary: string;
  /** x-mixed-replace: the dashes may be wrong, the first delimiter may be missing, and nothing need close the body. */
  readonly isCamera: boolean;
  /** A part ends at its Content-Length, without waiting for the delimiter. */
  readonly trustsLength: boolean;
  readonly defaultType: MediaType;
  /** The `charset` option. */
  readonly charset: string | undefined;
  readonly maxParts: number;
  readonly maxPartBytes: number;
  /** Set if `setEncoding` was called on the source. */
  readonly sourceEncoding: SourceEncoding | undefined;
  /** The body has a Content-Encoding, whose checksum comes after the closing delimiter. */
  readonly isCompressed: boolean;
  /** The Content-Length of the whole body, or 0 if that is not known. */
  readonly bodyLength: number;
}

/** One step of the way from a part's end to the next body. It returns true to go on, or false to wait for bytes. */
type Stage = () => boolean;

/**
 * Finds each part's headers and body (RFC 2046). Call `findBody` and `findEnd` in turn, each until it returns true.
 *
 * It consumes what lies between parts. The caller consumes a part's own bytes, either at its end or on the way, so the
 * public fields are offsets in the whole body, and not positions in the buffer.
 */
export class PartScanner {
  /** The current part's headers. If they could not be parsed, `malformedReason` says why. */
  head: PartHead | undefined;
  malformedReason = '';
  bodyStart = 0;
  /** How far the body is known to go. */
  bodyEnd = 0;
  /** Once the end is found, the caller must consume up to here before it calls `findBody` again. */
  next = 0;
  /** How many parts have begun, the current one included. */
  count = 0;
  /** The charset that an earlier `_charset_` field declared, if it applies to the current part. */
  charsetOfField: string | undefined;
  readonly #formCharset: FormCharset;
  readonly #buffer: ReadBuffer;
  readonly #multipart: Multipart;
  readonly #needsWholeLine: boolean;
  readonly #delimiters: Delimiters;
  readonly #endSearch: BodyEndSearch;
  readonly #heads: PartHeads;
  /** `undefined` inside a body. */
  #stage: Stage | undefined = this.#byteOrderMark;
  #isAtLineStart = true;
  /** The preamble's current line starts with the delimiter, and goes on with other text. */
  #startsLikeDelimiter = false;
  /** The offset after a delimiter on that line that only white space has followed so far, or -1. */
  #trailingDelimiterEnd = -1;
  /** A camera's first lines have no delimiter before them. They may be a part's headers, or a preamble. */
  #mayBePreamble: boolean;
  /** Positions in the headers: the start of the current line, and how far its end has been searched for. */
  #lineStart = 0;
  #searched = 0;
  #declaredEnd = Number.POSITIVE_INFINITY;

  /**
   * With `needsWholeLine`, a delimiter counts only when the rest of its line has come, and a line that merely starts
   * like one is content. Without it, a part ends as soon as the boundary has come, and such a line is an error.
   */
  constructor(buffer: ReadBuffer, multipart: Multipart, needsWholeLine: boolean) {
    this.#buffer = buffer;
    this.#multipart = multipart;
    this.#needsWholeLine = needsWholeLine;
    this.#formCharset = new FormCharset(multipart.charset);
    this.#delimiters = new Delimiters(buffer, multipart.boundary, multipart.isCamera, multipart.bodyLength);
    this.#endSearch = new BodyEndSearch(buffer, this.#delimiters, needsWholeLine);
    this.#heads = new PartHeads(multipart.defaultType);
    this.#mayBePreamble = multipart.isCamera;
  }

  /** The delimiter, once the body has shown that it ends its lines in CRLF, as the standard says. */
  get standardDelimiter(): Uint8Array | undefined {
    return this.#delimiters.startedWithCrlf ? this.#delimiters.bytes : undefined;
  }

  /** Goes on to where a part's body starts, and says whether it got there. */
  findBody(): boolean {
    // The pump takes any strings for text that is already decoded. Those of `setEncoding` encode back to the bytes
    // that were sent, so the declared charsets still hold.
    if (this.#multipart.sourceEncoding) this.#buffer.knownCharset = undefined;
    while (this.#stage?.());
    if (this.#stage === undefined) return true;
    this.checkCanContinue();
    return false;
  }

  /** Moves `bodyEnd` on, and says whether that is the end. */
  findEnd(): boolean {
    const search = this.#endSearch;
    const pattern = this.#declaredEnd === Number.POSITIVE_INFINITY ? this.#delimiters.afterLineFeed : undefined;
    const isFound = pattern ? search.findDelimiter(pattern) : search.findLengthOrDelimiter(this.#declaredEnd);
    const previousEnd = this.bodyEnd;
    this.bodyEnd = Math.max(search.end, this.bodyStart);
    if (this.head?.name === CHARSET_FIELD && this.head.filename === undefined) this.#readCharset(previousEnd, isFound);
    if (!isFound) return false;
    this.next = search.next;
    // An empty part may end inside the blank line after its headers.
    if (search.end < this.bodyStart) this.bodyStart = this.bodyEnd = search.end;
    return this.#enter(pattern ? this.#restOfDelimiterLine : this.#gapAfterBody);
  }

  /** The current part's Content-Length if that is trusted, and otherwise 0. */
  get declaredLength(): number {
    return this.#declaredEnd === Number.POSITIVE_INFINITY ? 0 : this.#declaredEnd - this.bodyStart;
  }

  /** To be called after a search has returned false. It throws if more bytes will not come, or would not help. */
  checkCanContinue(): void {
    const buffer = this.#buffer;
    if (this.#endSearch.failure) throw this.#endSearch.failure;
    if (!buffer.ended || buffer.isComplete) return;
    const { boundary, isCamera } = this.#multipart;
    if (this.#stage === this.#preamble) {
      const hint = 'check the Content-Type, and that the body is multipart and not compressed';
      throw buffer.error('MALFORMED', `The boundary "${boundary}" never appears`, 0, 0, { hint });
    }
    if (isCamera && buffer.length === 0 && this.#stage !== undefined) return;
    throw buffer.error('TRUNCATED', `The stream ended ${isCamera ? 'inside a part' : 'before its closing delimiter'}`);
  }

  /** The value is read here, as its bytes are found, so that it counts even if the caller skips the field. */
  #readCharset(from: number, isWhole: boolean): void {
    const { offset } = this.#buffer;
    this.#formCharset.append(this.#buffer.subarray(from - offset, this.bodyEnd - offset));
    if (isWhole) this.#formCharset.finishField(this.head?.transferEncoding);
  }

  #enter(stage: Stage | undefined): true {
    this.#stage = stage;
    this.#lineStart = this.#searched = 0;
    return true;
  }

  /** The size of the delimiter on the line that starts at a position, 0 if it has none, or `undefined` to wait. */
  #delimiterAt(lineStart: number): number | undefined {
    const size = this.#delimiters.sizeAt(lineStart);
    if (!size || !this.#needsWholeLine) return size;
    const lineEnd = this.#delimiters.endOfLine(lineStart + size);
    if (lineEnd === undefined) return undefined;
    // A body that was cut on its first delimiter's line is truncated. It is not one whose boundary never appears.
    const isCut = this.#buffer.ended && this.#buffer.length <= lineStart + size + 1;
    return lineEnd === GOES_ON && !isCut ? 0 : size;
  }

  /** .NET's `StreamWriter` puts one before the first thing that it writes. */
  #byteOrderMark(): boolean {
    const hasMark = this.#buffer.matches(UTF_8_BOM, 0);
    if (hasMark === undefined) return false;
    if (!hasMark) return this.#enter(this.#multipart.isCamera ? this.#gapBeforeHeaders : this.#preamble);
    this.#buffer.skip(UTF_8_BOM.length);
    return true;
  }

  #preamble(): boolean {
    const buffer = this.#buffer;
    this.#mayBePreamble = false;
    const size = this.#isAtLineStart ? this.#delimiterAt(0) : 0;
    if (size !== 0) return size !== undefined && this.#consumeDelimiter(size);
    const lineFeed = buffer.indexOf(LF);
    if (this.#isAtLineStart) this.#startsLikeDelimiter = this.#delimiters.sizeAt(0) !== 0;
    this.#isAtLineStart = false;
    this.#findTrailingDelimiter(lineFeed < 0 ? buffer.length : lineFeed);
    if (lineFeed < 0) {
      // The end of the line is kept, because it may be the start of a delimiter.
      buffer.skip(buffer.ended ? buffer.length : Math.max(buffer.length - this.#delimiters.bytes.length - 1, 0));
      return false;
    }
    if (!this.#multipart.isCamera && !this.#checkPreambleLine(lineFeed)) return false;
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
  #checkPreambleLine(lineFeed: number): boolean {
    const buffer = this.#buffer;
    const endsLikeDelimiter = this.#trailingDelimiterEnd >= 0;
    const next = buffer.at(lineFeed + 1);
    if (!(this.#startsLikeDelimiter || endsLikeDelimiter) || next === CR || next === LF) return true;
    const startsPart = startsHeaderBlock(buffer, lineFeed + 1);
    if (startsPart)
      throw buffer.error('MALFORMED', 'The first delimiter shares its line with other text', lineFeed, lineFeed);
    return startsPart === false;
  }

  #gapBeforeHeaders(): boolean {
    const buffer = this.#buffer;
    while (buffer.at(0) === CR || buffer.at(0) === LF) buffer.skip(1);
    return (buffer.length > 0 || buffer.ended) && this.#enter(this.#headerLines);
  }

  #consumeDelimiter(size: number): true {
    this.#delimiters.consume(size);
    return this.#enter(this.#restOfDelimiterLine);
  }

  #restOfDelimiterLine(): boolean {
    if (this.#delimiters.consumeRestOfLine()) return this.#enter(this.#headerLines);
    return this.#delimiters.isClosed && this.#enter(this.#epilogue);
  }

  /** An upload that is compressed is read to its end, because only the checksum there shows that it is intact. */
  #epilogue(): boolean {
    const buffer = this.#buffer;
    if (this.#needsWholeLine && this.#multipart.isCompressed && !buffer.ended) buffer.skip(buffer.length);
    else buffer.complete();
    return false;
  }

  #headerLines(): boolean {
    const buffer = this.#buffer;
    for (;;) {
      const lineStart = this.#lineStart;
      const size = this.#delimiterAt(lineStart);
      if (size === undefined) return false;
      if (size > 0 && this.#mayBePreamble) return this.#enter(this.#preamble);
      if (size > 0 && lineStart === 0) return this.#consumeDelimiter(size);
      if (size > 0) return this.#beginMalformedPart('A part has no blank line after its headers', lineStart, 0);

      const lineFeed = buffer.indexOf(LF, Math.max(this.#searched, lineStart));
      this.#searched = lineFeed < 0 ? buffer.length : lineFeed + 1;
      const isTooLong = this.#searched > MAX_HEADER_BYTES;
      if (this.#mayBePreamble && (isTooLong || (lineFeed < 0 && buffer.ended))) return this.#enter(this.#preamble);
      if (isTooLong) throw buffer.error('TOO_LARGE', `A part's headers are longer than ${MAX_HEADER_BYTES} bytes`);
      if (lineFeed < 0) return false;
      if (lineFeed === lineStart || (lineFeed === lineStart + 1 && buffer.at(lineStart) === CR)) {
        return this.#afterHeaders(lineStart, lineFeed + 1);
      }
      this.#lineStart = lineFeed + 1;
    }
  }

  #afterHeaders(blankLine: number, bodyStart: number): boolean {
    const buffer = this.#buffer;
    const { sourceEncoding } = this.#multipart;
    if (sourceEncoding) checkNoBytesLost(buffer, sourceEncoding, 0, blankLine);
    const head = this.#parseHead(blankLine);
    if (this.#mayBePreamble) {
      // Some cameras repeat the response's own headers as a preamble.
      const isOfPart = head && (head.length ?? fieldIn(head.fields, 'content-type')) !== undefined;
      const size = isOfPart && head.mediaType.type !== 'multipart' ? this.#delimiterAt(bodyStart) : 1;
      this.#searched = blankLine;
      if (size !== 0) return size !== undefined && this.#enter(this.#preamble);
      this.#mayBePreamble = false;
    }
    this.head = head;
    this.charsetOfField = head && this.#formCharset.declaredFor(head);
    this.malformedReason = 'A part has a header that is not "Name: value"';
    return this.#beginBody(blankLine, bodyStart, this.#multipart.trustsLength ? head?.length : undefined);
  }

  #parseHead(end: number): PartHead | undefined {
    const buffer = this.#buffer;
    // A source of strings was encoded as UTF-8, whatever the form declares.
    const charset = buffer.knownCharset ? undefined : this.#formCharset.ofHeaders;
    const head = this.#heads.parse((charset && buffer.text(0, end, charset)) ?? headerText(buffer, 0, end));
    const own = charset && head?.mediaType.charset;
    // A part that names another charset does not follow the form's, so its names are UTF-8 if they can be.
    const utf8 = own && charsetNamed(own) !== charset && buffer.utf8(0, end);
    return utf8 && utf8.length < end ? this.#heads.parse(utf8) : head;
  }

  #beginMalformedPart(reason: string, bodyStart: number, length?: number): true {
    this.head = undefined;
    this.malformedReason = reason;
    return this.#beginBody(bodyStart, bodyStart, length);
  }

  #beginBody(blankLine: number, bodyStart: number, length: number = Number.POSITIVE_INFINITY): true {
    const { maxParts } = this.#multipart;
    if (++this.count > maxParts) throw this.#buffer.error('TOO_LARGE', tooManyParts(maxParts), 0, 0);
    this.bodyStart = this.bodyEnd = this.#buffer.offset + bodyStart;
    this.#declaredEnd = this.bodyStart + length;
    this.#endSearch.start(blankLine);
    return this.#enter(undefined);
  }

  #gapAfterBody(): boolean {
    const size = this.#buffer.skipWhitespace() < 0 ? undefined : this.#delimiterAt(0);
    if (size !== 0) return size !== undefined && this.#consumeDelimiter(size);
    return this.#beginMalformedPart('A part goes on after its Content-Length', 0);
  }
}
