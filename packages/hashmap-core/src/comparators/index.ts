export { asciiIgnoreCase } from './ascii-ignore-case.js';
export { bytes } from './bytes.js';
export { array, by, struct, tuple } from './composite.js';
export { ignoreCase } from './ignore-case.js';
export { natural } from './natural.js';
export { identity, number, string } from './primitives.js';
export { structural } from './structural.js';
