import type { MediaType } from '@x/media-type';
import { charsetNamed, decodeStrictly, splitByteOrderMark } from '../../../core/charsets.js';
import type { ChunkedInputError, ChunkedInputErrorCode } from '../../../core/error.js';
import { UTF_8 } from '../../../core/utf8.js';
import type { FieldCharset } from './form-charset.js';

/** Makes an error whose `index` and `offset` are those of one part. */
export type PartError = (code: ChunkedInputErrorCode, reason: string, cause?: unknown) => ChunkedInputError;

/** What is known of a part's charset from outside the part. */
export interface PartCharsets {
  /** The real charset of a source of strings. */
  readonly known: string | undefined;
  /** What the form declares. */
  readonly ofField: FieldCharset | undefined;
  /** The `charset` option. */
  readonly option: string | undefined;
}

/** The charset of a part that has no byte-order mark. */
export function charsetOfPart(
  bytes: Uint8Array,
  mediaType: MediaType,
  { known, ofField, option }: PartCharsets,
): string {
  return known ?? mediaType.charset ?? ofField?.(bytes) ?? option ?? UTF_8;
}

/** A part's text. A byte-order mark overrules any declared charset, and is removed. */
export function textOfPart(whole: Uint8Array, mediaType: MediaType, charsets: PartCharsets, error: PartError): string {
  const [marked, bytes] = splitByteOrderMark(whole);
  return decodeText(bytes, marked ?? charsetOfPart(bytes, mediaType, charsets), error);
}

/** It throws if the charset is unknown, or the bytes are not valid in it. */
export function decodeText(bytes: Uint8Array, label: string, error: PartError): string {
  const charset = charsetNamed(label);
  if (!charset) throw error('UNSUPPORTED', `The charset "${label}" is unknown to this runtime's TextDecoder`);
  const text = decodeStrictly(bytes, charset);
  if (text !== undefined) return text;
  throw error(
    'MALFORMED',
    `A part is not valid ${charset.toUpperCase()}; if it is text, name its charset in the charset option`,
  );
}
