// What @x/multivalued builds on. Not for other programs: it may change in any minor release.
export { AbstractMap, checkEntry } from './abstract-map.js';
export { asciiIgnoreCase } from './comparators/ascii-ignore-case.js';
export { copyOf } from './copy-of.js';
export { checkFunction, expected } from './errors.js';
export { showAs } from './inspect.js';
export type { Cursor } from './iterator.js';
export { checkHashOptions, itemsAndOptions } from './options.js';
export { sameValue } from './values.js';
