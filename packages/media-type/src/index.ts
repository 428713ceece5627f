export { type AcceptedRange, parseAccept } from './accept.js';
export { type ContentDisposition, parseContentDisposition } from './content-disposition.js';
export { MediaTypeParseError } from './errors.js';
export { formatContentDisposition } from './format-content-disposition.js';
export { MediaType, type ParseOptions } from './media-type.js';
export { negotiate, rankOffers } from './negotiate.js';
