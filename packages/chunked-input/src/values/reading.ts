import type { MediaType } from '@x/media-type';
import { charsetNamed, decodeStrictly, splitMark } from '../core/charsets.js';
import { messageOf } from '../core/error.js';
import type { Pending } from '../core/pending.js';
import type { Span } from '../core/span.js';
import { type Bytes, encodeUtf8, UTF_8 } from '../core/utf8.js';
import { type ChunkReader, isJson, type ReaderContext } from './chunk-reader.js';
import { Delay, isThenable, Refusal } from './detour.js';
import { type Schema, validate } from './schema.js';

/** The lowest byte that a byte-order mark starts with. */
const LOWEST_MARK_BYTE = 0xef;

/** One of the caller's readers, with what it is told of each chunk. */
export type Chosen = readonly [reader: ChunkReader, context: ReaderContext];

/** How the chunks of one media type become values: as text or bytes, through a reader, and then the schema. */
export class Reading {
  readonly mediaType: MediaType;
  readonly declaredCharset: string;
  readonly isJson: boolean;
  readonly takesText: boolean;
  readonly #pending: Pending;
  readonly #chosen: Chosen | undefined;
  readonly #schema: Schema<unknown> | undefined;
  /** Looked up only for text, since bytes may declare any charset. */
  #charset: string | undefined;
  #isUtf8 = false;

  constructor(pending: Pending, mediaType: MediaType, charset: string, chosen?: Chosen, schema?: Schema<unknown>) {
    this.mediaType = mediaType;
    this.declaredCharset = charset;
    this.isJson = isJson(mediaType);
    this.takesText = chosen ? chosen[0].readText !== undefined : this.isJson || mediaType.type === 'text';
    this.#pending = pending;
    this.#chosen = chosen;
    this.#schema = schema;
  }

  /** The chunk's text, or `undefined` if it is read as bytes or is not valid in its charset. */
  textOf(span: Span): string | undefined {
    if (!this.takesText || span.value !== undefined) return undefined;
    const { content, text } = span;
    if (typeof content === 'string') return content;
    return text !== undefined && this.#isUtf8 && this.#pending.isText ? text : this.#decode(span);
  }

  /** Whether a chunk that has no text spells this. */
  spells({ content, start, end }: Span, text: string): boolean {
    const pending = this.#pending;
    return (content ?? (end - start <= 4 * text.length && pending.text(start, end, pending.charset))) === text;
  }

  /** The chunk's value, or a `Detour`. */
  read(span: Span, text: string | undefined): unknown {
    if (span.value !== undefined) return this.#check(span.value);
    if (text === undefined && this.takesText) return this.#refuseText(span);
    const chosen = this.#chosen;
    let value: unknown;
    try {
      if (chosen !== undefined) value = this.#callReader(chosen, span, text);
      else value = text === undefined ? this.#bytesOf(span) : this.isJson ? JSON.parse(text) : text;
    } catch (cause) {
      return this.#refuseUnreadable(span, cause);
    }
    return chosen !== undefined && isThenable(value) ? this.#checkLater(span, value) : this.#check(value);
  }

  #callReader([reader, context]: Chosen, span: Span, text: string | undefined): unknown {
    return text === undefined ? reader.readBytes?.(this.#bytesOf(span), context) : reader.readText?.(text, context);
  }

  #check(value: unknown): unknown {
    return this.#schema === undefined ? value : validate(this.#schema, value);
  }

  #checkLater(span: Span, work: PromiseLike<unknown>): Delay {
    return new Delay(
      work,
      (value) => this.#check(value),
      (cause) => this.#refuseUnreadable(span, cause),
    );
  }

  /** A copy, which the reader may keep. */
  #bytesOf({ content, start, end }: Span): Bytes {
    if (typeof content === 'string') return encodeUtf8(content);
    return (content as Bytes | undefined) ?? new Uint8Array(this.#pending.subarray(start, end));
  }

  #decode({ content, start, end }: Span): string | undefined {
    const pending = this.#pending;
    if (content === undefined && (pending.isText || pending.at(start) < LOWEST_MARK_BYTE)) {
      return pending.text(start, end, this.#lookUpCharset());
    }
    const [charset, bytes] = splitMark((content as Uint8Array | undefined) ?? pending.subarray(start, end));
    // Bytes that came out of base64 are in their own charset, even from a source of strings.
    return decodeStrictly(bytes, charset ?? (content && charsetNamed(this.declaredCharset)) ?? this.#lookUpCharset());
  }

  #lookUpCharset(): string {
    this.#charset ??= this.#pending.charsetFor(this.declaredCharset);
    this.#isUtf8 = this.#charset === UTF_8;
    return this.#charset;
  }

  #refuseText({ start, end, remarks }: Span): Refusal {
    const charset = this.#lookUpCharset();
    if (remarks?.cut && decodeStrictly(this.#pending.subarray(start, end), charset, true) !== undefined) {
      return new Refusal('TRUNCATED', '');
    }
    const hint = 'if it is in a legacy code page such as windows-1252, name that in the charset option';
    return new Refusal('MALFORMED', `The text is not valid ${charset.toUpperCase()}`, { hint });
  }

  #refuseUnreadable({ remarks, content }: Span, cause: unknown): Refusal {
    const reason = `A chunk cannot be read as ${this.mediaType.essence}`;
    const hint = typeof content === 'string' && content.startsWith('```') ? 'it is in a Markdown fence' : remarks?.hint;
    return new Refusal(remarks?.cut ? 'TRUNCATED' : 'MALFORMED', reason, { cause, hint, said: messageOf(cause) });
  }
}
