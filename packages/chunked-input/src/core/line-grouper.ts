import { CR } from './ascii.js';
import type { ByteBuffer } from './byte-buffer.js';
import type { LineReader } from './line-reader.js';
import { encodeUtf8 } from './utf8.js';

/**
 * What the groups of lines and of events share. A group works in the text that the `LineReader` has already decoded.
 * It looks only for LF and does not count bytes, which is what makes it fast.
 */
export class LineGrouper {
  readonly #buffer: ByteBuffer;
  readonly #lines: LineReader;
  /** The `endOffset` of the text that was last checked, and the result, so that each text is checked once. */
  #checkedTo = -1;
  #isSimple = false;

  constructor(buffer: ByteBuffer, lines: LineReader) {
    this.#buffer = buffer;
    this.#lines = lines;
  }

  /** Whether the decoded text is valid UTF-8, has no line that ends in a CR alone, and is within the size limit. */
  get canGroup(): boolean {
    const { text, isValid, endOffset } = this.#lines;
    const { offset, maxChunkBytes } = this.#buffer;
    if (endOffset !== this.#checkedTo) {
      this.#checkedTo = endOffset;
      this.#isSimple = isValid && !(text.includes('\r') && /\r[^\n]/.test(text));
    }
    return this.#isSimple && endOffset - offset <= maxChunkBytes;
  }

  /** Makes the `commit` of a group that covers the next `count` lines, and ends at the index `to` in the text. */
  committer(to: number, count: number): () => void {
    const lines = this.#lines;
    const lineNumber = lines.number && lines.number + count;
    return () => {
      lines.moveTo(to, this.#offsetOf(to), lineNumber);
      this.#buffer.skip(lines.offset - this.#buffer.offset);
    };
  }

  /** The offset in the body of an index in the text. */
  #offsetOf(to: number): number {
    const { text, at, offset, endOffset } = this.#lines;
    if (endOffset - offset === text.length - at) return offset + to - at;
    // Beyond ASCII the bytes must be counted. The shorter side is measured, so that many short groups stay linear.
    if (to - at < text.length - to) return offset + encodeUtf8(text.slice(at, to)).length;
    return endOffset - encodeUtf8(text.slice(to)).length;
  }
}

/** The text from `start` to an LF, without the CR before that LF if there is one. */
export function upToLineFeed(text: string, start: number, lineFeed: number): string {
  return text.slice(start, text.charCodeAt(lineFeed - 1) === CR ? lineFeed - 1 : lineFeed);
}
