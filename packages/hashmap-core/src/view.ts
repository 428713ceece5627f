import type { AbstractMap } from './abstract-map.js';
import type { RemovingIterator } from './iterator.js';

/** The keys or the entries of a map, live. It removes from the map but never adds, and matches keys as the map does. */
export interface MapView<T> extends Iterable<T> {
  readonly size: number;
  isEmpty(): boolean;
  has(item: T): boolean;
  contains(item: T): boolean;
  /** Tells whether the item was there. */
  delete(item: T): boolean;
  remove(item: T): boolean;
  /** Tells whether anything was removed. O(items). */
  removeAll(items: Iterable<T>): boolean;
  /** Removes all but these, and tells whether anything was removed. O(n + items). */
  retainAll(items: Iterable<T>): boolean;
  /** Tells whether anything was removed. O(n). */
  removeIf(predicate: (item: T) => boolean): boolean;
  clear(): void;
  forEach(callback: (item: T) => void): void;
  /** With `size` and `has`, this makes a view an argument for the set operations. */
  keys(): RemovingIterator<T>;
  [Symbol.iterator](): RemovingIterator<T>;
  toJSON(): T[];
}

export function createView<K, V, T>(
  map: AbstractMap<K, V>,
  keys: () => RemovingIterator<T>,
  itemOf: (key: K, value: V) => T,
  entryOf: (item: T) => [K, V] | undefined,
): MapView<T> {
  const has = (item: T): boolean => !!entryOf(item);
  const remove = (item: T): boolean => {
    const entry = entryOf(item);
    return !!entry && map.delete(entry[0]);
  };
  const toJSON = (): T[] => [...keys()];
  return {
    get size(): number {
      return map.size;
    },
    isEmpty: () => map.isEmpty(),
    has,
    contains: has,
    delete: remove,
    remove,
    removeAll: (items) => [...items].map(remove).includes(true),
    retainAll(items) {
      // The map's own spelling of a key can be matched by identity.
      const kept = new Set([...items].filter(has).map((item) => entryOf(item)?.[0]));
      return map.removeIf((_value, key) => !kept.has(key)) > 0;
    },
    removeIf: (predicate) => map.removeIf((value, key) => predicate(itemOf(key, value))) > 0,
    clear: () => map.clear(),
    forEach(callback) {
      for (const item of keys()) callback(item);
    },
    keys,
    [Symbol.iterator]: keys,
    toJSON,
    [Symbol.for('nodejs.util.inspect.custom')]: () => new Set(keys()),
  } as MapView<T>;
}
