export * as comparators from './comparators/index.js';
export { ConcurrentModificationError } from './errors.js';
export { KeyComparatorHashMap } from './hash-map.js';
export type { RemovingIterator } from './iterator.js';
export type { KeyComparator } from './key-comparator.js';
export type { HashOptions } from './options.js';
export type { MapView } from './view.js';
