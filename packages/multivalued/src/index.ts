export { AbstractMultivaluedMap } from './abstract-multivalued-map.js';
export { HeaderMap, type HeaderSource } from './header-map.js';
export type { MultivaluedMap } from './multivalued-map.js';
