import { MediaType } from '@x/media-type';
import { isWhitespace } from '../bytes/ascii.js';
import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { Framing } from '../flow/decoder.js';
import type { DefaultReading, ReadOptions } from '../options.js';
import type { Pending, Scanner } from '../parsers/pending.js';
import { openRun, Run } from '../parsers/run.js';
import { isJson } from '../readers/chunk-reader.js';
import type { ChunkSource, Head } from '../sources/connection.js';
import { jsonFraming } from './json-framing.js';

/** Reads lines that end in LF, CRLF or CR, as strings. Blank lines are kept. */
export function readLines(source: ChunkSource, options?: ReadOptions<string> & DefaultReading): ChunkedInput<string>;
export function readLines<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T>;
export function readLines(source: ChunkSource, options?: ReadOptions<unknown, never>): ChunkedInput {
  return assemble(source, options, linesFraming).toInput();
}

/** Reads one JSON value from each line. Blank lines are skipped. */
export function readNdjson<T = unknown>(source: ChunkSource, options?: ReadOptions<T>): ChunkedInput<T> {
  return assemble(source, options, ndjsonFraming).toInput();
}

export function linesFraming({ contentType }: Head): Framing {
  return {
    parser: { textual: true, open: (pending) => scanLines(pending, false) },
    chunkType: contentType?.type === 'text' && !isJson(contentType) ? contentType : MediaType.TEXT_PLAIN,
    charset: contentType?.charset,
  };
}

export function ndjsonFraming(head: Head): Framing {
  return jsonFraming(head, (pending) => scanLines(pending, true));
}

class LineRun extends Run {
  #lineFeed = 0;

  peek(): string | undefined {
    this.#lineFeed = this.text.indexOf('\n', this.position);
    return this.#lineFeed < 0 ? undefined : this.upTo(this.position, this.#lineFeed);
  }

  pass(value: unknown): unknown {
    this.position = this.#lineFeed + 1;
    this.lines = ++this.chunks;
    return value;
  }
}

/** Stops at a line that may be blank. */
class FilledLineRun extends LineRun {
  override peek(): string | undefined {
    const { text, position } = this;
    return position < text.length && text.charCodeAt(position) > 0x20 ? super.peek() : undefined;
  }
}

function scanLines(pending: Pending, skipsBlankLines: boolean): Scanner {
  const { state } = pending;
  let searched = 0;
  return () => {
    const run = openRun(pending, searched, skipsBlankLines ? FilledLineRun : LineRun);
    if (run !== undefined) {
      searched = 0;
      return run;
    }
    for (;;) {
      state.line = state.nextLine;
      const lineEnd = pending.lineEnd(searched);
      const end = lineEnd < 0 ? pending.length : lineEnd;
      pending.limit(end);
      if (lineEnd < 0 && !(pending.ended && end > 0)) {
        searched = end;
        return undefined;
      }
      searched = 0;
      state.nextLine++;
      const next = lineEnd < 0 ? end : pending.afterLineEnd(end);
      if (skipsBlankLines && isBlank(pending, end)) pending.skip(next);
      else return lineEnd < 0 ? pending.tail('maybe') : pending.chunk(0, end, next);
    }
  };
}

function isBlank(pending: Pending, end: number): boolean {
  let position = 0;
  while (position < end && isWhitespace(pending.at(position))) position++;
  return position === end;
}
