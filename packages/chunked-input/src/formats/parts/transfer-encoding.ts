import { bytesOfLatin1, decodeUtf8 } from '../../core/utf8.js';

/** A part's bytes with its Content-Transfer-Encoding undone (RFC 2045, section 6), or `undefined` if it cannot be. */
export function undoTransferEncoding(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  const text = decodeUtf8(bytes);
  if (/[^\0-\x7f]/.test(text)) return undefined;
  try {
    if (/^base64$/i.test(encoding)) return bytesOfLatin1(atob(text));
    return /^quoted-printable$/i.test(encoding) ? bytesOfLatin1(unquote(text)) : undefined;
  } catch {
    return undefined;
  }
}

export function leavesBytesAsTheyAre(encoding: string): boolean {
  return /^(7bit|8bit|binary|)$/i.test(encoding);
}

function unquote(text: string): string {
  return text.replace(/=(?:([\da-f]{2})|[ \t]*\r?\n|$)/gi, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
}
