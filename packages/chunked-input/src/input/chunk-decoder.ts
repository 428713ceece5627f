import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import { type Place, PlaceRecorder } from '../checkpoints/place-recorder.js';
import { Skipper } from '../checkpoints/skipper.js';
import { EXCERPT_BYTES } from '../core/byte-buffer.js';
import { checkNotAsync, isThenable } from '../core/callbacks.js';
import type { ChunkedInputError } from '../core/error.js';
import { hintForStart, opensPage } from '../core/hints.js';
import type { ReadBuffer } from '../core/read-buffer.js';
import type { ChunkGroup, Envelope, Span } from '../core/scanner.js';
import type { StreamState } from '../core/stream-state.js';
import type { ChunkParser } from '../framing/chunk-parser.js';
import { Framer } from '../framing/framer.js';
import { GroupReader } from '../framing/group-reader.js';
import type { Head } from '../http/head.js';
import { END, WAIT } from '../pump/chunk-provider.js';
import type { PumpTarget } from '../pump/pump.js';
import { type ChunkMetadata, DecoderSelector } from '../values/decoder-selector.js';
import { Deferred, Failure, NoValue } from '../values/result.js';
import { type Schema, validate } from '../values/schema.js';
import type { Framing } from './format.js';
import type { Settings } from './options.js';

/** Stands for a span that gives no chunk. `take` goes on to the next. */
const SKIP = /* @__PURE__ */ Symbol();

/**
 * Turns the bytes in the buffer into chunks, one for each call of `take`. It does no I/O.
 *
 * A chunk takes one of two paths. On the *span path*, the framer finds its span and a `ValueDecoder` decodes that. This
 * handles every case. On the *group path*, the scanner has already decoded it, together with its neighbours, which is
 * faster. If its schema then refuses it or is async, it changes to the span path, where its exact place is known.
 *
 * On both paths the caller's code (readers, the schema, callbacks) runs only for the chunk that is being asked for.
 */
export class ChunkDecoder implements PumpTarget {
  isFinished = false;
  asyncWork: Promise<void> | undefined;
  readonly #buffer: ReadBuffer;
  readonly #settings: Settings;
  readonly #selector: DecoderSelector;
  readonly #framer: Framer;
  readonly #groups: GroupReader;
  readonly #places: PlaceRecorder;
  /** Set until the input has reached the place of the `checkpoint` option. */
  #skipper: Skipper | undefined;
  /** Why `isFinished` was first set. A `callback` is one of the caller's that has failed. */
  #finishedBy: 'endMarker' | 'isLast' | 'callback' | 'close' | undefined;
  /** The parser that the caller gave, if any. It stays in use when a new body starts. */
  #callersParser: ChunkParser | undefined;
  /** `asyncWork` is decoding or validating a chunk, which has therefore not been delivered. */
  #isChunkPending = false;
  /** What to do when `asyncWork` has settled. It returns a chunk, `SKIP`, `WAIT` or `END`. */
  #resume: (() => unknown) | undefined;

  constructor(buffer: ReadBuffer, framing: Framing, head: Head, settings: Settings) {
    this.#buffer = buffer;
    this.#settings = settings;
    this.#callersParser = settings.parser;
    this.#selector = new DecoderSelector(buffer, settings, framing, head);
    this.#framer = new Framer(buffer, settings.parser ?? framing.parser, this.#selector);
    this.#places = new PlaceRecorder(buffer, this.#framer);
    const hasChecks = Boolean(settings.schema || settings.isLast);
    this.#groups = new GroupReader(buffer, this.#framer, hasChecks, () => this.#places.record());
    this.#skipper = settings.checkpoint && new Skipper(buffer, this.#framer, settings.checkpoint);
  }

  /** The stream itself is over, or the caller's code has stopped it, so another request would be wrong. */
  get hasEndedStream(): boolean {
    return this.isFinished && this.#finishedBy !== 'close';
  }

  /** The place after the last chunk that was delivered, if one was. */
  place(): Place | undefined {
    this.#groups.catchUp();
    const place = this.#places.place();
    return place && this.#finishedBy === 'isLast' ? { ...place, isLast: true } : place;
  }

  /** The stream's state as of the last chunk that was taken. In the middle of a group, the scanner first catches up. */
  currentState(): Readonly<StreamState> {
    this.#groups.catchUp();
    const { state } = this.#buffer;
    // Resuming after an event that has not been delivered would lose it.
    return this.#isChunkPending ? { ...state, lastEventId: state.previousEventId } : state;
  }

  get headers(): HeaderMap {
    return this.#selector.headers;
  }

  get parser(): ChunkParser {
    return this.#framer.parser;
  }

  set parser(parser: ChunkParser) {
    this.#groups.drop();
    this.#framer.parser = this.#callersParser = parser;
  }

  get chunkType(): MediaType {
    return this.#selector.chunkType;
  }

  set chunkType(mediaType: MediaType) {
    this.#groups.drop();
    this.#selector.chunkType = mediaType;
  }

  /** Starts on a body whose head came after the input was made: a late response, or that of a reconnection. */
  startBody(framing: Framing, head: Head): void {
    this.#selector.setBody(framing, head);
    this.#framer.parser = this.#callersParser ?? framing.parser;
  }

  /** Discards what is left of the body, before a reconnection. */
  restart(): void {
    this.#framer.restart();
  }

  /** After this, no further chunk is decoded, so the caller's code is not called again. */
  close(reason: unknown): void {
    this.#finish('close');
    this.#framer.close(reason);
  }

  take(): unknown {
    // The commonest case comes first, and is small enough for the engine to inline into the caller's loop.
    return this.#groups.isReady ? this.#groups.next() : this.#takeWithChecks();
  }

  #finish(cause: 'endMarker' | 'isLast' | 'callback' | 'close'): void {
    this.isFinished = true;
    this.#finishedBy ??= cause;
  }

  #takeWithChecks(): unknown {
    try {
      let chunk = this.#step();
      while (chunk === SKIP) chunk = this.#step();
      return chunk;
    } catch (error) {
      // `followEvents` may go on after an error, and must then see the exact place and none of the old chunks.
      this.#groups.drop();
      throw error;
    }
  }

  /** Gives a chunk, `SKIP`, `WAIT` or `END`. */
  #step(): unknown {
    if (this.#resume !== undefined) return this.#resume();
    if (this.isFinished) return END;
    if (this.#skipper !== undefined) return this.#skipToCheckpoint(this.#skipper);
    if (this.#groups.prepareNext()) return this.#takeFromGroup();
    const span = this.#framer.next();
    return span === undefined ? this.#waitOrEnd() : this.#takeFromSpan(span);
  }

  #skipToCheckpoint(skipper: Skipper): unknown {
    const span = skipper.advance();
    if (skipper.state === 'last') this.#finish('isLast');
    if (skipper.state === 'last' || skipper.state === 'arrived') this.#skipper = undefined;
    if (span !== undefined) return this.#takeFromSpan(span);
    return this.#skipper === undefined ? SKIP : WAIT;
  }

  #takeFromGroup(): unknown {
    const groups = this.#groups;
    const { hasEnvelopes, schemaOf } = groups.group as ChunkGroup;
    const { schema } = this.#settings;
    if (schema === undefined && schemaOf === undefined) return this.#deliver(groups.next());

    const chunk = groups.beginValidation();
    const chunkSchema = (schemaOf?.(chunk) as Schema<unknown> | undefined) ?? schema;
    const result = validate(chunkSchema, hasEnvelopes ? (chunk as Envelope).data : chunk);
    const span = groups.endValidation(result instanceof NoValue);
    if (span !== undefined) return this.#handleResult(span, result);
    if (hasEnvelopes) (chunk as Envelope).data = result;
    return this.#deliver(hasEnvelopes ? chunk : result);
  }

  #takeFromSpan(span: Span): unknown {
    const { diagnostics, content } = span;
    const metadata = span.metadata as ChunkMetadata | undefined;
    const decoder = this.#selector.decoderFor(metadata);
    const text = decoder.textOf(span);
    const isChunk = span.receiver === undefined;

    const { endMarker } = this.#settings;
    if (endMarker !== undefined && isChunk && decoder.hasText(span, text, endMarker)) {
      this.#finish('endMarker');
      this.#framer.onEndMarker();
      return SKIP;
    }
    if (diagnostics !== undefined) {
      const { truncated, malformedReason, invalidReason, hint } = diagnostics;
      if (truncated === 'surely') throw this.#buffer.truncated(span.start, span.end, { hint });
      if (malformedReason) return this.#refuse(span, new Failure('MALFORMED', malformedReason));
      if (invalidReason) return this.#refuse(span, new Failure('INVALID', invalidReason));
    }
    // Empty data is not JSON. Servers send such events as keep-alives.
    if (diagnostics?.isIgnored || (decoder.isJson && typeof content === 'string' && !content.trim())) {
      this.#buffer.skip(span.next);
      return SKIP;
    }
    const schema = isChunk ? (metadata?.schema ?? this.#settings.schema) : undefined;
    return this.#handleResult(span, decoder.decode(span, text, schema));
  }

  /** Acts on what a reader or the schema gave for a span: a value, a deferred value or a failure. */
  #handleResult(span: Span, result: unknown): unknown {
    if (result instanceof NoValue) {
      return result instanceof Deferred ? this.#defer(result, span) : this.#refuse(span, result as Failure);
    }
    const { envelope, receiver } = span;
    this.#buffer.skip(span.next);
    if (receiver !== undefined) return this.#callBack(receiver, result);
    this.#buffer.countDelivered(1);
    this.#groups.allow();
    if (envelope !== undefined) envelope.data = result;
    return this.#deliver(envelope ?? result);
  }

  #deliver(chunk: unknown): unknown {
    const { isLast } = this.#settings;
    this.#groups.beginDelivery();
    if (isLast !== undefined && checkNotAsync('isLast', isLast(chunk))) this.#finish('isLast');
    // If the caller's code has closed the input meanwhile, the queue drops the chunk.
    if (this.#finishedBy !== 'close') this.#groups.endDelivery();
    return chunk;
  }

  /** Throws the error for a span, or passes it to `onInvalid` and skips the span. */
  #refuse(span: Span, { code, reason, context }: Failure): unknown {
    const buffer = this.#buffer;
    if (code === 'TRUNCATED') throw buffer.truncated(span.start, span.end, context);
    const decoder = this.#selector.decoderFor(span.metadata as ChunkMetadata | undefined);
    const error = buffer.error(code, reason, span.start, span.end, {
      ...context,
      hint: context.hint ?? span.diagnostics?.hint,
      text: decoder.textForError(span),
    });
    const { onInvalid } = this.#settings;
    if (!onInvalid || this.#isInAnotherFormat(error, span, decoder.isJson)) throw error;
    buffer.skip(span.next);
    if (span.receiver === undefined) buffer.countSkipped();
    // Before a checkpoint's place, the first run has told of this already.
    return this.#skipper === undefined ? this.#callBack(onInvalid, error) : SKIP;
  }

  /** Whether a bad chunk shows that the whole body is something else. Skipping on would find values in it by chance. */
  #isInAnotherFormat({ code, index, offset, excerpt }: ChunkedInputError, span: Span, isJson: boolean): boolean {
    const buffer = this.#buffer;
    if (code !== 'MALFORMED' || index > 0 || !buffer.isText) return false;
    const isPacked = offset === 0 && hintForStart(buffer.subarray(0, Math.min(span.end, EXCERPT_BYTES))) !== undefined;
    return isPacked || (isJson && opensPage(excerpt));
  }

  /** Calls one of the caller's callbacks. If it returns a promise, the reading waits for that. */
  #callBack<Argument>(callback: (argument: Argument) => unknown, argument: Argument): unknown {
    const fail = (error: unknown): never => {
      // `followEvents` must not take the callback's own error for a failure of the connection, and retry.
      if (error !== argument) this.#finish('callback');
      throw error;
    };
    try {
      const returned = callback(argument);
      return isThenable(returned) ? this.#defer(new Deferred(returned, () => SKIP, fail)) : SKIP;
    } catch (error) {
      return fail(error);
    }
  }

  /** Waits for async work. With a span, the work's result is that span's value. */
  #defer(deferred: Deferred, span?: Span): unknown {
    this.asyncWork = deferred.settled;
    this.#isChunkPending = span !== undefined;
    this.#resume = () => {
      if (deferred.resume === undefined) return WAIT;
      this.#resume = this.asyncWork = undefined;
      this.#isChunkPending = false;
      return span ? this.#handleResult(span, deferred.resume()) : deferred.resume();
    };
    return WAIT;
  }

  #waitOrEnd(): unknown {
    const buffer = this.#buffer;
    if (!buffer.ended && !buffer.isComplete) return WAIT;
    const { endMarker, isLast } = this.#settings;
    if (endMarker === undefined && !isLast) return END;
    throw buffer.error('TRUNCATED', `The stream ended before ${endMarker ?? 'its last chunk'}`, 0, 0);
  }
}
