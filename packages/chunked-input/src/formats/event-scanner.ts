import { COLON, CR, LF, SPACE } from '../bytes/ascii.js';
import { decodeLeniently, encodeUtf8, UTF_8, UTF_8_MARK } from '../bytes/charsets.js';
import type { ChunkedInputError } from '../error.js';
import type { Pending, Span } from '../parsers/pending.js';
import { openRun, type Run } from '../parsers/run.js';
import { EventRun } from './event-run.js';

export interface ServerEvent<Data = string> {
  /** The event's name, which is `message` if it gave none. */
  readonly event: string;
  readonly data: Data;
  /** The last id that the stream has given, in this event or an earlier one; empty if none. */
  readonly id: string;
}

const DATA = /* @__PURE__ */ encodeUtf8('data');
const EVENT = /* @__PURE__ */ encodeUtf8('event');
const ID = /* @__PURE__ */ encodeUtf8('id');
const RETRY = /* @__PURE__ */ encodeUtf8('retry');
const FIELDS = [DATA, EVENT, ID, RETRY];

/**
 * The HTML Standard's event stream, section 9.2.6. An event's bytes stay pending until its blank line, so that the
 * size limit and any error see all of it. Lines before its first field are dropped as they come.
 */
export class EventScanner {
  readonly #pending: Pending;
  readonly #flushesLastEvent: boolean;
  #lineStart = 0;
  #searched = 0;
  /** The bytes in hand ended in a CR inside an event, so an LF that comes next is no blank line. */
  #isAfterCr = false;
  #isInEvent = false;
  #name = '';
  #data: string | undefined;
  #id: string | undefined;
  #isEventStream = false;
  /** What to report if the body never shows a field or a comment. */
  #doubt: ChunkedInputError | undefined;

  constructor(pending: Pending, flushesLastEvent: boolean) {
    this.#pending = pending;
    this.#flushesLastEvent = flushesLastEvent;
  }

  nextEvent(): Span | Run | undefined {
    const pending = this.#pending;
    const { state } = pending;
    const run = this.#isEventStream && !this.#isInEvent ? openRun(pending, this.#searched, EventRun) : undefined;
    if (run !== undefined) {
      this.#searched = 0;
      return run;
    }
    if (this.#isAfterCr && pending.length > this.#lineStart) {
      this.#isAfterCr = false;
      if (pending.at(this.#lineStart) === LF) this.#searched = ++this.#lineStart;
    }
    for (;;) {
      if (!this.#isInEvent) {
        state.line = state.nextLine;
        state.priorEventId = state.lastEventId;
      }
      const end = pending.lineEnd(this.#searched);
      if (end < 0) {
        this.#searched = pending.length;
        pending.limit(pending.length);
        return pending.ended ? this.#lastEvent() : undefined;
      }
      pending.limit(end);
      state.nextLine++;
      const start = this.#afterMark(this.#lineStart);
      if (start < end) this.#takeLine(start, end);
      else {
        state.lastEventId = this.#id ?? state.lastEventId;
        if (this.#data !== undefined) return this.#dispatch(end, pending.afterLineEnd(end));
        this.#clear();
      }
      this.#moveOn(end);
    }
  }

  #moveOn(lineEnd: number): void {
    const pending = this.#pending;
    if (this.#isInEvent) {
      const isCr = pending.at(lineEnd) === CR;
      this.#isAfterCr = isCr && lineEnd + 1 === pending.length;
      this.#lineStart = lineEnd + (isCr && pending.at(lineEnd + 1) === LF ? 2 : 1);
    } else pending.skip(pending.afterLineEnd(lineEnd));
    this.#searched = this.#lineStart;
  }

  /** A byte-order mark may open the stream. Elasticsearch also writes one before each event's name. */
  #afterMark(start: number): number {
    const pending = this.#pending;
    if (pending.at(start) !== UTF_8_MARK[0] || !pending.matches(UTF_8_MARK, start)) return start;
    const after = start + UTF_8_MARK.length;
    const isBeforeName = pending.matches(EVENT, after) && pending.at(after + EVENT.length) === COLON;
    return isBeforeName || pending.offset + start === 0 ? after : start;
  }

  #takeLine(start: number, end: number): void {
    const pending = this.#pending;
    const field = this.#fieldAt(start, end);
    if (field === undefined) {
      this.#isEventStream ||= pending.at(start) === COLON;
      if (this.#isEventStream) return;
      this.#doubt ??= pending.error('MALFORMED', 'The body is not an event stream', start, end);
      return;
    }
    this.#isEventStream = true;
    let from = Math.min(start + field.length + 1, end);
    if (pending.at(from) === SPACE) from++;
    const value = pending.text(from, end) ?? decodeLeniently(pending.subarray(from, end), UTF_8, false);
    if (field === DATA) this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`;
    else if (field === EVENT) this.#name = value;
    else if (field === ID) this.#id = value.includes('\0') ? this.#id : value;
    // A number with no line end after it may have lost digits.
    else if (end < pending.length && /^\d+$/.test(value)) pending.state.retry = Number(value);
    this.#isInEvent ||= field !== RETRY;
  }

  #fieldAt(start: number, end: number): Uint8Array | undefined {
    const pending = this.#pending;
    const endsAt = (position: number): boolean => position === end || pending.at(position) === COLON;
    return FIELDS.find((field) => pending.matches(field, start) && endsAt(start + field.length));
  }

  #dispatch(end: number, next: number): Span {
    const span = this.#pending.chunk(0, end, next);
    const id = this.#id ?? this.#pending.state.lastEventId;
    const event: ServerEvent<unknown> = { event: this.#name || 'message', data: undefined, id };
    span.content = this.#data;
    span.envelope = event;
    this.#clear();
    return span;
  }

  #clear(): void {
    this.#isInEvent = false;
    this.#name = '';
    this.#data = this.#id = undefined;
    this.#lineStart = this.#searched = 0;
  }

  /** At the end of the body: an event without its blank line, or an error, or nothing. */
  #lastEvent(): Span | undefined {
    const pending = this.#pending;
    const { length } = pending;
    const start = this.#afterMark(this.#lineStart);
    const tail = pending.subarray(start, length);
    const mayBeField = FIELDS.some((field) => tail.every((byte, i) => byte === field[i]));
    const isComment = pending.at(start) === COLON;
    if (tail.length > 0 && (!mayBeField || this.#fieldAt(start, length))) this.#takeLine(start, length);
    if (this.#doubt && !this.#isEventStream) throw this.#doubt;
    if (this.#data !== undefined) {
      const span = this.#dispatch(length, length);
      span.cut = this.#flushesLastEvent ? 'maybe' : 'surely';
      return span;
    }
    // Bytes that are left make the input `TRUNCATED`.
    if (!this.#isInEvent && (isComment || tail.length === 0)) pending.skip(length);
    return undefined;
  }
}
