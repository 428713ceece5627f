import { SPACE } from '../core/ascii.js';
import { byteOps } from '../core/byte-ops.js';
import { charsetNamed, decodeStrictly } from '../core/charsets.js';
import type { ChunkedInputError } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import { type Scanner, Span } from '../core/scanner.js';
import { UTF_8 } from '../core/utf8.js';
import { appliesTo, CHARSET_FIELD, formCharsetLabel } from '../formats/parts/content/form-charset.js';
import { type SizeLimit, tooLong, tooManyParts } from '../formats/parts/limits.js';
import { checkNoBytesLost, type SourceEncoding } from '../formats/parts/source/lost-bytes.js';
import { MAX_HEADER_BYTES } from '../framing/header-block.js';

const PERCENT = 0x25;
const AMPERSAND = 0x26;
const PLUS = 0x2b;
const EQUALS = 0x3d;
const QUESTION_MARK = 0x3f;
/** `%41` is three bytes for one. */
const ESCAPE_SIZE = 3;

export interface TextField {
  readonly name: string;
  readonly value: string;
}

export interface UrlEncodedSettings {
  readonly charset: string;
  readonly maxParts: number;
  readonly fieldLimit: SizeLimit;
  /** Set if `setEncoding` was called on the source. */
  readonly sourceEncoding: SourceEncoding | undefined;
}

/**
 * Cuts an `application/x-www-form-urlencoded` body into fields, by the rules of `URLSearchParams`. Its errors quote no
 * value, because that may be a password.
 */
export class UrlEncodedScanner implements Scanner {
  readonly #buffer: ReadBuffer;
  readonly #settings: UrlEncodedSettings;
  readonly #nameLimit: SizeLimit;
  #label: string;
  /** The charset that the label names, or `undefined` if it is unknown. */
  #charset: string | undefined;
  /** Positions in the current field: how far it has been searched, and its first `=`, or -1. */
  #searched = 0;
  #equals = -1;
  #decoded: Uint8Array = byteOps.allocate(256);

  constructor(buffer: ReadBuffer, settings: UrlEncodedSettings) {
    this.#buffer = buffer;
    this.#settings = settings;
    // A low limit on values must not refuse ordinary names, so a name may be as long as in a multipart form.
    this.#nameLimit = { ...settings.fieldLimit, bytes: Math.max(settings.fieldLimit.bytes, MAX_HEADER_BYTES) };
    this.#label = formCharsetLabel(settings.charset);
    this.#charset = charsetNamed(this.#label);
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    const { maxParts, fieldLimit } = this.#settings;
    if (buffer.offset === 0 && buffer.at(0) === QUESTION_MARK) buffer.skip(1);
    while (buffer.at(0) === AMPERSAND) buffer.skip(1);
    if (buffer.length === 0) return undefined;
    if (buffer.index >= maxParts) throw buffer.error('TOO_LARGE', tooManyParts(maxParts), 0, 0);

    const end = this.#findEnd();
    const nameEnd = this.#equals < 0 ? end : this.#equals;
    const valueStart = Math.min(nameEnd + 1, end);
    if (nameEnd > ESCAPE_SIZE * this.#nameLimit.bytes) throw this.#tooLong(this.#nameLimit);
    if (end - valueStart > ESCAPE_SIZE * fieldLimit.bytes) {
      throw this.#tooLong(fieldLimit, this.#decode(0, nameEnd, this.#nameLimit));
    }
    if (end === buffer.length && !buffer.ended) return undefined;
    const name = this.#decode(0, nameEnd, this.#nameLimit);
    const value = this.#decode(valueStart, end, fieldLimit, name);
    this.#searched = 0;
    this.#equals = -1;

    // The span is empty, so that an error about it has no excerpt.
    const span = new Span(0, 0, end);
    if (name === undefined || value === undefined) {
      span.diagnostics = { malformedReason: `A field is not valid ${this.#label.toUpperCase()}` };
      return span;
    }
    const label = name === CHARSET_FIELD && formCharsetLabel(value);
    if (label) {
      this.#label = label;
      this.#charset = charsetNamed(this.#label);
    }
    span.value = { name, value } satisfies TextField;
    return span;
  }

  /** The position of the `&` that ends the field, or the buffer's length if that has not come. */
  #findEnd(): number {
    const buffer = this.#buffer;
    const found = buffer.indexOf(AMPERSAND, this.#searched);
    const end = found < 0 ? buffer.length : found;
    for (let at = this.#searched; this.#equals < 0 && at < end; at++) if (buffer.at(at) === EQUALS) this.#equals = at;
    this.#searched = end;
    return end;
  }

  /** The text of a name or a value, or `undefined` if it is not valid in a legacy charset. */
  #decode(start: number, end: number, limit: SizeLimit, name?: string): string | undefined {
    const { sourceEncoding } = this.#settings;
    if (sourceEncoding) checkNoBytesLost(this.#buffer, sourceEncoding, start, end);
    if (this.#decoded.length < end - start) this.#decoded = byteOps.allocate(2 * (end - start));
    const { storage, start: base } = this.#buffer;
    const size = unescapeInto(this.#decoded, storage, base + start, base + end);
    if (size > limit.bytes) throw this.#tooLong(limit, name);
    // Like `URLSearchParams`, this gives U+FFFD for what is not valid UTF-8.
    if (this.#charset === UTF_8) return byteOps.decode(this.#decoded, 0, size);
    const bytes = this.#decoded.subarray(0, size);
    if (this.#charset !== undefined) return decodeStrictly(bytes, this.#charset);
    if (!appliesTo(this.#label, bytes)) return byteOps.decode(this.#decoded, 0, size);
    throw this.#buffer.error(
      'UNSUPPORTED',
      `The charset "${this.#label}" is unknown to this runtime's TextDecoder`,
      0,
      0,
    );
  }

  #tooLong(limit: SizeLimit, name?: string): ChunkedInputError {
    return this.#buffer.error('TOO_LARGE', tooLong('A field', limit, { name }), 0, 0);
  }
}

/** Copies the bytes with `+` and `%41` undone, and gives their number. A `%` that starts no escape stays. */
function unescapeInto(target: Uint8Array, source: Uint8Array, start: number, end: number): number {
  let size = 0;
  for (let at = start; at < end; at++) {
    let byte = source[at] as number;
    if (byte === PLUS) byte = SPACE;
    else if (byte === PERCENT && at + 2 < end) {
      const high = hexValue(source[at + 1] as number);
      const low = hexValue(source[at + 2] as number);
      if (high >= 0 && low >= 0) {
        byte = 16 * high + low;
        at += 2;
      }
    }
    target[size++] = byte;
  }
  return size;
}

/** The value of a hexadecimal digit, or -1. */
function hexValue(byte: number): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const lowerCase = byte | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : -1;
}
