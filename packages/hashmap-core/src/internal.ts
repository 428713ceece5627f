// What @x/multivalued builds on. Not for other programs: it may change in any release.
export { AbstractMap, checkEntry, copyOf } from './abstract-map.js';
export { asciiIgnoreCase } from './comparators/ascii-ignore-case.js';
export { checkFunction, expected } from './errors.js';
export { showAs } from './inspect.js';
export type { Cursor } from './iterator.js';
export { checkHashOptions, itemsAndOptions } from './options.js';
export { sameValue } from './values.js';
