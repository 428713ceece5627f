import { isWhitespace } from '../../core/ascii.js';
import type { ByteWindow } from '../../core/byte-window.js';
import { Lines } from '../../core/lines.js';
import { type Scanner, Span } from '../../core/span.js';

/** Each line is a chunk. The last needs no line end, and so may have been cut. */
export class LineScanner implements Scanner {
  readonly #window: ByteWindow;
  protected readonly lines: Lines;
  readonly #skipsBlankLines: boolean;

  constructor(window: ByteWindow, skipsBlankLines: boolean) {
    this.#window = window;
    this.lines = new Lines(window);
    this.#skipsBlankLines = skipsBlankLines;
  }

  next(): Span | undefined {
    const window = this.#window;
    const { lines } = this;
    for (;;) {
      window.line = lines.number;
      if (!lines.advance()) return undefined;
      const { end, next } = lines;
      if (this.#skipsBlankLines && isBlank(window, end)) window.skip(next);
      else {
        const span = new Span(0, end, next);
        if (lines.isValid) span.text = lines.text.slice(lines.from, lines.to);
        if (lines.isCut) span.remarks = { cut: 'maybe' };
        return span;
      }
    }
  }

  close(): void {
    this.lines.close();
  }
}

function isBlank(window: ByteWindow, end: number): boolean {
  let position = 0;
  while (position < end && isWhitespace(window.at(position))) position++;
  return position === end;
}
