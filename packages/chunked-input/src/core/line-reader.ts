import { CR, LF } from './ascii.js';
import type { ByteBuffer } from './byte-buffer.js';
import type { DelimiterSuffixes } from './scanner.js';
import { REPLACEMENT } from './utf8.js';

/**
 * Reads the buffer line by line. A line ends in LF, CRLF or CR.
 *
 * All the whole lines in the buffer are decoded together, because searching and slicing that one text costs far less
 * than decoding each line. The reader therefore tracks each place twice: as an index in the text, and in bytes.
 */
export class LineReader {
  /** All the decoded lines. */
  text = '';
  /** The current line, without its line end. */
  line = '';
  /** The current line's positions in the buffer, in bytes. `next` is after its line end. */
  start = 0;
  end = 0;
  next = 0;
  /** The current line has no line end, because the stream ended first. */
  isCut = false;
  /** False if the text has a U+FFFD, which may stand for bytes that are not UTF-8. */
  isValid = true;
  /** The number of the next line, from 1. It stays 0 if this reader took over from another parser, and cannot know. */
  number: number;
  /** Where the next line starts: `at` is its index in the text, and `offset` its offset in the body, in bytes. */
  at = 0;
  offset: number;
  /** The offset in the body at which the text ends. */
  endOffset = 0;
  /** The decoded bytes ended in a CR, so an LF that comes next is part of the same line end. */
  isAfterCr = false;
  readonly #buffer: ByteBuffer;
  /** The index of the next LF and CR in the text. Most text has no CR, and this saves searching for one on each line. */
  #lf = -1;
  #cr = -1;
  /** Each character of the text is one byte, so indexes and positions advance together. */
  #isOneByteEach = true;
  /** The bytes after the text have no line end up to this offset, so a long line is searched only once. */
  #searched = 0;

  constructor(buffer: ByteBuffer) {
    this.#buffer = buffer;
    this.offset = buffer.offset;
    // The buffer has a line before the first chunk only at a checkpoint's place.
    this.number = buffer.line || (buffer.index && buffer.offset ? 0 : 1);
  }

  /** Moves to the next line, or returns false if it has not all arrived. It throws if the line ends past the size limit. */
  advance(): boolean {
    const buffer = this.#buffer;
    if ((this.at >= this.text.length || this.offset < buffer.offset) && !this.#decodeMore()) return false;
    const { text } = this;
    const from = this.at;
    if (this.#lf < from) this.#lf = text.charCodeAt(from) === LF ? from : find(text, '\n', from);
    if (this.#cr < from) this.#cr = find(text, '\r', from);
    const lf = this.#lf;
    const to = Math.min(lf, this.#cr);
    const ending = to === text.length ? 0 : lf === to + 1 && lf < text.length ? 2 : 1;
    const start = this.offset - buffer.offset;
    // A line has no fewer bytes than characters, so the search for its end in bytes can start there.
    const end = this.#isOneByteEach ? start + to - from : lineEndFrom(buffer, start + to - from);
    buffer.checkSize(end);
    this.line = text.slice(from, to);
    this.start = start;
    this.end = end;
    this.next = end + ending;
    this.isCut = ending === 0;
    this.at = to + ending;
    this.offset = buffer.offset + end + ending;
    this.number &&= this.number + 1;
    return true;
  }

  /** Moves on to a later line of the text, given that line's index there, its offset and its number. */
  moveTo(at: number, offset: number, number: number): void {
    this.at = at;
    this.offset = offset;
    this.number = number;
  }

  /** If the last consumed line ended in a CR, an LF that follows belongs to it, and not to the scanner that takes over. */
  pendingDelimiter(): DelimiterSuffixes | undefined {
    return this.isAfterCr && this.at >= this.text.length && this.offset === this.#buffer.offset ? [[LF]] : undefined;
  }

  /** Decodes from the next line up to the last line end in the buffer. It returns false if there is no whole line. */
  #decodeMore(): boolean {
    const buffer = this.#buffer;
    let start = Math.max(this.offset - buffer.offset, 0);
    if (start === buffer.length) return this.#wait();
    if (this.isAfterCr && buffer.at(start) === LF) {
      if (start > 0) start++;
      else buffer.skip(1);
    }
    this.offset = buffer.offset + start;

    const searched = Math.max(this.#searched - buffer.offset, start);
    let end = buffer.length;
    if (!buffer.ended) {
      while (end > searched && !isLineEnd(buffer.at(end - 1))) end--;
      this.#searched = buffer.offset + buffer.length;
      if (end === searched) end = start;
    }
    this.isAfterCr = end > start && end === buffer.length && buffer.at(end - 1) === CR;
    this.text = end > start ? buffer.decode(start, end) : '';
    this.isValid = !this.text.includes(REPLACEMENT);
    this.#isOneByteEach = this.text.length === end - start;
    this.at = 0;
    this.endOffset = buffer.offset + end;
    this.#lf = this.#cr = -1;
    return end > start || this.#wait();
  }

  #wait(): false {
    this.#buffer.checkSize(this.#buffer.length);
    return false;
  }
}

function isLineEnd(byte: number): boolean {
  return byte <= CR && (byte === LF || byte === CR);
}

function lineEndFrom({ storage, start, length }: ByteBuffer, position: number): number {
  let end = position;
  while (end < length && !isLineEnd(storage[start + end] as number)) end++;
  return end;
}

function find(text: string, character: string, from: number): number {
  const at = text.indexOf(character, from);
  return at < 0 ? text.length : at;
}
