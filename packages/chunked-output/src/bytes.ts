/** Data to send. Text is kept as a string for as long as possible, so that many chunks are encoded in one call. */
export type TextOrBytes = string | Uint8Array;

/** `Uint8Array<ArrayBuffer>`, which `Blob` and `Response` need, written so that TypeScript before 5.7 accepts it too. */
export type Bytes = ReturnType<Uint8Array['slice']>;

/** Bytes that have a place in the body, and are read only when the client has come that far. */
export interface LazyBytes {
  /** The next piece, which is not copied, or `undefined` at the end. It is not called again before it has settled. */
  next(): Promise<Uint8Array | undefined>;
  /** Called once if the end will not be reached, also after `next` has rejected. It must not throw. */
  stop(reason: unknown): void;
}

// Made on first use, so that the package loads under jsdom, which has no `TextEncoder`.
let encoder: TextEncoder | undefined;

export function toBytes(piece: TextOrBytes): Uint8Array {
  if (typeof piece !== 'string') return piece;
  encoder ??= new TextEncoder();
  return encoder.encode(piece);
}

export function toText(piece: TextOrBytes): string {
  if (typeof piece === 'string') return piece;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(piece);
  } catch (cause) {
    throw new TypeError('This format carries text, and the bytes are not UTF-8', { cause });
  }
}

/** Always returns a copy, even of a single piece. */
export function joinBytes(pieces: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** Bytes are copied, so that the caller may reuse its buffer. */
export function join(first: TextOrBytes, second: TextOrBytes): TextOrBytes {
  if (typeof first === 'string' && typeof second === 'string') return first + second;
  return joinBytes([toBytes(first), toBytes(second)]);
}

/** Finds a pattern, which must not be empty. The index is in characters if both are strings, and otherwise in bytes. */
export function indexOf(piece: TextOrBytes, pattern: TextOrBytes): number {
  if (typeof piece === 'string' && typeof pattern === 'string') return piece.indexOf(pattern);
  const bytes = toBytes(piece);
  const wanted = toBytes(pattern);
  const first = wanted[0] as number;
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
    if (wanted.every((byte, i) => bytes[at + i] === byte)) return at;
  }
  return -1;
}
