export const UTF_8 = 'utf-8';
export const UTF_8_MARK: readonly number[] = [0xef, 0xbb, 0xbf];

/** Each mark, and the charset that it declares. */
export const BYTE_ORDER_MARKS: readonly (readonly [mark: readonly number[], charset: string])[] = [
  [UTF_8_MARK, UTF_8],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

const strictDecoders = new Map<string, TextDecoder>();
let encoder: TextEncoder | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

/** The Encoding Standard's name for a charset, or `undefined` if this runtime cannot decode it. */
export function charsetNamed(label: string): string | undefined {
  if (label === UTF_8 || label === 'UTF-8') return UTF_8;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

/** The text, or `undefined` if the bytes are not valid in the charset. */
export function decodeStrictly(bytes: Uint8Array, charset: string): string | undefined {
  const decoder = strictDecoders.get(charset) ?? new TextDecoder(charset, { fatal: true, ignoreBOM: true });
  try {
    // Without `stream`, Node 20 takes windows-1252 for Latin-1 and loses € and the curly quotes.
    const text = charset === UTF_8 ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
    strictDecoders.set(charset, decoder);
    return text;
  } catch {
    // A decoder that failed may still hold half a character.
    strictDecoders.delete(charset);
    return undefined;
  }
}

/** Whether the bytes are valid text, but perhaps for half a character at their end. */
export function isValidSoFar(bytes: Uint8Array, charset: string): boolean {
  try {
    new TextDecoder(charset, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** The text with U+FFFD for what is not valid. With `cut`, half a character at the end is left out. */
export function decodeLeniently(bytes: Uint8Array, charset: string, cut: boolean): string {
  return new TextDecoder(charset, { ignoreBOM: true }).decode(bytes, { stream: cut });
}
