import { LF, SPACE } from '../../core/ascii.js';
import { JsonValueSearch, opensValue } from '../../core/json-value-search.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { ChunkGroup, GroupOptions, Scanner, Span } from '../../core/scanner.js';
import { encodeUtf8 } from '../../core/utf8.js';

/** The first line of an indented value. To test for it is cheaper than to let `JSON.parse` throw. */
const OPENS_INDENTED_VALUE = /^\s*[[{]\r?\n/;

/** Each top-level JSON value is a chunk. */
export class ValueScanner implements Scanner {
  readonly canStartMidBody = true;
  readonly #buffer: ReadBuffer;
  readonly #search = new JsonValueSearch();
  /** The offset of the buffer's end at the last group. Each group decodes all the bytes, so there is one for each read. */
  #groupedTo = 0;

  constructor(buffer: ReadBuffer) {
    this.#buffer = buffer;
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    if (buffer.skipWhitespace() < 0) return undefined;
    const end = this.#search.findEnd(buffer);
    if (end >= 0) return buffer.chunk(0, end);
    buffer.checkSize(buffer.length);
    if (!buffer.ended) return undefined;

    this.#search.reset();
    const first = buffer.at(0);
    if (opensValue(first)) return buffer.tail('surely');
    // A number or a literal may be whole. Anything else is malformed, however it might have gone on.
    return buffer.tail(/[-\dtfn]/.test(String.fromCharCode(first)) ? 'maybe' : undefined);
  }

  /**
   * Takes values that stand one to a line, as Docker, Kubernetes and etcd send them. A line that `JSON.parse` accepts
   * is exactly one value, so its brackets need not be counted.
   */
  decodeGroup({ isJson, endMarker }: GroupOptions): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const { offset, length } = buffer;
    if (!isJson || !buffer.isText || offset + length === this.#groupedTo) return undefined;
    this.#groupedTo = offset + length;
    let size = Math.floor(Math.min(length, buffer.maxChunkBytes));
    while (size > 0 && buffer.at(size - 1) !== LF) size--;
    const text = buffer.utf8(0, size);
    if (text === undefined || OPENS_INDENTED_VALUE.test(text)) return undefined;

    const chunks: unknown[] = [];
    let at = 0;
    try {
      for (let lineFeed = text.indexOf('\n'); lineFeed >= 0; lineFeed = text.indexOf('\n', at)) {
        const line = text.slice(at, lineFeed);
        if (endMarker !== undefined && line.includes(endMarker)) break;
        if (text.charCodeAt(at) > SPACE || /[^ \t\r]/.test(line)) chunks.push(JSON.parse(line));
        at = lineFeed + 1;
      }
    } catch {
      // The group ends before a line that is not one whole value. The span path reads on from there.
    }
    const commit = (): void => {
      const end = text.length === size ? at : size - encodeUtf8(text.slice(at)).length;
      buffer.skip(offset + end - buffer.offset);
    };
    return { chunks, commit };
  }
}
