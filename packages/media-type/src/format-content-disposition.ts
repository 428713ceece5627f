import { checkString, wrongType } from './errors.js';
import { lowerCaseToken } from './validate.js';

/**
 * What clients do not agree on in a quoted name: all but printable ASCII, the backslash and the quote that it would
 * escape, and the signs that some take for the start of a percent escape or of an encoded word (RFC 6266, appendix D).
 */
const AMBIGUOUS = /[^ -~]|["\\%]|=(?=\?)/gu;

/** With the `u` flag, a whole pair is one character, so only a half that stands alone matches. */
const LONE_SURROGATE = /[\ud800-\udfff]/gu;

/**
 * Writes a `Content-Disposition` header, for a download or for a form's part. A name may be any text: it cannot end the
 * header or add a parameter. The type is `attachment` unless given.
 *
 * For `form-data`, names are written as browsers write them, so the result is text to send as UTF-8. For any other
 * type the result is ASCII, by RFC 6266.
 *
 * @throws `RangeError` if the type is not an HTTP token.
 * @example
 * ```ts
 * import { formatContentDisposition } from '@x/media-type';
 *
 * const header = formatContentDisposition({ filename: 'café.pdf' });
 * console.log(header); // attachment; filename="cafe.pdf"; filename*=UTF-8''caf%C3%A9.pdf
 * ```
 */
export function formatContentDisposition(
  disposition: {
    /** `attachment`, `inline`, `form-data` or another token. */
    readonly type?: string | undefined;
    /** The name of a form's field. */
    readonly name?: string | undefined;
    /** The file's name. It is sent whole, so do not give a path. */
    readonly filename?: string | undefined;
  } = {},
): string {
  if (typeof disposition !== 'object' || !disposition) {
    throw wrongType('A content disposition', 'an object such as { filename }', disposition);
  }
  const { type: givenType = 'attachment', name, filename } = disposition;
  const type = lowerCaseToken('A disposition type', givenType);
  const formatParameter = type === 'form-data' ? formParameter : downloadParameter;
  let header = type;
  for (const [key, value] of Object.entries({ name, filename })) {
    if (value === undefined) continue;
    checkString(`The ${key}`, value);
    header += `; ${formatParameter(key, value.replace(LONE_SURROGATE, '\ufffd'))}`;
  }
  return header;
}

/** The HTML Standard escapes these three characters and no others. RFC 7578, 4.2 forbids `filename*` in a form. */
function formParameter(key: string, value: string): string {
  return `${key}="${value.replace(/["\r\n]/g, percentEscape)}"`;
}

/** A name that is not plain is written twice: roughly, for clients that know only ASCII, and then exactly. */
function downloadParameter(key: string, value: string): string {
  const withoutAccents = value.normalize('NFD').replace(/[\u0300-\u036f]/g, '');
  const fallback = withoutAccents.normalize('NFC').replace(AMBIGUOUS, '_');
  if (fallback === value) return `${key}="${value}"`;
  // RFC 8187, 3.2.1 does not allow four of the characters that `encodeURIComponent` leaves.
  const escaped = encodeURIComponent(value).replace(/['()*]/g, percentEscape);
  return `${key}="${fallback}"; ${key}*=UTF-8''${escaped}`;
}

function percentEscape(asciiCharacter: string): string {
  return `%${asciiCharacter.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}
