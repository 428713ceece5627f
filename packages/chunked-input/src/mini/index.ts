export { ChunkedInputError, type ChunkedInputErrorCode } from '../core/error.js';
export type { ServerEvent } from '../formats/events/event-scanner.js';
export type { ConnectRequest } from '../retry/event-stream.js';
export { followEvents, type MiniFollowOptions } from './follow-events.js';
export type { MiniOptions, MiniSource } from './options.js';
export { readEvents, readLines, readNdjson } from './read.js';
