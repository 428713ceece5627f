import { BACKSLASH, QUOTE } from '../core/ascii.js';
import { type ChunkReader, isJson } from './chunk-reader.js';
import { parseJson } from './json.js';

type Container = Record<string, unknown>;

/** 2^53 has 16 digits. */
const LONG_DIGITS = /\d{16}\d*/g;
/** What may stand directly before a value, and after one. A colon is not among the latter, so a key never counts. */
const BEFORE_VALUE = /[[,: \t\r\n]/;
const AFTER_VALUE = /[ \t\r\n]*(?:[,\]}]|$)/y;

/** An unsafe integer passes through `JSON.parse` as a string that starts with this secret, which no data can know. */
let marker: string | undefined;

/**
 * Reads JSON as `JSON.parse` does, but gives a `bigint` for a whole number that a `number` cannot hold safely. A number
 * written with a point or an exponent stays a `number`. Pass it in `readers`.
 *
 * @example
 * ```ts
 * import { bigIntJson, readNdjson } from '@x/chunked-input';
 *
 * const rows = readNdjson<{ id: bigint }>('{"id":9007199254740993}\n', { readers: [bigIntJson] });
 * console.log(String((await rows.read())?.id)); // 9007199254740993
 * ```
 */
export const bigIntJson: ChunkReader = {
  canRead: ({ mediaType }) => isJson(mediaType),
  readText(text: string): unknown {
    marker ??= `#${Math.random().toString(36).slice(2)}#`;
    const marked = markUnsafeIntegers(text, marker);
    if (marked === text) return parseJson(text);
    let value: unknown;
    try {
      value = JSON.parse(marked);
    } catch {
      // The text itself is no JSON either, and its error has the right position.
      return parseJson(text);
    }
    return restore(value, marker);
  },
};

function markUnsafeIntegers(json: string, marker: string): string {
  let marked = '';
  let copied = 0;
  /** A position that is known to be outside any string. */
  let outside = 0;
  LONG_DIGITS.lastIndex = 0;
  for (let match = LONG_DIGITS.exec(json); match; match = LONG_DIGITS.exec(json)) {
    const [digits] = match;
    const end = match.index + digits.length;
    const start = json[match.index - 1] === '-' ? match.index - 1 : match.index;
    outside = skipStrings(json, outside, start);
    if (outside > start) {
      LONG_DIGITS.lastIndex = Math.max(outside, end);
      continue;
    }
    AFTER_VALUE.lastIndex = end;
    const isWholeValue = digits[0] !== '0' && BEFORE_VALUE.test(json[start - 1] ?? ' ') && AFTER_VALUE.test(json);
    if (!isWholeValue || (digits.length === 16 && Number.isSafeInteger(Number(digits)))) continue;
    marked += `${json.slice(copied, start)}"${marker}${json.slice(start, end)}"`;
    copied = end;
  }
  return copied === 0 ? json : marked + json.slice(copied);
}

/** Goes from a position outside any string to `target`, or to the end of the string that `target` is in. */
function skipStrings(json: string, from: number, target: number): number {
  let at = from;
  for (let isInString = false; at < json.length && (isInString || at < target); at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) isInString = !isInString;
    else if (code === BACKSLASH) at++;
  }
  return at;
}

/** Makes a bigint of each marked string. It does not recurse, as `JSON.parse` takes any depth. */
function restore(parsed: unknown, marker: string): unknown {
  const root = { parsed };
  const containers: Container[] = [root];
  for (let container = containers.pop(); container; container = containers.pop()) {
    for (const key of Array.isArray(container) ? container.keys() : Object.keys(container)) {
      const value = container[key];
      if (typeof value === 'object' && value !== null) containers.push(value as Container);
      else if (typeof value === 'string' && value.startsWith(marker))
        container[key] = BigInt(value.slice(marker.length));
    }
  }
  return root.parsed;
}
