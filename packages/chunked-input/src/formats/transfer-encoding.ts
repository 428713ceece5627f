import { decodeLeniently, UTF_8 } from '../bytes/charsets.js';

/** A part's bytes with its Content-Transfer-Encoding undone (RFC 2045, section 6), or `undefined` if it cannot be. */
export function undoTransferEncoding(bytes: Uint8Array, encoding: string): Uint8Array | undefined {
  const text = decodeLeniently(bytes, UTF_8, false);
  if (/[^\0-\x7f]/.test(text)) return undefined;
  try {
    if (/^base64$/i.test(encoding)) return bytesOf(atob(text));
    return /^quoted-printable$/i.test(encoding) ? bytesOf(unquote(text)) : undefined;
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

function bytesOf(text: string): Uint8Array {
  return new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
}
