import { type ChunkReader, isJson } from './chunk-reader.js';
import { parseJson } from './json.js';

type Container = Record<string, unknown>;

/** 2^53 has 16 digits. */
const MAY_BE_UNSAFE = /\d{16}/;
/** An escape, a quote or a number. Strings are not matched whole, as a long one would fill the matcher's stack. */
const TOKEN = /\\.|"|-?\d[\d.eE+-]*/g;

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
    const value = parseJson(text);
    const quoted = MAY_BE_UNSAFE.test(text) ? quoteUnsafeIntegers(text) : text;
    return quoted === text ? value : restore(value, JSON.parse(quoted));
  },
};

function quoteUnsafeIntegers(json: string): string {
  let isInString = false;
  return json.replace(TOKEN, (token) => {
    if (token === '"') isInString = !isInString;
    return !isInString && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  });
}

/**
 * Compares the two parses. Where the first has a number and the second a string, that string has the exact digits. This
 * needs no special marker in the quoted numbers, which the data itself could imitate.
 */
function restore(rounded: unknown, quoted: unknown): unknown {
  const root = { rounded };
  const pairs: [Container, Container][] = [[root, { rounded: quoted }]];
  for (const [target, source] of pairs) {
    for (const [key, value] of Object.entries(target)) {
      const quotedValue = source[key];
      if (typeof value === 'number' && typeof quotedValue === 'string') target[key] = BigInt(quotedValue);
      else if (typeof value === 'object' && value !== null) pairs.push([value as Container, quotedValue as Container]);
    }
  }
  return root.rounded;
}
