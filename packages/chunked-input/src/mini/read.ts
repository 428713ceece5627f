import type { ByteBuffer } from '../core/byte-buffer.js';
import type { Scanner } from '../core/scanner.js';
import { UTF_8_BOM, wholeCharacters } from '../core/utf8.js';
import { checkEventRules } from '../formats/events/event-options.js';
import { EventScanner, type ServerEvent } from '../formats/events/event-scanner.js';
import { LineScanner } from '../formats/lines/line-scanner.js';
import { iterate } from './iterate.js';
import { checkOptions, type MiniOptions, type MiniSource } from './options.js';

/**
 * Reads server-sent events. Each event's `data` is a string.
 *
 * @example
 * ```ts
 * import { readEvents } from '@x/chunked-input/mini';
 *
 * for await (const { data } of readEvents(new Response('data: Hello\n\n'))) {
 *   console.log(data); // Hello
 * }
 * ```
 */
export function readEvents(
  source: MiniSource,
  options?: MiniOptions & { chunkType?: undefined },
): AsyncIterable<ServerEvent<string>>;
/** @deprecated A type argument parses nothing, so each event's `data` is a string. Add `chunkType: 'application/json'`. */
export function readEvents<T extends object>(
  source: MiniSource,
  options?: MiniOptions & { chunkType?: undefined },
): AsyncIterable<ServerEvent<T>>;
/** Reads server-sent events. With `chunkType: 'application/json'`, each event's `data` is parsed. */
export function readEvents<T = unknown>(source: MiniSource, options?: MiniOptions): AsyncIterable<ServerEvent<T>>;
export function readEvents(source: MiniSource, options: MiniOptions = {}): AsyncIterable<unknown> {
  checkOptions(options);
  const rules = checkEventRules(options);
  return iterate(source, options, (buffer) => new EventScanner(buffer, rules));
}

/** Reads lines that end in LF, CRLF or CR, as strings. Blank lines are kept. */
export function readLines(source: MiniSource, options?: MiniOptions & { chunkType?: undefined }): AsyncIterable<string>;
/** Reads lines. With `chunkType: 'application/json'`, each is parsed. */
export function readLines<T = unknown>(source: MiniSource, options?: MiniOptions): AsyncIterable<T>;
export function readLines(source: MiniSource, options: MiniOptions = {}): AsyncIterable<unknown> {
  checkOptions(options);
  return iterate(source, options, (buffer) => scanLines(buffer, false));
}

/** Reads one JSON value from each line. Blank lines are skipped. */
export function readNdjson<T = unknown>(source: MiniSource, options: MiniOptions = {}): AsyncIterable<T> {
  checkOptions(options);
  return iterate(source, { ...options, chunkType: 'application/json' }, (buffer) =>
    scanLines(buffer, true),
  ) as AsyncIterable<T>;
}

/** A line scanner that first drops a byte-order mark. Each of its spans has `text`; for invalid UTF-8 it throws. */
function scanLines(buffer: ByteBuffer, skipsBlankLines: boolean): Scanner {
  let lines: LineScanner | undefined;
  return {
    next() {
      if (lines === undefined) {
        const matched = UTF_8_BOM.findIndex((byte, i) => buffer.at(i) !== byte);
        if (matched === buffer.length && !buffer.ended) return undefined;
        if (matched < 0) buffer.skip(UTF_8_BOM.length);
        lines = new LineScanner(buffer, skipsBlankLines);
      }
      const span = lines.next();
      if (span === undefined) return undefined;
      span.text ??= buffer.utf8(0, span.end);
      if (span.text !== undefined) return span;
      const whole = wholeCharacters(buffer.subarray(0, span.end)).length;
      if (span.diagnostics && buffer.utf8(0, whole) !== undefined) throw buffer.truncated();
      throw buffer.error('MALFORMED', 'The text is not valid UTF-8', 0, span.end, { text: buffer.decode(0, span.end) });
    },
  };
}
