export { AbstractMultivaluedMap } from './abstract-multivalued-map.js';
export { HeaderMap, type HeaderSource } from './header-map.js';
export { MultivaluedHashMap, type MultivaluedOptions } from './multivalued-hash-map.js';
export type { MultivaluedMap } from './multivalued-map.js';
export { type ReadonlyMultivaluedMap, readonlyView } from './readonly-view.js';
