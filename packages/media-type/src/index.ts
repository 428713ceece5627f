export { MediaTypeParseError } from './errors.js';
export { MediaType } from './media-type.js';
