import { charsetNamed } from '../../../core/charsets.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { headerText, MAX_HEADER_BYTES } from '../../../framing/header-block.js';
import { CHARSET_FIELD, type FieldCharset, FormCharset } from '../content/form-charset.js';
import { type PartHead, PartHeads } from '../content/part-head.js';
import { tooManyParts } from '../limits.js';
import { checkNoBytesLost } from '../source/lost-bytes.js';
import { BodyEndSearch } from './body-end.js';
import { Delimiters } from './delimiters.js';
import { HeaderEndSearch } from './header-end.js';
import type { Multipart } from './multipart.js';
import { Preamble } from './preamble.js';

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
  /** Set if the form may say which charset the current part is in. */
  charsetOfField: FieldCharset | undefined;
  readonly #formCharset: FormCharset;
  readonly #buffer: ReadBuffer;
  readonly #multipart: Multipart;
  readonly #isStreaming: boolean;
  readonly #delimiters: Delimiters;
  readonly #preamble: Preamble;
  readonly #headerEnd: HeaderEndSearch;
  readonly #endSearch: BodyEndSearch;
  readonly #heads: PartHeads;
  /** `undefined` inside a body. */
  #stage: Stage | undefined = this.#beforeFirstPart;
  /** How many bytes the bodies of the earlier parts have. */
  #contentBytes = 0;
  #declaredEnd = Number.POSITIVE_INFINITY;

  /** `isStreaming` says that the caller consumes each part on the way. */
  constructor(buffer: ReadBuffer, multipart: Multipart, isStreaming: boolean) {
    // A live feed's part ends as soon as the boundary has come, and a line that merely starts like a delimiter is an
    // error, or the end. An upload is not live and holds what users typed, so there such a line is content.
    const needsWholeLine = isStreaming || multipart.isForm;
    this.#buffer = buffer;
    this.#multipart = multipart;
    this.#isStreaming = isStreaming;
    this.#formCharset = new FormCharset(multipart.charset, multipart.fallbackCharset);
    this.#delimiters = new Delimiters(buffer, multipart, needsWholeLine);
    this.#preamble = new Preamble(buffer, this.#delimiters, multipart.dialect, (end) => this.#parseHead(end));
    this.#headerEnd = new HeaderEndSearch(buffer, this.#delimiters);
    this.#endSearch = new BodyEndSearch(buffer, this.#delimiters, needsWholeLine);
    this.#heads = new PartHeads(multipart.defaultType);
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
    this.#checkOverhead();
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
    this.#contentBytes += this.bodyEnd - this.bodyStart;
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
    const { boundary, dialect } = this.#multipart;
    if (this.#stage === this.#beforeFirstPart) {
      const hint = 'check the Content-Type, and that the body is multipart and not compressed';
      throw buffer.error('MALFORMED', `The boundary "${boundary}" never appears`, 0, 0, { hint });
    }
    if (!dialect.mayOmitClosingDelimiter)
      throw buffer.error('TRUNCATED', 'The stream ended before its closing delimiter');
    if (buffer.length > 0 || this.#stage === undefined)
      throw buffer.error('TRUNCATED', 'The stream ended inside a part');
  }

  #checkOverhead(): void {
    const overhead = this.#buffer.offset - this.#contentBytes;
    const reason = this.#multipart.expansion?.whyTooLarge('headers and other framing', overhead);
    if (reason) throw this.#buffer.error('TOO_LARGE', reason, 0, 0);
  }

  /** The value is read here, as its bytes are found, so that it counts even if the caller skips the field. */
  #readCharset(from: number, isWhole: boolean): void {
    const { offset } = this.#buffer;
    this.#formCharset.append(this.#buffer.subarray(from - offset, this.bodyEnd - offset));
    if (isWhole) this.#formCharset.finishField(this.head?.transferEncoding);
  }

  #enter(stage: Stage | undefined): true {
    this.#stage = stage;
    this.#headerEnd.restart();
    return true;
  }

  #beforeFirstPart(): boolean {
    const start = this.#preamble.skip();
    return start !== undefined && this.#enter(start === 'headers' ? this.#headerLines : this.#restOfDelimiterLine);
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
    if (this.#isStreaming && this.#multipart.isCompressed() && !buffer.ended) buffer.skip(buffer.length);
    else buffer.complete();
    return false;
  }

  #headerLines(): boolean {
    const end = this.#headerEnd.find();
    const { lineStart, next } = this.#headerEnd;
    if (end === undefined) return false;
    if (end === 'blank line') return this.#afterHeaders(lineStart, next);
    if (end === 'too long') {
      throw this.#buffer.error('TOO_LARGE', `A part's headers are longer than ${MAX_HEADER_BYTES} bytes`);
    }
    if (lineStart === 0) return this.#consumeDelimiter(next);
    return this.#beginMalformedPart('A part has no blank line after its headers', lineStart, 0);
  }

  #afterHeaders(blankLine: number, bodyStart: number): boolean {
    const head = this.#parseHead(blankLine);
    this.head = head;
    this.charsetOfField = head && this.#formCharset.declaredFor(head);
    this.malformedReason = 'A part has a header that is not "Name: value"';
    return this.#beginBody(blankLine, bodyStart, this.#multipart.trustsLength ? head?.length : undefined);
  }

  #parseHead(end: number): PartHead | undefined {
    const buffer = this.#buffer;
    const { sourceEncoding } = this.#multipart;
    if (sourceEncoding) checkNoBytesLost(buffer, sourceEncoding, 0, end);
    // A source of strings was encoded as UTF-8, whatever the form declares.
    const charset = buffer.knownCharset ? undefined : this.#formCharset.ofHeaders;
    const { fallback } = this.#formCharset;
    const text =
      (charset && buffer.text(0, end, charset)) ??
      (fallback && (buffer.utf8(0, end) ?? buffer.text(0, end, fallback))) ??
      headerText(buffer, 0, end);
    const head = this.#heads.parse(text);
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
    const size = this.#buffer.skipWhitespace() < 0 ? undefined : this.#delimiters.startingLine(0);
    if (size !== 0) return size !== undefined && this.#consumeDelimiter(size);
    return this.#beginMalformedPart('A part goes on after its Content-Length', 0);
  }
}
