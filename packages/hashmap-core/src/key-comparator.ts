import { expected } from './errors.js';

/**
 * Decides which keys are the same key. `null` and `undefined` never reach it.
 * A key must not change, in any way that the comparator can see, while a collection holds it.
 */
export interface KeyComparator<K> {
  /** Must be reflexive, symmetric and transitive. */
  equals(a: K, b: K): boolean;
  /** Any number, the same for equal keys. The collections spread it themselves. */
  hash(key: K): number;
}

export function checkComparator<K>(comparator: KeyComparator<K>): KeyComparator<K> {
  if (typeof comparator?.equals !== 'function' || typeof comparator.hash !== 'function') {
    throw expected('a comparator with equals and hash', comparator);
  }
  return comparator;
}
