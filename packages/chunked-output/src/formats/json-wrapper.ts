import { type LazyBytes, toBytes } from '../bytes.js';
import { checkTypes, type WriteJsonArrayOptions } from '../options.js';
import { jsonOf } from './payload.js';

/** The objects around a JSON array. */
export interface JsonWrapper {
  /** All that comes before the array. */
  readonly opening: string;
  /** Adds all that comes after the array to the array's own end. */
  closing(endOfArray: string): string | LazyBytes;
}

/** Checks `path`, `before` and `after`. Without them, the wrapper is empty. */
export function jsonWrapper(options: WriteJsonArrayOptions): JsonWrapper {
  checkTypes(options, { before: 'object', after: 'function' });
  const { path = [], before, after } = options;
  if (!Array.isArray(path) || !Array.from(path).every((key) => typeof key === 'string')) {
    throw new TypeError('path must be an array of keys, which are strings');
  }
  if (path.length === 0) {
    if (before || after) throw new TypeError('before and after need a path');
    return { opening: '', closing: (endOfArray) => `${endOfArray}\n` };
  }
  const keys = new Set<string>(path.slice(0, 1));
  const first = membersOf(before, 'before', keys);
  const innerBraces = '}'.repeat(path.length - 1);
  return {
    opening: `{${first && `${first},`}${path.map((key) => `${JSON.stringify(key)}:`).join('{')}`,
    closing(endOfArray) {
      const end = (last: string): string => `${endOfArray}${innerBraces}${last && `,${last}`}}\n`;
      // The array's end waits for `after` too. A reader that stops there would otherwise miss its failure.
      return after ? lazyText(async () => end(membersOf(await after(), 'after', keys))) : end('');
    },
  };
}

/** An object's JSON without its braces. Its keys must not be in `keys`, and are added to them. */
function membersOf(object: unknown, option: string, keys: Set<string>): string {
  if (object === undefined) return '';
  const json = jsonOf(object);
  if (!json.startsWith('{')) throw new TypeError(`${option} must give the members of an object`);
  // The keys are read from the JSON, because `toJSON` and members that are `undefined` change them.
  for (const key of Object.keys(JSON.parse(json))) {
    if (keys.has(key)) throw new TypeError(`${option} repeats the key ${JSON.stringify(key)}`);
    keys.add(key);
  }
  return json.slice(1, -1);
}

function lazyText(make: () => Promise<string>): LazyBytes {
  let isMade = false;
  return {
    async next() {
      if (isMade) return undefined;
      isMade = true;
      return toBytes(await make());
    },
    stop() {},
  };
}
