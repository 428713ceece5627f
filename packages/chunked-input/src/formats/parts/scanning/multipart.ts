import type { MediaType } from '@x/media-type';
import type { ExpansionLimit } from '../source/expansion.js';
import type { SourceEncoding } from '../source/lost-bytes.js';

/** What the Content-Type and the options say about a multipart body. */
export interface Multipart {
  readonly boundary: string;
  readonly dialect: Dialect;
  readonly isForm: boolean;
  /** A part ends at its Content-Length, without waiting for the delimiter. */
  readonly trustsLength: boolean;
  readonly defaultType: MediaType;
  /** The `charset` option. */
  readonly charset: string | undefined;
  /** The charset in a form's Content-Type. */
  readonly fallbackCharset: string | undefined;
  readonly maxParts: number;
  readonly maxPartBytes: number;
  /** Set if `setEncoding` was called on the source. */
  readonly sourceEncoding: SourceEncoding | undefined;
  /** Whether the body is compressed. With the option `decompress`, that is known only once bytes have come. */
  isCompressed(): boolean;
  /** Set for `readForm`. */
  readonly expansion: ExpansionLimit | undefined;
  /** The Content-Length of the whole body, or 0 if that is not known. */
  readonly bodyLength: number;
}

/** The rules in which kinds of multipart body differ. */
export interface Dialect {
  /** A delimiter may have any number of dashes, and so may the boundary in the Content-Type. */
  readonly allowsAnyDashes: boolean;
  /** The body may start with a part's headers. */
  readonly mayOmitFirstDelimiter: boolean;
  /** The body may end after any part. */
  readonly mayOmitClosingDelimiter: boolean;
  /** A part may be lost because its delimiter shares a line with the preamble. Otherwise that is an error. */
  readonly mayLoseFirstPart: boolean;
  /** The default of the option `trustContentLength`. */
  readonly trustsLength: boolean;
}

/** RFC 2046. */
export const STANDARD: Dialect = {
  allowsAnyDashes: false,
  mayOmitFirstDelimiter: false,
  mayOmitClosingDelimiter: false,
  mayLoseFirstPart: false,
  trustsLength: false,
};

/** `multipart/x-mixed-replace` as cameras write it: a feed with no end, in which each part replaces the last. */
const CAMERA: Dialect = {
  allowsAnyDashes: true,
  mayOmitFirstDelimiter: true,
  mayOmitClosingDelimiter: true,
  mayLoseFirstPart: true,
  trustsLength: true,
};

export function dialectOf({ subtype }: MediaType): Dialect {
  return subtype === 'x-mixed-replace' ? CAMERA : STANDARD;
}
