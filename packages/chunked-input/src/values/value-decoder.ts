import type { MediaType } from '@x/media-type';
import { isThenable } from '../core/callbacks.js';
import { charsetNamed, decodeLeniently, decodeStrictly, splitByteOrderMark } from '../core/charsets.js';
import { messageOf } from '../core/error.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { Span } from '../core/scanner.js';
import { type Bytes, encodeUtf8, UTF_8 } from '../core/utf8.js';
import { type ChunkReader, isJson, type ReaderContext } from './chunk-reader.js';
import { jsonHint, parseJson } from './json.js';
import { Deferred, Failure } from './result.js';
import { type Schema, validate } from './schema.js';

/** No byte-order mark starts with a byte below this one. */
const LOWEST_MARK_BYTE = 0xef;

/** One of the caller's readers, with the context that it is given for each chunk. */
export type ChosenReader = readonly [reader: ChunkReader, context: ReaderContext];

/**
 * Turns the spans of one media type into values. The caller's reader does that, if one was chosen. Otherwise JSON is
 * parsed, other text stays a string, and anything else stays bytes.
 */
export class ValueDecoder {
  readonly mediaType: MediaType;
  readonly declaredCharset: string;
  readonly isJson: boolean;
  readonly takesText: boolean;
  readonly #buffer: ReadBuffer;
  readonly #chosen: ChosenReader | undefined;
  /** Looked up only when text is decoded, because an unknown charset is no error for a chunk that stays bytes. */
  #charset: string | undefined;
  #isUtf8 = false;

  constructor(buffer: ReadBuffer, mediaType: MediaType, charset: string, chosen?: ChosenReader) {
    this.mediaType = mediaType;
    this.declaredCharset = charset;
    this.isJson = isJson(mediaType);
    this.takesText = chosen ? chosen[0].readText !== undefined : this.isJson || mediaType.type === 'text';
    this.#buffer = buffer;
    this.#chosen = chosen;
  }

  /** The chunk's text, or `undefined` if it is read as bytes or is not valid in its charset. */
  textOf(span: Span): string | undefined {
    if (!this.takesText || span.value !== undefined) return undefined;
    const { content, text } = span;
    if (typeof content === 'string') return content;
    return text !== undefined && this.#isUtf8 && this.#buffer.isText ? text : this.#decodeText(span);
  }

  /** The text for a bad chunk's error. Bytes that are not valid in the charset become U+FFFD. */
  textForError(span: Span): string | undefined {
    const { content, start, end, next } = span;
    const charset = this.#buffer.knownCharset ?? charsetNamed(this.declaredCharset);
    // A span that consumes nothing only reports a fault, and has no chunk.
    if (!this.takesText || next === 0 || charset === undefined) return undefined;
    const bytes = content instanceof Uint8Array ? content : this.#buffer.subarray(start, end);
    return this.textOf(span) ?? decodeLeniently(bytes, charset, false);
  }

  /** Whether the chunk is exactly the wanted text, even if it is read as bytes. `text` is what `textOf` gave. */
  hasText({ content, start, end }: Span, text: string | undefined, wanted: string): boolean {
    const buffer = this.#buffer;
    // No charset needs more than four bytes for a character, so a longer chunk need not be decoded.
    return (
      (text ?? content ?? (end - start <= 4 * wanted.length && buffer.text(start, end, buffer.charset))) === wanted
    );
  }

  /** The chunk's value as the schema outputs it, or a `Deferred` or a `Failure`. `text` is what `textOf` gave. */
  decode(span: Span, text: string | undefined, schema: Schema<unknown> | undefined): unknown {
    if (span.value !== undefined) return validate(schema, span.value);
    if (text === undefined && this.takesText) return this.#invalidText(span);
    const chosen = this.#chosen;
    let value: unknown;
    try {
      if (chosen !== undefined) value = this.#callReader(chosen, span, text);
      else value = text === undefined ? this.#bytesOf(span) : this.isJson ? parseJson(text) : text;
    } catch (cause) {
      return this.#unreadable(span, text, cause);
    }
    return chosen !== undefined && isThenable(value) ? this.#defer(span, text, schema, value) : validate(schema, value);
  }

  #callReader([reader, context]: ChosenReader, span: Span, text: string | undefined): unknown {
    return text === undefined ? reader.readBytes?.(this.#bytesOf(span), context) : reader.readText?.(text, context);
  }

  #defer(
    span: Span,
    text: string | undefined,
    schema: Schema<unknown> | undefined,
    work: PromiseLike<unknown>,
  ): Deferred {
    return new Deferred(
      work,
      (value) => validate(schema, value),
      (cause) => this.#unreadable(span, text, cause),
    );
  }

  /** The bytes are never a view of the buffer, so the caller may keep them. */
  #bytesOf({ content, start, end }: Span): Bytes {
    if (typeof content === 'string') return encodeUtf8(content);
    return (content as Bytes | undefined) ?? new Uint8Array(this.#buffer.subarray(start, end));
  }

  #decodeText({ content, start, end }: Span): string | undefined {
    const buffer = this.#buffer;
    if (content === undefined && (buffer.isText || buffer.at(start) < LOWEST_MARK_BYTE)) {
      return buffer.text(start, end, this.#lookUpCharset());
    }
    const [charset, bytes] = splitByteOrderMark((content as Uint8Array | undefined) ?? buffer.subarray(start, end));
    // Bytes that came out of base64 are in their declared charset, even if the source gave strings.
    return decodeStrictly(bytes, charset ?? (content && charsetNamed(this.declaredCharset)) ?? this.#lookUpCharset());
  }

  #lookUpCharset(): string {
    this.#charset ??= this.#buffer.charsetFor(this.declaredCharset);
    this.#isUtf8 = this.#charset === UTF_8;
    return this.#charset;
  }

  #invalidText({ start, end, diagnostics }: Span): Failure {
    const charset = this.#lookUpCharset();
    // The text is valid but for half a character at the end of the stream.
    if (diagnostics?.truncated && decodeStrictly(this.#buffer.subarray(start, end), charset, true) !== undefined) {
      return new Failure('TRUNCATED', '');
    }
    const hint = 'if it is in a legacy code page such as windows-1252, name that in the charset option';
    return new Failure('MALFORMED', `The text is not valid ${charset.toUpperCase()}`, { hint });
  }

  #unreadable({ diagnostics, content }: Span, text: string | undefined, cause: unknown): Failure {
    const truncated = diagnostics?.truncated;
    const isFenced = typeof content === 'string' && content.startsWith('```');
    const hint = isFenced ? 'it is in a Markdown fence' : diagnostics?.hint;
    const isBadJson = this.isJson && text && (cause as Error | undefined)?.name === 'SyntaxError';
    // The added bracket shows a comma at the very end as a trailing one, unless the stream was cut there.
    const causeMessage = (isBadJson && jsonHint(truncated ? text : `${text}]`)) || messageOf(cause);
    const reason = `A chunk cannot be read as ${this.mediaType.essence}`;
    return new Failure(truncated ? 'TRUNCATED' : 'MALFORMED', reason, { cause, hint, causeMessage });
  }
}
