import { checkText, mixUnit, SEED } from '../hashing.js';
import type { KeyComparator } from '../key-comparator.js';

export function lowerAscii(unit: number): number {
  return unit >= 65 && unit <= 90 ? unit | 32 : unit;
}

/** Strings, with A to Z the same as a to z and nothing else folded: the rule of HTTP, DNS and HTML names. */
export const asciiIgnoreCase: KeyComparator<string> = {
  equals(a: string, b: string): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (lowerAscii(a.charCodeAt(i)) !== lowerAscii(b.charCodeAt(i))) return false;
    return true;
  },
  hash(key: string): number {
    checkText(key);
    let hash = SEED;
    for (let i = 0; i < key.length; i++) hash = mixUnit(hash, lowerAscii(key.charCodeAt(i)));
    return hash;
  },
};
