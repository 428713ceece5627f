import { expected } from '../errors.js';
import type { KeyComparator } from '../key-comparator.js';

interface NaturalKey {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** Keys by their own `equals` and `hashCode` methods, as in Java: media types, these maps and sets, or your classes. */
export const natural: KeyComparator<NaturalKey> = {
  equals: (a: NaturalKey, b: NaturalKey): boolean => a === b || a.equals(b),
  hash(key: NaturalKey): number {
    if (typeof key.equals !== 'function' || typeof key.hashCode !== 'function') {
      throw expected('a key with equals and hashCode', key);
    }
    return key.hashCode();
  },
};
