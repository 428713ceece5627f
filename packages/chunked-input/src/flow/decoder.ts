import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { charsetNamed, isValidSoFar, UTF_8 } from '../bytes/charsets.js';
import { type ErrorDetails, messageOf } from '../error.js';
import type { Settings } from '../options.js';
import { Framer } from '../parsers/framer.js';
import { type FormatParser, Span } from '../parsers/pending.js';
import type { Run } from '../parsers/run.js';
import { Reading } from '../readers/reading.js';
import { describeIssues, type Schema, type SchemaResult } from '../readers/schema.js';
import { END, WAIT } from './supply.js';

/** How a body is cut and read, unless the caller says otherwise. */
export interface Framing {
  readonly parser: FormatParser;
  readonly chunkType: MediaType;
  /** The charset that the source declares for its chunks. */
  readonly charset?: string | undefined;
}

/** This chunk is not delivered. */
const SKIP = /* @__PURE__ */ Symbol();

function isThenable(value: unknown): boolean {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/**
 * Takes each chunk from the parser through its reader and the schema. It does no I/O. The methods that every chunk
 * passes make no closure, since that would cost an allocation even where it is not used.
 */
export class Decoder {
  readonly framer: Framer;
  headers: HeaderMap;
  /** The end marker or the last chunk has come, or the input is closed. */
  finished = false;
  /** An async reader or schema at work. Nothing moves until it has settled. */
  settling: Promise<void> | undefined;
  readonly #settings: Settings;
  readonly #framing: Framing;
  #chunkType: MediaType | undefined;
  #reading: Reading | undefined;
  /** The own type of the part that `#reading` was made for. */
  #partType: MediaType | undefined;
  #run: Run | undefined;
  #resume: (() => unknown) | undefined;

  constructor(framing: Framing, settings: Settings, headers: HeaderMap) {
    this.headers = headers;
    this.#settings = settings;
    this.#framing = framing;
    this.#chunkType = settings.chunkType;
    const parser = (settings.parser ?? framing.parser) as FormatParser;
    const textCharset = (): string | undefined => {
      const { reader, context, isJson, declaredCharset } = this.#readingOf(undefined);
      return reader.readText || isJson || context.mediaType.type === 'text' ? declaredCharset : undefined;
    };
    this.framer = new Framer(parser, settings.maxChunkBytes, textCharset, () => this.#takesRuns());
  }

  get chunkType(): MediaType {
    return this.#chunkType ?? this.#framing.chunkType;
  }

  set chunkType(mediaType: MediaType) {
    this.#stopRun();
    this.#chunkType = mediaType;
    this.#reading = undefined;
  }

  setParser(parser: FormatParser): void {
    this.#stopRun();
    this.framer.parser = parser;
  }

  /** For a new connection, whose headers the readers must see. */
  setHeaders(headers: HeaderMap): void {
    this.headers = headers;
    this.#reading = undefined;
  }

  /** Takes no further chunk, and so makes no further call to the caller's code. */
  finish(): void {
    this.#stopRun();
    this.finished = true;
  }

  /** The next chunk, `WAIT` or `END`. */
  take(): unknown {
    const chunk = this.#run === undefined ? SKIP : this.#takeFrom(this.#run);
    return chunk === SKIP ? this.#takeFromFramer() : chunk;
  }

  #takeFrom(run: Run): unknown {
    const text = run.isStopped ? undefined : run.peek();
    const { endMarker } = this.#settings;
    if (text === undefined || (endMarker !== undefined && text === endMarker)) return this.#leaveRun();
    let value: unknown = text;
    try {
      if (this.#reading?.isJson) value = JSON.parse(text);
    } catch {
      // Read again from its span, the chunk gets an error that knows its place.
      return this.#leaveRun();
    }
    const { schema } = this.#settings;
    return schema === undefined ? this.#finishAtLast(run.pass(value)) : this.#check(run, value, schema);
  }

  #takeFromFramer(): unknown {
    let chunk = this.settling === undefined ? SKIP : this.#resumed();
    while (chunk === SKIP) {
      if (this.finished) return END;
      const found = this.framer.next();
      if (found === undefined) return this.#waitOrEnd();
      if (found instanceof Span) chunk = this.#read(found, this.#readingOf(found.envelope));
      else {
        this.#run = found;
        chunk = this.#takeFrom(found);
      }
    }
    return chunk;
  }

  #takesRuns(): boolean {
    if (this.#settings.readers.length > 0) return false;
    const { reader, declaredCharset } = this.#readingOf(undefined);
    const { knownCharset, state } = this.framer;
    const isUtf8 = state.charset === UTF_8 && charsetNamed(knownCharset ?? declaredCharset) === UTF_8;
    return isUtf8 && reader.readText !== undefined;
  }

  /** The run is left only at the next take, because a schema that calls a setter is in the middle of a chunk. */
  #stopRun(): void {
    if (this.#run !== undefined) this.#run.isStopped = true;
  }

  #leaveRun(): typeof SKIP {
    this.#run?.leave();
    this.#run = undefined;
    return SKIP;
  }

  /** The span of the chunk in the making, which the scanner finds again if it came from a run. */
  #spanOf(place: Span | Run): Span {
    if (place instanceof Span) return place;
    this.#leaveRun();
    return this.framer.findAgain();
  }

  #resumed(): unknown {
    const resume = this.#resume;
    if (resume === undefined) return WAIT;
    this.#resume = this.settling = undefined;
    return resume();
  }

  #waitOrEnd(): unknown {
    const { pending, state } = this.framer;
    if (!pending.ended && !state.complete) return WAIT;
    const { endMarker, isLast } = this.#settings;
    if (endMarker === undefined && !isLast) return END;
    throw pending.error('TRUNCATED', `The stream ended before ${endMarker ?? 'its last chunk'}`, 0, 0);
  }

  #readingOf(envelope: Span['envelope']): Reading {
    const partType = envelope?.mediaType;
    // Only the caller's readers look at a part's headers, so without them parts of one type share a reading.
    const isAlike = partType === this.#partType && (partType === undefined || this.#settings.readers.length === 0);
    return isAlike && this.#reading !== undefined ? this.#reading : this.#newReading(envelope);
  }

  #newReading(part: Span['envelope']): Reading {
    const { readers, properties, charset } = this.#settings;
    const mediaType = this.#chunkType ?? part?.mediaType ?? this.#framing.chunkType;
    const context = { mediaType, headers: part?.headers ?? this.headers, properties };
    const declared = this.#chunkType?.charset ?? part?.mediaType?.charset ?? charset ?? this.#framing.charset ?? UTF_8;
    this.#partType = part?.mediaType;
    this.#reading = new Reading(context, readers, declared, this.framer);
    return this.#reading;
  }

  #read(span: Span, reading: Reading): unknown {
    const { reader, context } = reading;
    const { endMarker, readers } = this.#settings;
    const text = reader.readText === undefined ? undefined : reading.textOf(span);
    if (endMarker !== undefined && (text === undefined ? reading.spells(span, endMarker) : text === endMarker)) {
      this.finished = true;
      return SKIP;
    }
    if (span.cut === 'surely') throw this.#truncated(span);
    if (span.flaw !== undefined) return this.#reject(span, 'MALFORMED', span.flaw);
    // An event with no data is a keep-alive or a signal, and no JSON.
    if (reading.isJson && typeof span.content === 'string' && span.content.trim() === '') {
      this.framer.pending.skip(span.next);
      return SKIP;
    }
    if (reader.readText !== undefined && text === undefined) return this.#rejectText(span, reading);

    let value: unknown;
    try {
      value =
        text === undefined ? reader.readBytes?.(reading.bytesOf(span), context) : reader.readText?.(text, context);
    } catch (cause) {
      return this.#rejectUnreadable(span, reading, cause);
    }
    const isAsync = readers.length > 0 && isThenable(value);
    return isAsync ? this.#awaitReader(Promise.resolve(value), span, reading) : this.#accept(span, value);
  }

  #accept(span: Span, value: unknown): unknown {
    const { schema } = this.#settings;
    return schema === undefined ? this.#deliver(span, value) : this.#check(span, value, schema);
  }

  #check(place: Span | Run, value: unknown, schema: Schema<unknown>): unknown {
    let result: SchemaResult<unknown> | Promise<SchemaResult<unknown>>;
    try {
      result = schema['~standard'].validate(value);
    } catch (cause) {
      return this.#rejectThrown(this.#spanOf(place), cause);
    }
    if ('then' in result) return this.#awaitSchema(result, this.#spanOf(place), value);
    return this.#judge(place, value, result);
  }

  #judge(place: Span | Run, value: unknown, result: SchemaResult<unknown>): unknown {
    const { issues } = result;
    if (!issues) return this.#deliver(place, result.value);
    const hint = typeof value === 'string' && /^[[{]/.test(value) ? '; to read it as JSON, pass chunkType' : '';
    const reason = `A chunk fails the schema: ${describeIssues(issues)}${hint}`;
    return this.#reject(this.#spanOf(place), 'INVALID', reason, { issues });
  }

  #deliver(place: Span | Run, value: unknown): unknown {
    if (!(place instanceof Span)) return this.#finishAtLast(place.pass(value));
    const { envelope } = place;
    if (envelope !== undefined) envelope.data = value;
    this.framer.consume(place);
    return this.#finishAtLast(envelope ?? value);
  }

  #finishAtLast(chunk: unknown): unknown {
    const isLast: unknown = this.#settings.isLast?.(chunk);
    if (!isLast) return chunk;
    // A promise would pass for true, and end the stream early without a word.
    if (isThenable(isLast)) throw new TypeError('isLast must not be async');
    this.finish();
    return chunk;
  }

  #awaitSchema(work: Promise<SchemaResult<unknown>>, span: Span, value: unknown): unknown {
    return this.#await(
      work,
      (result) => this.#judge(span, value, result),
      (cause) => this.#rejectThrown(span, cause),
    );
  }

  #awaitReader(work: Promise<unknown>, span: Span, reading: Reading): unknown {
    return this.#await(
      work,
      (value) => this.#accept(span, value),
      (cause) => this.#rejectUnreadable(span, reading, cause),
    );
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

  #rejectThrown(span: Span, cause: unknown): unknown {
    return this.#reject(span, 'INVALID', `The schema threw: ${messageOf(cause)}`, { cause });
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
    const firstBytes = pending.subarray(span.start, Math.min(span.start + 2, span.end));
    const looksWide = isText && state.charset === UTF_8 && firstBytes.includes(0);
    const why = looksWide ? 'it looks like UTF-16; pass charset as "utf-16le" or "utf-16be"' : messageOf(cause);
    return this.#reject(span, 'MALFORMED', `A chunk cannot be read as ${context.mediaType.essence}: ${why}`, { cause });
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
