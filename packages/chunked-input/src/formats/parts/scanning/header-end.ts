import { CR, LF } from '../../../core/ascii.js';
import type { ReadBuffer } from '../../../core/read-buffer.js';
import { MAX_HEADER_BYTES } from '../../../framing/header-block.js';
import type { Delimiters } from './delimiters.js';

/** What ends a part's headers. Only a blank line should. */
type HeaderEnd = 'blank line' | 'delimiter' | 'too long';

/** Searches for the end of the headers at the buffer's start. It consumes nothing. */
export class HeaderEndSearch {
  /** The position of the current line. Once the search has succeeded, that is the line which ended it. */
  lineStart = 0;
  /** For a blank line, the position after it. For a delimiter, the position after its boundary. */
  next = 0;
  readonly #buffer: ReadBuffer;
  readonly #delimiters: Delimiters;
  #searched = 0;

  constructor(buffer: ReadBuffer, delimiters: Delimiters) {
    this.#buffer = buffer;
    this.#delimiters = delimiters;
  }

  /** Must be called before the next part's headers. */
  restart(): void {
    this.lineStart = this.#searched = 0;
  }

  /** It gives `undefined` if it needs more bytes. Once it has succeeded, it gives the same result until `restart`. */
  find(): HeaderEnd | undefined {
    const buffer = this.#buffer;
    for (;;) {
      const { lineStart } = this;
      const size = this.#delimiters.startingLine(lineStart);
      if (size === undefined) return undefined;
      this.next = lineStart + size;
      if (size > 0) return 'delimiter';

      const lineFeed = buffer.indexOf(LF, Math.max(this.#searched, lineStart));
      this.#searched = lineFeed < 0 ? buffer.length : lineFeed;
      this.next = lineFeed < 0 ? buffer.length : lineFeed + 1;
      if (this.next > MAX_HEADER_BYTES) return 'too long';
      if (lineFeed < 0) return undefined;
      if (lineFeed === lineStart || (lineFeed === lineStart + 1 && buffer.at(lineStart) === CR)) return 'blank line';
      this.lineStart = this.next;
    }
  }
}
