export { ChunkedInputError, type ChunkedInputErrorCode } from '../core/error.js';
export type { ServerEvent } from '../formats/events/event-scanner.js';
export type { MiniOptions, MiniSource } from './options.js';
export { readEvents, readLines, readNdjson } from './read.js';
