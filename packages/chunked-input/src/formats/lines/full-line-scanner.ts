import { SPACE } from '../../core/ascii.js';
import { LineGrouper, upToLineFeed } from '../../core/line-grouper.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { ChunkGroup, DelimiterSuffixes, GroupOptions } from '../../core/scanner.js';
import { LineScanner } from './line-scanner.js';

/** The full reader's line scanner. It adds what `/mini` does without: groups, and a change of parser. */
export class FullLineScanner extends LineScanner {
  readonly canStartMidBody = true;
  readonly #buffer: ReadBuffer;
  readonly #skipsBlankLines: boolean;
  #grouper: LineGrouper | undefined;
  #lastCount = 0;

  constructor(buffer: ReadBuffer, skipsBlankLines: boolean) {
    super(buffer, skipsBlankLines);
    this.#buffer = buffer;
    this.#skipsBlankLines = skipsBlankLines;
  }

  nextLine(): number {
    return this.lines.number;
  }

  pendingDelimiter(): DelimiterSuffixes | undefined {
    return this.lines.pendingDelimiter();
  }

  decodeGroup({ isJson, endMarker }: GroupOptions): ChunkGroup | undefined {
    this.#grouper ??= new LineGrouper(this.#buffer, this.lines);
    if (!this.#buffer.isText || !this.#grouper.canGroup) return undefined;
    const { text } = this.lines;
    const stopsAtBlank = this.#skipsBlankLines;
    // Growing an array costs more than finding a line, so it starts as long as the last one was.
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
      // The group ends before the line that is not JSON. The span path reports it, with its exact place.
    }
    chunks.length = this.#lastCount = count;
    return { chunks, commit: this.#grouper.committer(at, count) };
  }
}
