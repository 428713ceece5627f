import { type Bytes, bytesOfLatin1, decodeUtf8 } from '../../../core/utf8.js';

/** The end of quoted-printable text that may be the start of an escape or of a soft line break. */
const UNFINISHED_ESCAPE = /^=(?:[\da-f]|[ \t]*\r?)$/i;
/** RFC 2045 allows a line 76 characters. Something that is still unfinished at this length is broken. */
const MAX_HELD = 1024;

/** Undoes a Content-Transfer-Encoding (RFC 2045, section 6), piece by piece. */
export class TransferDecoder {
  /** The message for when `decode` fails. */
  readonly failureReason: string;
  readonly #encoding: string;
  /** Characters that cannot be decoded until more have come. */
  #held = '';

  /** The decoder for an encoding, or `undefined` if that leaves the bytes as they are. */
  static for(encoding: string | undefined): TransferDecoder | undefined {
    return encoding === undefined || /^(7bit|8bit|binary|)$/i.test(encoding)
      ? undefined
      : new TransferDecoder(encoding);
  }

  private constructor(encoding: string) {
    this.failureReason = `A part cannot be decoded from its Content-Transfer-Encoding, ${encoding}`;
    this.#encoding = encoding.toLowerCase();
  }

  /** The bytes that this piece completes, or `undefined` if the encoding is unknown or the piece breaks its rules. */
  decode(piece: Uint8Array, isLast: boolean): Bytes | undefined {
    const text = this.#held + decodeUtf8(piece);
    if (/[^\0-\x7f]/.test(text)) return undefined;
    if (this.#encoding === 'base64') return this.#decodeBase64(text.replace(/[\t\n\f\r ]+/g, ''), isLast);
    return this.#encoding === 'quoted-printable' ? this.#decodeQuotedPrintable(text, isLast) : undefined;
  }

  #decodeBase64(text: string, isLast: boolean): Bytes | undefined {
    // The last group of four is held even when it is whole, so that padding is accepted only at the very end.
    const end = isLast ? text.length : Math.max(text.length - 1, 0) & ~3;
    this.#held = text.slice(end);
    if (!isLast && text[end - 1] === '=') return undefined;
    try {
      return bytesOfLatin1(atob(text.slice(0, end)));
    } catch {
      return undefined;
    }
  }

  #decodeQuotedPrintable(text: string, isLast: boolean): Bytes | undefined {
    const tail = isLast ? '' : text.slice(Math.max(text.lastIndexOf('='), 0));
    this.#held = UNFINISHED_ESCAPE.test(tail) ? tail : '';
    if (this.#held.length > MAX_HELD) return undefined;
    const whole = text.slice(0, text.length - this.#held.length);
    // A sign at the very end is a soft line break, whose line end belongs to the delimiter.
    const decoded = whole.replace(/=(?:([\da-f]{2})|[ \t]*\r?\n|$)/gi, (sign: string, hex?: string) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : sign === '=' && !isLast ? sign : '',
    );
    return bytesOfLatin1(decoded);
  }
}
