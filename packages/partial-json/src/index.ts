export type { PartialJsonOptions } from './options.js';
export { PartialJsonParser, parsePartialJson } from './parser.js';
export type { DeepPartial } from './schema.js';
