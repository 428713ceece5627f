export { type AcceptedRange, parseAccept } from './accept.js';
export { MediaTypeParseError } from './errors.js';
export { MediaType, type ParseOptions } from './media-type.js';
export { negotiate } from './negotiate.js';
