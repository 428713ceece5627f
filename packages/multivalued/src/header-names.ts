import type { KeyComparator } from '@x/hashmap-core';
import { expected, SEED } from '@x/hashmap-core/internal';

/** RFC 9110, 5.6.2. */
const TOKEN_CHARACTER = /[\w!#$%&'*+.^`|~-]/;
const NOT_ASCII = 128;

/** Each token character in lower case. Any other character maps beyond ASCII, so one `|` collects them. */
const FOLDED = /* @__PURE__ */ new Uint8Array(NOT_ASCII).map((_, unit) =>
  TOKEN_CHARACTER.test(String.fromCharCode(unit)) ? unit | (unit > 64 && unit < 91 ? 32 : 0) : unit + NOT_ASCII,
);

const fold = (unit: number): number => (unit < NOT_ASCII ? (FOLDED[unit] as number) : unit + NOT_ASCII);
const multiplier = SEED | 1;

/** A name is checked and then stored, and remembering it lets one pass over it serve both. */
const last = { name: '', hash: multiplier, isToken: false };

function scan(name: string): typeof last {
  if (name === last.name) return last;
  if (typeof name !== 'string') throw expected('a header name', name);
  let hash = multiplier;
  let seen = 0;
  // Two units a step, from both ends, which needs no case for an odd length.
  for (let i = 0, j = name.length - 1; i <= j; i++, j--) {
    const a = fold(name.charCodeAt(i));
    const b = fold(name.charCodeAt(j));
    seen |= a | b;
    hash = Math.imul(hash ^ (a + Math.imul(b, multiplier)), 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  last.name = name;
  last.hash = hash ^ name.length;
  last.isToken = name.length > 0 && seen < NOT_ASCII;
  return last;
}

export function checkName(name: string): void {
  if (!scan(name).isToken) throw new TypeError(`Expected a token as header name, got ${JSON.stringify(name)}`);
}

/** Matches as `comparators.asciiIgnoreCase` does. */
export const headerNames: KeyComparator<string> = {
  equals(a: string, b: string): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      const x = a.charCodeAt(i);
      const y = b.charCodeAt(i);
      if (x !== y && fold(x) !== fold(y)) return false;
    }
    return true;
  },
  hash: (name: string): number => scan(name).hash,
};
