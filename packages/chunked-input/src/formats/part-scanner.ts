import { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { CR, DASH, LF, SPACE, TAB } from '../bytes/ascii.js';
import { encodeUtf8 } from '../bytes/charsets.js';
import { PatternSearch } from '../bytes/pattern-search.js';
import { MAX_HEADER_BYTES, parseHeaderBlock } from '../parsers/header-block.js';
import type { Pending, Span } from '../parsers/pending.js';
import { leavesBytesAsTheyAre, undoTransferEncoding } from './transfer-encoding.js';

export interface Part<Data = unknown> {
  readonly headers: HeaderMap;
  /** The part's Content-Type, which is `text/plain` if it gave none. */
  readonly mediaType: MediaType;
  readonly data: Data;
}

export interface Multipart {
  readonly boundary: string;
  /** x-mixed-replace: a part ends at its Content-Length, the dashes may be wrong, and nothing need close the body. */
  readonly isCamera: boolean;
  readonly defaultType: MediaType;
}

/** Each stage consumes what it can. It returns a part, or true to go on with the next stage, or false to wait. */
type Progress = Span | boolean;

const CRLF = [CR, LF];
const TWO_DASHES = [DASH, DASH];
const LINE_FEED = [LF];
/** RFC 2046 allows a boundary 70 characters, and a delimiter has two dashes more. */
const MAX_DASHES = 72;

export class PartScanner {
  readonly #pending: Pending;
  readonly #multipart: Multipart;
  #stage: () => Progress = this.#preamble;
  #isAtLineStart = true;
  /** The boundary with its dashes, as the body first wrote it. */
  #delimiter: Uint8Array;
  /** The same after a line end, of the kind that the first delimiter's line had. */
  #partEnd: PatternSearch | undefined;
  #searched = 0;
  #lineStart = 0;
  #bodyStart = 0;
  #declaredLength = 0;
  #headers: HeaderMap | undefined;
  #flaw = '';

  constructor(pending: Pending, multipart: Multipart) {
    this.#pending = pending;
    this.#multipart = multipart;
    this.#delimiter = encodeUtf8(`--${multipart.boundary}`);
  }

  nextPart(): Span | undefined {
    let progress: Progress;
    do progress = this.#stage();
    while (progress === true);
    if (progress) return progress;

    const pending = this.#pending;
    if (!pending.ended || pending.state.complete) return undefined;
    const { boundary, isCamera } = this.#multipart;
    if (this.#stage === this.#preamble) throw pending.error('MALFORMED', `The boundary "${boundary}" never appears`);
    if (isCamera && pending.length === 0) return undefined;
    throw pending.error('TRUNCATED', `The stream ended ${isCamera ? 'inside a part' : 'before its closing delimiter'}`);
  }

  #preamble(): Progress {
    const pending = this.#pending;
    if (this.#isAtLineStart) {
      const delimiter = this.#multipart.isCamera ? this.#withDashesAsSent() : this.#delimiter;
      const matches = pending.matches(delimiter, 0);
      if (matches === undefined) return false;
      if (matches) {
        this.#delimiter = delimiter;
        return this.#passDelimiter();
      }
    }
    const lineFeed = pending.indexOf(LF);
    this.#isAtLineStart = lineFeed >= 0;
    pending.skip(lineFeed < 0 ? pending.length : lineFeed + 1);
    return this.#isAtLineStart;
  }

  /** Cameras put the dashes in the header too, or leave them out of the body. */
  #withDashesAsSent(): Uint8Array {
    const name = this.#multipart.boundary.replace(/^-+/, '');
    let dashes = 0;
    while (dashes < MAX_DASHES && this.#pending.at(dashes) === DASH) dashes++;
    return name ? encodeUtf8('-'.repeat(dashes) + name) : this.#delimiter;
  }

  #passDelimiter(): Progress {
    this.#pending.skip(this.#delimiter.length);
    this.#stage = this.#restOfDelimiterLine;
    return true;
  }

  #restOfDelimiterLine(): Progress {
    const pending = this.#pending;
    while (pending.at(0) === SPACE || pending.at(0) === TAB) pending.skip(1);
    const lineEnd = pending.at(0) === LF ? LINE_FEED : CRLF;
    const isLineEnd = pending.matches(lineEnd, 0);
    if (isLineEnd) {
      this.#partEnd ??= new PatternSearch(new Uint8Array([...lineEnd, ...this.#delimiter]));
      pending.skip(lineEnd.length);
      this.#stage = this.#headerLines;
      return true;
    }
    const isClosing = pending.matches(TWO_DASHES, 0);
    pending.state.complete = isClosing === true;
    const isCut = pending.ended && pending.length <= 1;
    if (isClosing !== false || isLineEnd !== false || isCut) return false;
    throw pending.error('MALFORMED', 'A line starts with the boundary and goes on', 0, 1);
  }

  #headerLines(): Progress {
    const pending = this.#pending;
    for (;;) {
      const lineStart = this.#lineStart;
      const isDelimiter = pending.matches(this.#delimiter, lineStart);
      if (isDelimiter === undefined) return false;
      if (isDelimiter && lineStart === 0) return this.#passDelimiter();
      if (isDelimiter) return this.#flawedPart('A part has no blank line after its headers', lineStart);

      const lineFeed = pending.indexOf(LF, Math.max(this.#searched, lineStart));
      this.#searched = lineFeed < 0 ? pending.length : lineFeed + 1;
      if (this.#searched > MAX_HEADER_BYTES) {
        throw pending.error('TOO_LARGE', `A part's headers are longer than ${MAX_HEADER_BYTES} bytes`);
      }
      if (lineFeed < 0) return false;
      this.#lineStart = lineFeed + 1;
      if (lineFeed === lineStart || (lineFeed === lineStart + 1 && pending.at(lineStart) === CR)) {
        return this.#beginBody(lineStart, lineFeed + 1);
      }
    }
  }

  #beginBody(headersEnd: number, bodyStart: number): Progress {
    this.#headers = parseHeaderBlock(this.#pending, 0, headersEnd);
    this.#flaw = 'A part has a header that is not "Name: value"';
    this.#bodyStart = bodyStart;
    // In a part with no body, the blank line's end is also the start of the delimiter.
    this.#searched = headersEnd;
    const declared = this.#multipart.isCamera ? this.#headers?.getFirst('Content-Length') : undefined;
    this.#declaredLength = Number(declared);
    this.#stage = declared && /^\d+$/.test(declared) ? this.#bodyOfDeclaredLength : this.#bodyUpToDelimiter;
    return true;
  }

  #bodyUpToDelimiter(): Progress {
    const pending = this.#pending;
    const search = this.#partEnd as PatternSearch;
    const partEnd = search.pattern;
    const end = search.find(pending, this.#searched);
    if (end >= 0) return this.#part(end, end + partEnd.length, this.#restOfDelimiterLine);
    this.#searched = Math.max(this.#searched, pending.partialMatch(partEnd));
    pending.limit(this.#searched - this.#bodyStart);
    return false;
  }

  #bodyOfDeclaredLength(): Progress {
    this.#pending.expect(this.#declaredLength);
    const end = this.#bodyStart + this.#declaredLength;
    return end <= this.#pending.length && this.#part(end, end, this.#gapAfterDeclaredLength);
  }

  #gapAfterDeclaredLength(): Progress {
    const pending = this.#pending;
    if (pending.skipWhitespace() < 0) return false;
    const isDelimiter = pending.matches(this.#delimiter, 0);
    if (isDelimiter !== false) return isDelimiter === true && this.#passDelimiter();
    this.#flaw = 'A part goes on after its Content-Length';
    this.#stage = this.#bodyUpToDelimiter;
    return true;
  }

  #flawedPart(flaw: string, delimiterStart: number): Span {
    this.#flaw = flaw;
    return this.#part(delimiterStart, delimiterStart + this.#delimiter.length, this.#restOfDelimiterLine);
  }

  #part(end: number, next: number, nextStage: () => Progress): Span {
    const headers = this.#headers;
    const span = this.#pending.chunk(headers ? Math.min(this.#bodyStart, end) : 0, end, next);
    if (headers) this.#describe(span, headers);
    else span.flaw = this.#flaw;
    this.#headers = undefined;
    this.#searched = this.#lineStart = this.#bodyStart = 0;
    this.#stage = nextStage;
    return span;
  }

  #describe(span: Span, headers: HeaderMap): void {
    const declared = headers.getFirst('Content-Type');
    const mediaType = declared
      ? (MediaType.tryParse(declared) ?? MediaType.APPLICATION_OCTET_STREAM)
      : this.#multipart.defaultType;
    const part: Part = { headers, mediaType, data: undefined };
    span.envelope = part;
    const encoding = headers.getFirst('Content-Transfer-Encoding');
    if (encoding === undefined || leavesBytesAsTheyAre(encoding)) return;
    span.content = undoTransferEncoding(this.#pending.subarray(span.start, span.end), encoding);
    if (!span.content) span.flaw = `A part cannot be decoded from its Content-Transfer-Encoding, ${encoding}`;
  }
}
