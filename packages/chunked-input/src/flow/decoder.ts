import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { BYTE_ORDER_MARKS, decodeStrictly, encodeUtf8, isValidSoFar, UTF_8 } from '../bytes/charsets.js';
import { type ErrorDetails, messageOf } from '../error.js';
import type { Settings } from '../options.js';
import { Framer } from '../parsers/framer.js';
import type { FormatParser, Span } from '../parsers/pending.js';
import { type ChunkReader, isJson, type ReaderContext } from '../readers/chunk-reader.js';
import { describeIssues, type SchemaResult } from '../readers/schema.js';
import { END, WAIT } from './supply.js';

/** How a body is cut and read, unless the caller says otherwise. */
export interface Framing {
  readonly parser: FormatParser;
  readonly chunkType: MediaType;
  /** The charset that the source declares for its chunks. */
  readonly charset?: string | undefined;
}

/** How the chunks of one media type are read. */
interface Reading {
  readonly reader: ChunkReader;
  readonly context: ReaderContext;
  readonly isJson: boolean;
  /** As declared, until the first chunk of text has shown that it is a known one. */
  charset: string;
  isCharsetKnown: boolean;
}

/** This chunk is not delivered. */
const SKIP = /* @__PURE__ */ Symbol();

/** Takes each chunk from the parser through its reader and the schema. It does no I/O. */
export class Decoder {
  readonly framer: Framer;
  headers: HeaderMap;
  /** The end marker or the last chunk has come. */
  finished = false;
  /** An async reader or schema at work. Nothing moves until it has settled. */
  settling: Promise<void> | undefined;
  readonly #settings: Settings;
  readonly #framing: Framing;
  #chunkType: MediaType | undefined;
  #reading: Reading | undefined;
  #resume: (() => unknown) | undefined;

  constructor(framing: Framing, settings: Settings, headers: HeaderMap) {
    this.headers = headers;
    this.#settings = settings;
    this.#framing = framing;
    this.#chunkType = settings.chunkType;
    const parser = (settings.parser ?? framing.parser) as FormatParser;
    this.framer = new Framer(parser, settings.maxChunkBytes, () => {
      const { reader, context, isJson, charset } = this.#readingOf(undefined);
      return reader.readText || isJson || context.mediaType.type === 'text' ? charset : undefined;
    });
  }

  get chunkType(): MediaType {
    return this.#chunkType ?? this.#framing.chunkType;
  }

  set chunkType(mediaType: MediaType) {
    this.#chunkType = mediaType;
    this.#reading = undefined;
  }

  /** The next chunk, `WAIT` or `END`. */
  take(): unknown {
    let chunk: unknown = SKIP;
    if (this.settling !== undefined) {
      const resume = this.#resume;
      if (resume === undefined) return WAIT;
      this.#resume = this.settling = undefined;
      chunk = resume();
    }
    while (chunk === SKIP) {
      if (this.finished) return END;
      const span = this.framer.next();
      chunk = span === undefined ? this.#waitOrEnd() : this.#read(span);
    }
    return chunk;
  }

  #waitOrEnd(): unknown {
    const { pending, state } = this.framer;
    if (!pending.ended && !state.complete) return WAIT;
    const { endMarker, isLast } = this.#settings;
    if (endMarker === undefined && !isLast) return END;
    throw pending.error('TRUNCATED', `The stream ended before ${endMarker ?? 'its last chunk'}`, 0, 0);
  }

  #readingOf(part: Span['envelope']): Reading {
    if (part?.headers === undefined && this.#reading !== undefined) return this.#reading;
    const { readers, properties, charset } = this.#settings;
    const mediaType = this.#chunkType ?? part?.mediaType ?? this.#framing.chunkType;
    const context = { mediaType, headers: part?.headers ?? this.headers, properties };
    const reading = {
      reader: readers.find((reader) => reader.canRead(context)) as ChunkReader,
      context,
      isJson: isJson(mediaType),
      charset: this.#chunkType?.charset ?? part?.mediaType?.charset ?? charset ?? this.#framing.charset ?? UTF_8,
      isCharsetKnown: false,
    };
    if (part?.headers === undefined) this.#reading = reading;
    return reading;
  }

  #read(span: Span): unknown {
    const reading = this.#readingOf(span.envelope);
    const { reader, context } = reading;
    const { endMarker } = this.#settings;
    const text = reader.readText ? this.#textOf(span, reading) : undefined;
    if (endMarker !== undefined && (text ?? this.#shortTextOf(span, endMarker.length)) === endMarker) {
      this.finished = true;
      return SKIP;
    }
    if (span.cut === 'surely') throw this.#truncated(span);
    if (span.flaw !== undefined) return this.#reject(span, 'MALFORMED', span.flaw);
    if (reader.readText && text === undefined) return this.#rejectText(span, reading);
    // An event with no data is a keep-alive or a signal, and no JSON.
    if (reading.isJson && typeof span.content === 'string' && !span.content.trim()) {
      this.framer.pending.skip(span.next);
      return SKIP;
    }

    let value: unknown;
    try {
      value = reader.readText ? reader.readText(text as string, context) : reader.readBytes(this.#copy(span), context);
    } catch (cause) {
      return this.#rejectUnreadable(span, reading, cause);
    }
    if (!(value instanceof Promise)) return this.#check(span, value);
    return this.#await(
      value,
      (settled) => this.#check(span, settled),
      (cause) => this.#rejectUnreadable(span, reading, cause),
    );
  }

  #check(span: Span, value: unknown): unknown {
    const { schema } = this.#settings;
    if (schema === undefined) return this.#deliver(span, value);
    const judge = (result: SchemaResult<unknown>): unknown => {
      const { issues } = result;
      if (!issues) return this.#deliver(span, result.value);
      const hint = typeof value === 'string' && /^[[{]/.test(value) ? '; to read it as JSON, pass chunkType' : '';
      return this.#reject(span, 'INVALID', `A chunk fails the schema: ${describeIssues(issues)}${hint}`, { issues });
    };
    const fail = (cause: unknown): unknown =>
      this.#reject(span, 'INVALID', `The schema threw: ${messageOf(cause)}`, { cause });
    let result: SchemaResult<unknown> | Promise<SchemaResult<unknown>>;
    try {
      result = schema['~standard'].validate(value);
    } catch (cause) {
      return fail(cause);
    }
    return 'then' in result ? this.#await(result, judge, fail) : judge(result);
  }

  #deliver(span: Span, value: unknown): unknown {
    const { envelope } = span;
    if (envelope !== undefined) envelope.data = value;
    const chunk = envelope ?? value;
    this.framer.consume(span);
    if (this.#settings.isLast?.(chunk)) this.finished = true;
    return chunk;
  }

  #await<Result>(work: Promise<Result>, next: (result: Result) => unknown, fail: (cause: unknown) => unknown): unknown {
    this.settling = work.then(
      (result) => {
        this.#resume = () => next(result);
      },
      (cause: unknown) => {
        this.#resume = () => fail(cause);
      },
    );
    return WAIT;
  }

  #copy({ content, start, end }: Span): Uint8Array {
    if (typeof content === 'string') return encodeUtf8(content);
    return content ?? new Uint8Array(this.framer.pending.subarray(start, end));
  }

  #charsetOf(reading: Reading): string {
    if (!reading.isCharsetKnown) {
      reading.charset = this.framer.knownCharset ?? this.framer.charsetNamed(reading.charset);
      reading.isCharsetKnown = true;
    }
    return reading.charset;
  }

  #textOf(span: Span, reading: Reading): string | undefined {
    const { content, start, end } = span;
    if (typeof content === 'string') return content;
    const { pending, isText } = this.framer;
    if (content === undefined && (isText || pending.at(start) < 0xef)) {
      return pending.text(start, end, this.#charsetOf(reading));
    }
    const bytes = content ?? pending.subarray(start, end);
    const [mark, charset] = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, i) => byte === bytes[i])) ?? [];
    return decodeStrictly(bytes.subarray(mark?.length), charset ?? this.#charsetOf(reading));
  }

  /** The text of a chunk that is read as bytes, if it could be this many characters. */
  #shortTextOf({ content, start, end }: Span, length: number): string | undefined {
    if (typeof content === 'string') return content;
    const { pending, state } = this.framer;
    return end - start <= 4 * length ? pending.text(start, end, state.charset) : undefined;
  }

  #rejectText(span: Span, { charset }: Reading): unknown {
    const bytes = this.framer.pending.subarray(span.start, span.end);
    if (span.cut && isValidSoFar(bytes, charset)) throw this.#truncated(span);
    const advice = 'if it is in a legacy code page such as windows-1252, name that in the charset option';
    return this.#reject(span, 'MALFORMED', `The text is not valid ${charset.toUpperCase()}; ${advice}`);
  }

  #rejectUnreadable(span: Span, { context }: Reading, cause: unknown): unknown {
    if (span.cut) throw this.#truncated(span, { cause });
    const { pending, isText, state } = this.framer;
    const looksWide =
      isText && state.charset === UTF_8 && (pending.at(span.start) === 0 || pending.at(span.start + 1) === 0);
    const why = looksWide ? 'it looks like UTF-16; pass charset as "utf-16le" or "utf-16be"' : messageOf(cause);
    const reason = `A chunk cannot be read as ${context.mediaType.essence}: ${why}`;
    return this.#reject(span, 'MALFORMED', reason, { cause });
  }

  #truncated({ start, end }: Span, details?: ErrorDetails): Error {
    return this.framer.pending.error('TRUNCATED', 'The stream ended inside a chunk', start, end, details);
  }

  #reject(span: Span, code: 'MALFORMED' | 'INVALID', reason: string, details?: ErrorDetails): unknown {
    const error = this.framer.pending.error(code, reason, span.start, span.end, details);
    const { onInvalid } = this.#settings;
    if (!onInvalid) throw error;
    this.framer.consume(span);
    onInvalid(error);
    return SKIP;
  }
}
