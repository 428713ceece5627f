import type { ByteWindow } from '../core/byte-window.js';
import type { Scanner } from '../core/span.js';
import { UTF_8_MARK, wholeCharacters } from '../core/utf8.js';
import { checkEventRules } from '../formats/events/event-options.js';
import { EventScanner, type ServerEvent } from '../formats/events/event-scanner.js';
import { LineScanner } from '../formats/lines/line-scanner.js';
import { iterate } from './iterate.js';
import { checkOptions, type MiniOptions, type MiniSource } from './options.js';

/** Reads server-sent events. With `chunkType: 'application/json'`, each event's `data` is parsed. */
export function readEvents(
  source: MiniSource,
  options?: MiniOptions & { chunkType?: undefined },
): AsyncIterable<ServerEvent<string>>;
export function readEvents<T = unknown>(source: MiniSource, options?: MiniOptions): AsyncIterable<ServerEvent<T>>;
export function readEvents(source: MiniSource, options: MiniOptions = {}): AsyncIterable<unknown> {
  checkOptions(options);
  const rules = checkEventRules(options);
  return iterate(source, options, (window) => new EventScanner(window, rules));
}

/** Reads lines that end in LF, CRLF or CR, as strings. Blank lines are kept. */
export function readLines(source: MiniSource, options?: MiniOptions & { chunkType?: undefined }): AsyncIterable<string>;
export function readLines<T = unknown>(source: MiniSource, options?: MiniOptions): AsyncIterable<T>;
export function readLines(source: MiniSource, options: MiniOptions = {}): AsyncIterable<unknown> {
  checkOptions(options);
  return iterate(source, options, (window) => afterMark(window, false));
}

/** Reads one JSON value from each line. Blank lines are skipped. */
export function readNdjson<T = unknown>(source: MiniSource, options: MiniOptions = {}): AsyncIterable<T> {
  checkOptions(options);
  return iterate(source, { ...options, chunkType: 'application/json' }, (window) =>
    afterMark(window, true),
  ) as AsyncIterable<T>;
}

/** Lines, once a byte-order mark is dropped or ruled out. Each has its text, unless that is not valid. */
function afterMark(window: ByteWindow, skipsBlankLines: boolean): Scanner {
  let lines: LineScanner | undefined;
  return {
    next() {
      if (lines === undefined) {
        const matched = UTF_8_MARK.findIndex((byte, i) => window.at(i) !== byte);
        if (matched === window.length && !window.ended) return undefined;
        if (matched < 0) window.skip(UTF_8_MARK.length);
        lines = new LineScanner(window, skipsBlankLines);
      }
      const span = lines.next();
      if (span === undefined) return undefined;
      span.text ??= window.utf8(0, span.end);
      if (span.text !== undefined) return span;
      const whole = wholeCharacters(window.subarray(0, span.end)).length;
      if (span.remarks && window.utf8(0, whole) !== undefined) throw window.truncated();
      throw window.error('MALFORMED', 'The text is not valid UTF-8', 0, span.end);
    },
  };
}
