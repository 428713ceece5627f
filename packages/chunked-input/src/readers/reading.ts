import { BYTE_ORDER_MARKS, decodeStrictly, encodeUtf8 } from '../bytes/charsets.js';
import type { Framer } from '../parsers/framer.js';
import type { Span } from '../parsers/pending.js';
import { builtInReader, type ChunkReader, isJson, type ReaderContext } from './chunk-reader.js';

/** The lowest byte that a byte-order mark starts with. */
const LOWEST_MARK_BYTE = 0xef;

/** How the chunks of one media type are read: the reader, and the text or bytes that it is given. */
export class Reading {
  readonly context: ReaderContext;
  readonly reader: ChunkReader;
  readonly isJson: boolean;
  readonly declaredCharset: string;
  readonly #framer: Framer;
  #charset: string | undefined;

  constructor(context: ReaderContext, readers: readonly ChunkReader[], declaredCharset: string, framer: Framer) {
    this.context = context;
    this.reader = readers.find((reader) => reader.canRead(context)) ?? builtInReader(context.mediaType);
    this.isJson = isJson(context.mediaType);
    this.declaredCharset = declaredCharset;
    this.#framer = framer;
  }

  /** Looked up only for text, since bytes may declare any charset. */
  get charset(): string {
    this.#charset ??= this.#framer.knownCharset ?? this.#framer.charsetNamed(this.declaredCharset);
    return this.#charset;
  }

  /** `undefined` if the chunk is not valid in its charset. */
  textOf(span: Span): string | undefined {
    const { content, start, end } = span;
    if (typeof content === 'string') return content;
    const { pending, isText } = this.#framer;
    const hasNoMark = content === undefined && (isText || pending.at(start) < LOWEST_MARK_BYTE);
    return hasNoMark ? pending.text(start, end, this.charset) : this.#decode(content ?? pending.subarray(start, end));
  }

  /** A copy, which the reader may keep. */
  bytesOf({ content, start, end }: Span): Uint8Array {
    if (typeof content === 'string') return encodeUtf8(content);
    return content ?? new Uint8Array(this.#framer.pending.subarray(start, end));
  }

  /** Whether a chunk that is read as bytes spells this text. */
  spells({ content, start, end }: Span, text: string): boolean {
    const { pending, state } = this.#framer;
    return (content ?? (end - start <= 4 * text.length && pending.text(start, end, state.charset))) === text;
  }

  #decode(bytes: Uint8Array): string | undefined {
    const [mark, charset] = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, i) => byte === bytes[i])) ?? [];
    return decodeStrictly(bytes.subarray(mark?.length), charset ?? this.charset);
  }
}
