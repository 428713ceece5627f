import type { Pending } from '../../core/pending.js';
import { PlainLines, upToLineFeed } from '../../core/plain-lines.js';
import type { Preview, Taste } from '../../core/span.js';
import { LineScanner } from './line-scanner.js';

const SPACE = 0x20;

/** The line scanner with a preview, which the mini reader does without. */
export class PreviewingLineScanner extends LineScanner {
  readonly #pending: Pending;
  readonly #skipsBlankLines: boolean;
  #plain: PlainLines | undefined;
  #lastCount = 0;

  constructor(pending: Pending, skipsBlankLines: boolean) {
    super(pending, skipsBlankLines);
    this.#pending = pending;
    this.#skipsBlankLines = skipsBlankLines;
  }

  preview({ isJson, endMarker }: Taste): Preview | undefined {
    this.#plain ??= new PlainLines(this.#pending, this.lines);
    if (!this.#pending.isText || !this.#plain.isPlain) return undefined;
    const { text } = this.lines;
    const stopsAtBlank = this.#skipsBlankLines;
    // To grow an array costs more than to find a line, so it starts as long as the last.
    const chunks = new Array<unknown>(this.#lastCount + 1);
    let count = 0;
    let { at } = this.lines;
    try {
      for (let lineFeed = text.indexOf('\n', at); lineFeed >= 0; lineFeed = text.indexOf('\n', at)) {
        const line = upToLineFeed(text, at, lineFeed);
        if ((stopsAtBlank && text.charCodeAt(at) <= SPACE) || (endMarker !== undefined && line === endMarker)) break;
        chunks[count] = isJson ? JSON.parse(line) : line;
        count++;
        at = lineFeed + 1;
      }
    } catch {
      // By its span, this line gets an error that knows its place.
    }
    chunks.length = this.#lastCount = count;
    return this.#plain.previewOf(chunks, at, count);
  }
}
