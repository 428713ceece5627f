import { CR, LF, SPACE, TAB } from '../../../core/ascii.js';
import { type Bytes, bytesOfLatin1, decodeUtf8 } from '../../../core/utf8.js';

const EQUALS = 0x3d;
/** RFC 2045 allows a line 76 characters. Padding is held until its end is known, so it needs a limit. */
const MAX_PADDING = 4096;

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
    const bytes = new Uint8Array(text.length);
    let size = 0;
    let at = 0;
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code !== EQUALS) {
        bytes[size++] = code;
        at++;
        continue;
      }
      const high = hexValue(text.charCodeAt(at + 1));
      const low = hexValue(text.charCodeAt(at + 2));
      if (high >= 0 && low >= 0) {
        bytes[size++] = 16 * high + low;
        at += 3;
        continue;
      }
      let end = at + 1;
      while (text.charCodeAt(end) === SPACE || text.charCodeAt(end) === TAB) end++;
      if (end - at > MAX_PADDING) return undefined;
      if (text.charCodeAt(end) === CR) end++;
      if (!isLast && (end === text.length || (high >= 0 && at + 2 === text.length))) break;
      // A sign at the very end is a soft line break too, whose line end belongs to the delimiter.
      if (text.charCodeAt(end) === LF || at + 1 === text.length) at = end + 1;
      else bytes[size++] = text.charCodeAt(at++);
    }
    this.#held = text.slice(at);
    return bytes.slice(0, size);
  }
}

/** The value of a hexadecimal digit, or -1. */
export function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : -1;
}
