import { byteOps } from '../core/byte-ops.js';
import { charsetNamed, decodeStrictly } from '../core/charsets.js';
import type { ChunkedInputError } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import { type ChunkGroup, type Scanner, Span } from '../core/scanner.js';
import { UTF_8 } from '../core/utf8.js';
import { appliesTo, CHARSET_FIELD, formCharsetLabel } from '../formats/parts/content/form-charset.js';
import { type SizeLimit, tooLong, tooManyParts } from '../formats/parts/limits.js';
import { checkNoBytesLost, type SourceEncoding } from '../formats/parts/source/lost-bytes.js';
import { MAX_HEADER_BYTES } from '../framing/header-block.js';
import type { FormLimits } from './form-limits.js';
import { AMPERSAND, EQUALS, unescapeFields, unescapeInto } from './unescape.js';

const QUESTION_MARK = 0x3f;
/** `%41` is three bytes for one. */
const ESCAPE_SIZE = 3;

export interface TextField {
  readonly name: string;
  readonly value: string;
}

/**
 * Cuts an `application/x-www-form-urlencoded` body into fields, by the rules of `URLSearchParams`. Its errors quote no
 * value, because that may be a password.
 */
export class UrlEncodedScanner implements Scanner {
  readonly #buffer: ReadBuffer;
  readonly #limits: FormLimits;
  readonly #sourceEncoding: SourceEncoding | undefined;
  readonly #nameLimit: SizeLimit;
  #label: string;
  /** The charset that the label names, or `undefined` if it is unknown. */
  #charset: string | undefined;
  /** Positions in the current field: how far it has been searched, and its first `=`, or -1. */
  #searched = 0;
  #equals = -1;
  /** The offset of the buffer's end at the last group. One is tried for each read. */
  #groupedTo = 0;
  #decoded: Uint8Array = byteOps.allocate(256);

  /** `sourceEncoding` is set if `setEncoding` was called on the source. */
  constructor(buffer: ReadBuffer, charset: string, limits: FormLimits, sourceEncoding: SourceEncoding | undefined) {
    this.#buffer = buffer;
    this.#limits = limits;
    this.#sourceEncoding = sourceEncoding;
    // A low limit on values must not refuse ordinary names, so a name may be as long as in a multipart form.
    this.#nameLimit = { ...limits.field, bytes: Math.max(limits.field.bytes, MAX_HEADER_BYTES) };
    this.#label = formCharsetLabel(charset);
    this.#charset = charsetNamed(this.#label);
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    const limits = this.#limits;
    if (buffer.offset === 0 && buffer.at(0) === QUESTION_MARK) buffer.skip(1);
    let emptyFields = 0;
    while (buffer.at(emptyFields) === AMPERSAND) emptyFields++;
    buffer.skip(emptyFields);
    if (buffer.length === 0) return undefined;
    if (buffer.index >= limits.maxParts) throw this.#tooLarge(tooManyParts(limits.maxParts));

    const end = this.#findEnd();
    const nameEnd = this.#equals < 0 ? end : this.#equals;
    const valueStart = Math.min(nameEnd + 1, end);
    this.#checkName(Math.ceil(nameEnd / ESCAPE_SIZE));
    const leastValueBytes = Math.ceil((end - valueStart) / ESCAPE_SIZE);
    if (limits.whyFieldIsTooLarge({}, leastValueBytes)) this.#checkValue(this.#decodeName(nameEnd), leastValueBytes);
    if (end === buffer.length && !buffer.ended) return undefined;
    const name = this.#decodeName(nameEnd);
    const valueBytes = this.#unescape(valueStart, end);
    this.#checkValue(name, valueBytes);
    limits.addField(name ?? '', valueBytes);
    const value = this.#decode(valueBytes);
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

  /** Decodes the buffer's whole fields in one call, which is far faster than a call for each name and each value. */
  decodeGroup(): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const limits = this.#limits;
    const { storage, start, length, offset } = buffer;
    if (this.#charset !== UTF_8 || this.#sourceEncoding || offset + length === this.#groupedTo) return undefined;
    this.#groupedTo = offset + length;
    // If all the bytes would fit as one field, no field among them can pass a limit on sizes.
    if (length > this.#nameLimit.bytes || limits.whyFieldIsTooLarge({}, length)) return undefined;
    // Each `a&` grows by a separator for its missing value.
    if (this.#decoded.length < 2 * length) this.#decoded = byteOps.allocate(2 * length);
    const run = unescapeFields(this.#decoded, storage, start, start + length, limits.maxParts - buffer.index);
    const text = byteOps.decode(this.#decoded, 0, run.size);
    if (text.includes(CHARSET_FIELD)) return undefined;
    const chunks: TextField[] = [];
    for (let at = 0; at < text.length; ) {
      const nameEnd = text.indexOf('\0', at);
      const valueEnd = text.indexOf('\0', nameEnd + 1);
      chunks.push({ name: text.slice(at, nameEnd), value: text.slice(nameEnd + 1, valueEnd) });
      at = valueEnd + 1;
    }
    const commit = (): void => {
      limits.addField('', run.valueBytes);
      buffer.skip(offset + run.end - start - buffer.offset);
    };
    return { chunks, commit };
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

  #decodeName(end: number): string | undefined {
    const size = this.#unescape(0, end);
    this.#checkName(size);
    return this.#decode(size);
  }

  /** Puts the bytes of a name or a value into `#decoded`, and gives their number. */
  #unescape(start: number, end: number): number {
    if (this.#sourceEncoding) checkNoBytesLost(this.#buffer, this.#sourceEncoding, start, end);
    if (this.#decoded.length < end - start) this.#decoded = byteOps.allocate(2 * (end - start));
    const { storage, start: base } = this.#buffer;
    return unescapeInto(this.#decoded, storage, base + start, base + end);
  }

  /** The text of those bytes, or `undefined` if they are not valid in a legacy charset. */
  #decode(size: number): string | undefined {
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

  #checkName(size: number): void {
    if (size > this.#nameLimit.bytes) throw this.#tooLarge(tooLong('A field', this.#nameLimit));
  }

  #checkValue(name: string | undefined, size: number): void {
    const reason = this.#limits.whyFieldIsTooLarge({ name }, size);
    if (reason) throw this.#tooLarge(reason);
  }

  #tooLarge(reason: string): ChunkedInputError {
    return this.#buffer.error('TOO_LARGE', reason, 0, 0);
  }
}
