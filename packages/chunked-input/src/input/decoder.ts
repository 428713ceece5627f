import type { MediaType } from '@x/media-type';
import type { HeaderMap } from '@x/multivalued';
import type { Pending } from '../core/pending.js';
import type { Span } from '../core/span.js';
import type { ChunkParser } from '../framing/chunk-parser.js';
import { Framer } from '../framing/framer.js';
import { Previews } from '../framing/previews.js';
import type { Head } from '../http/head.js';
import type { Sink } from '../pump/feed.js';
import { END, WAIT } from '../pump/supply.js';
import { Delay, Detour, isThenable, type Refusal } from '../values/detour.js';
import { type Label, Readings } from '../values/readings.js';
import type { Framing } from './format.js';
import type { Settings } from './options.js';

/** The facts that an input shows, under the names that their formats give them. */
export interface ShownFacts {
  readonly lastEventId?: string;
  readonly priorEventId?: string;
  readonly retry?: number;
  readonly trailers?: HeaderMap;
}

/** This chunk is not delivered. */
const SKIP = /* @__PURE__ */ Symbol();

/** The one path of a chunk: a span from the framer, a value from its reading, and then delivery or refusal. No I/O. */
export class Decoder implements Sink {
  /** The end marker or the last chunk has come, or the input is closed. */
  isFinished = false;
  settling: Promise<void> | undefined;
  readonly #pending: Pending;
  readonly #settings: Settings;
  readonly #readings: Readings;
  readonly #framer: Framer;
  readonly #previews: Previews;
  /** The caller's parser, which a late head leaves in place. */
  #ownParser: ChunkParser | undefined;
  #delayed: [Span, Delay] | undefined;

  constructor(pending: Pending, framing: Framing, head: Head, settings: Settings) {
    this.#pending = pending;
    this.#settings = settings;
    this.#ownParser = settings.parser;
    this.#readings = new Readings(pending, settings, framing, head);
    this.#framer = new Framer(pending, settings.parser ?? framing.parser, this.#readings);
    this.#previews = new Previews(pending, this.#framer);
  }

  get facts(): ShownFacts {
    this.#previews.stop();
    return this.#pending.facts;
  }

  get headers(): HeaderMap {
    return this.#readings.headers;
  }

  get parser(): ChunkParser {
    return this.#framer.parser;
  }

  set parser(parser: ChunkParser) {
    this.#previews.stop();
    this.#framer.parser = this.#ownParser = parser;
  }

  get chunkType(): MediaType {
    return this.#readings.chunkType;
  }

  set chunkType(mediaType: MediaType) {
    this.#previews.stop();
    this.#readings.chunkType = mediaType;
  }

  /** Starts on a body whose head has only now come. */
  reframe(framing: Framing, head: Head): void {
    this.#readings.setBody(framing, head);
    this.#framer.parser = this.#ownParser ?? framing.parser;
    this.#framer.restart();
  }

  /** Takes no further chunk, and so makes no further call to the caller's code. */
  close(reason: unknown): void {
    this.isFinished = true;
    this.#framer.close(reason);
  }

  take(): unknown {
    const previews = this.#previews;
    return previews.hasNext() ? previews.next() : this.#takeBySpan();
  }

  #takeBySpan(): unknown {
    let chunk = this.#delayed === undefined ? SKIP : this.#resume(...this.#delayed);
    while (chunk === SKIP) {
      if (this.isFinished) return END;
      const span = this.#framer.next();
      if (span === undefined) return this.#waitOrEnd();
      chunk = this.#read(span);
    }
    return chunk;
  }

  #read(span: Span): unknown {
    const reading = this.#readings.of(span.label as Label | undefined);
    const text = reading.textOf(span);
    const { endMarker } = this.#settings;
    if (endMarker !== undefined && (text === undefined ? reading.spells(span, endMarker) : text === endMarker)) {
      this.isFinished = true;
      this.#framer.end();
      return SKIP;
    }
    const { remarks, content } = span;
    if (remarks?.cut === 'surely') throw this.#pending.truncated(span.start, span.end, { hint: remarks.hint });
    if (remarks?.flaw !== undefined) {
      return this.#refuse(span, { code: 'MALFORMED', reason: remarks.flaw, findings: { hint: remarks.hint } });
    }
    // An event with no data is a keep-alive or a signal, and no JSON.
    if (reading.isJson && typeof content === 'string' && content.trim() === '') {
      this.#pending.skip(span.next);
      return SKIP;
    }
    return this.#conclude(span, reading.read(span, text));
  }

  #conclude(span: Span, value: unknown): unknown {
    if (value instanceof Detour)
      return value instanceof Delay ? this.#delay(span, value) : this.#refuse(span, value as Refusal);
    const { envelope } = span;
    if (envelope !== undefined) envelope.data = value;
    this.#consume(span);
    this.#pending.delivered++;
    const chunk = envelope ?? value;
    if (this.#settings.isLast === undefined) this.#previews.allow();
    const isLast: unknown = this.#settings.isLast?.(chunk);
    if (isLast) {
      // A promise would pass for true, and end the stream early without a word.
      if (isThenable(isLast)) throw new TypeError('isLast must not be async');
      this.isFinished = true;
    }
    return chunk;
  }

  #consume({ next }: Span): void {
    this.#pending.skip(next);
    this.#pending.index++;
  }

  #delay(span: Span, delay: Delay): unknown {
    this.#delayed = [span, delay];
    this.settling = delay.settled;
    return WAIT;
  }

  #resume(span: Span, { resume }: Delay): unknown {
    if (resume === undefined) return WAIT;
    this.#delayed = this.settling = undefined;
    return this.#conclude(span, resume());
  }

  #refuse(span: Span, { code, reason, findings }: Refusal): unknown {
    if (code === 'TRUNCATED') throw this.#pending.truncated(span.start, span.end, findings);
    const error = this.#pending.error(code, reason, span.start, span.end, findings);
    const { onInvalid } = this.#settings;
    if (!onInvalid) throw error;
    this.#consume(span);
    onInvalid(error);
    return SKIP;
  }

  #waitOrEnd(): unknown {
    const pending = this.#pending;
    if (!pending.ended && !pending.isComplete) return WAIT;
    const { endMarker, isLast } = this.#settings;
    if (endMarker === undefined && !isLast) return END;
    throw pending.error('TRUNCATED', `The stream ended before ${endMarker ?? 'its last chunk'}`, 0, 0);
  }
}
