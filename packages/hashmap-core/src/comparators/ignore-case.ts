import { checkText, mixPair, mixUnit, SEED } from '../hashing.js';
import type { KeyComparator } from '../key-comparator.js';
import { lowerAscii } from './ascii-ignore-case.js';

const DOTLESS_I = 0x131;

/** Folds of the Basic Multilingual Plane, filled as they are met: working one out makes three strings. */
let knownFolds: Uint16Array | undefined;

/** A mapping to several code points (ß to SS) is not a simple folding, and is left out. */
function ifSingle(mapped: string, original: string): string {
  return mapped.length === original.length ? mapped : original;
}

function computeFold(point: number): number {
  // Its capital is I, yet it pairs with I in Turkic locales only.
  if (point === DOTLESS_I) return point;
  const letter = String.fromCodePoint(point);
  // Going through the capital joins the letters that share one, such as σ and ς.
  const upper = ifSingle(letter.toUpperCase(), letter);
  return ifSingle(upper.toLowerCase(), upper).codePointAt(0) as number;
}

/** One code point for all cases of a letter. It takes as many code units as the letter does. */
function fold(point: number): number {
  if (point < 0x80) return lowerAscii(point);
  if (point > 0xffff) return computeFold(point);
  knownFolds ??= new Uint16Array(0x10000);
  knownFolds[point] ||= computeFold(point);
  return knownFolds[point];
}

/** The code unit at an index of the folded text. */
function foldedUnit(text: string, index: number): number {
  const unit = text.charCodeAt(index);
  // Case pairs beyond the BMP share their first surrogate, so only the second can change.
  const pair = unit >= 0xdc00 && unit <= 0xdfff ? (text.codePointAt(index - 1) ?? 0) : 0;
  return pair > 0xffff ? 0xdc00 | (fold(pair) & 0x3ff) : fold(unit);
}

/**
 * Strings under Unicode's simple case folding, the same in every locale: σ, ς and Σ are one key; ß and SS are two,
 * as are ı and i. Text is not normalized.
 */
export const ignoreCase: KeyComparator<string> = {
  equals(a: string, b: string): boolean {
    if (a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) {
      const x = a.charCodeAt(i);
      const y = b.charCodeAt(i);
      if (x === y) continue;
      if ((x | y) < 0x80 ? lowerAscii(x) !== lowerAscii(y) : foldedUnit(a, i) !== foldedUnit(b, i)) return false;
    }
    return true;
  },
  hash(key: string): number {
    checkText(key);
    let hash = mixUnit(SEED, key.length);
    for (let i = 0, j = key.length - 1; i <= j; i++, j--) {
      const a = key.charCodeAt(i);
      const b = key.charCodeAt(j);
      hash =
        (a | b) < 0x80
          ? mixPair(hash, lowerAscii(a), lowerAscii(b))
          : mixPair(hash, foldedUnit(key, i), foldedUnit(key, j));
    }
    return hash;
  },
};
