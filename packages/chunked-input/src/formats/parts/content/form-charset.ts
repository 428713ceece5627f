import { charsetNamed } from '../../../core/charsets.js';
import { bytesOfLatin1, latin1Of, UTF_8 } from '../../../core/utf8.js';
import type { PartHead } from './part-head.js';
import { TransferDecoder } from './transfer-encoding.js';

/** The field by which a form names the charset of its later fields (RFC 7578, 4.6). Browsers fill it in. */
export const CHARSET_FIELD = '_charset_';
/** No charset has a longer name, so no more of the field is kept. */
const MAX_LABEL_LENGTH = 64;

/** The charset that a form's names and text fields are in, by the `charset` option and any `_charset_` field so far. */
export class FormCharset {
  /** What the latest `_charset_` field said. It may be no charset that we know. */
  #declared: string | undefined;
  /** The charset of the next part's headers, if it is not UTF-8. */
  ofHeaders: string | undefined;
  #label = '';

  constructor(option: string | undefined) {
    if (option !== undefined) this.#useForHeaders(option);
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
    this.#useForHeaders(label);
  }

  /** The charset that a `_charset_` field has declared for this part. It does not apply to a file's bytes. */
  declaredFor({ filename, mediaType }: PartHead): string | undefined {
    if (this.#declared === undefined) return undefined;
    return filename === undefined && mediaType.type === 'text' && !mediaType.charset ? this.#declared : undefined;
  }

  /** Headers are ASCII apart from the names, so they cannot be in UTF-16. */
  #useForHeaders(label: string): void {
    const charset = charsetNamed(label);
    this.ofHeaders = charset?.startsWith('utf-') ? undefined : charset;
  }
}

/**
 * The label that a form's declared charset stands for. A byte-order mark is dropped, and so are the NULs of a label that
 * was itself written in UTF-16. A page in UTF-16 sends its forms in UTF-8, as the HTML Standard says.
 */
export function formCharsetLabel(declared: string): string {
  const label = declared.replace(/^(?:\xef\xbb\xbf|\xff\xfe|\xfe\xff)|\0/g, '').trim();
  return charsetNamed(label)?.startsWith('utf-') ? UTF_8 : label;
}

/** Whether a `_charset_` field's label applies to these bytes. A label that we do not know is ignored for ASCII. */
export function appliesTo(label: string, bytes: Uint8Array): boolean {
  return charsetNamed(label) !== undefined || bytes.some((byte) => byte > 0x7f);
}
