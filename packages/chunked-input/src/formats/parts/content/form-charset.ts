import { charsetNamed, decodeStrictly } from '../../../core/charsets.js';
import { bytesOfLatin1, latin1Of, UTF_8 } from '../../../core/utf8.js';
import type { PartHead } from './part-head.js';
import { TransferDecoder } from './transfer-encoding.js';

/** The field by which a form names the charset of its later fields (RFC 7578, 4.6). Browsers fill it in. */
export const CHARSET_FIELD = '_charset_';
/** No charset has a longer name, so no more of the field is kept. */
const MAX_LABEL_LENGTH = 64;

/** Gives the charset that the form declares for a text field with these bytes, if it declares one. */
export type FieldCharset = (bytes: Uint8Array) => string | undefined;

/** The charset that a form's names and text fields are in, by its Content-Type, the option and any `_charset_` field. */
export class FormCharset {
  /** What the latest `_charset_` field said. It may be no charset that we know. */
  #declared: string | undefined;
  /** The charset of the next part's headers, if it is not UTF-8. */
  ofHeaders: string | undefined;
  /**
   * The charset in the form's Content-Type, for text that is not valid UTF-8. It is not trusted further, because Apache
   * HttpClient says ISO-8859-1 there even for fields in UTF-8.
   */
  readonly fallback: string | undefined;
  #label = '';

  constructor(option: string | undefined, ofContentType: string | undefined) {
    if (option !== undefined) this.ofHeaders = legacyCharsetNamed(option);
    else if (ofContentType !== undefined) this.fallback = legacyCharsetNamed(ofContentType);
  }

  /** Takes the next bytes of a `_charset_` field's value. */
  append(bytes: Uint8Array): void {
    this.#label += latin1Of(bytes.subarray(0, MAX_LABEL_LENGTH - this.#label.length));
  }

  /** Called at the end of that value. An empty one says nothing. */
  finishField(transferEncoding: string | undefined): void {
    const sent = bytesOfLatin1(this.#label);
    const bytes = TransferDecoder.for(transferEncoding)?.decode(sent, true) ?? sent;
    const label = formCharsetLabel(latin1Of(bytes));
    this.#label = '';
    if (label === '') return;
    this.#declared = label;
    this.ofHeaders = legacyCharsetNamed(label);
  }

  /** What the form declares does not apply to a file's bytes, or to a part that names its own charset. */
  declaredFor({ filename, mediaType }: PartHead): FieldCharset | undefined {
    const declared = this.#declared;
    const { fallback } = this;
    if (!(declared ?? fallback) || filename !== undefined || mediaType.type !== 'text' || mediaType.charset)
      return undefined;
    if (declared) return (bytes) => (appliesTo(declared, bytes) ? declared : undefined);
    return (bytes) => (decodeStrictly(bytes, UTF_8) === undefined ? fallback : undefined);
  }
}

/** Headers are ASCII apart from the names, so they cannot be in UTF-16. UTF-8 is tried without being named. */
function legacyCharsetNamed(label: string): string | undefined {
  const charset = charsetNamed(label);
  return charset?.startsWith('utf-') ? undefined : charset;
}

/**
 * The label that a form's declared charset stands for. A byte-order mark is dropped, and so are the NULs of a label that
 * was itself written in UTF-16. A page in UTF-16 sends its forms in UTF-8, as the HTML Standard says.
 */
export function formCharsetLabel(declared: string): string {
  const label = declared.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '').trim();
  return charsetNamed(label)?.startsWith('utf-') ? UTF_8 : label.slice(0, MAX_LABEL_LENGTH);
}

/** Whether a `_charset_` field's label applies to these bytes. A label that we do not know is ignored for ASCII. */
export function appliesTo(label: string, bytes: Uint8Array): boolean {
  return charsetNamed(label) !== undefined || bytes.some((byte) => byte > 0x7f);
}
