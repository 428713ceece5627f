import type { ByteBuffer } from '../../core/byte-buffer.js';
import { LineReader } from '../../core/line-reader.js';
import { type Diagnostics, type Scanner, Span } from '../../core/scanner.js';
import { detach } from '../../core/utf8.js';
import type { EventRules } from './event-options.js';
import { StrayLines } from './stray-lines.js';

/** One server-sent event. */
export interface ServerEvent<Data = string> {
  /** The event's name, which is `message` if it gave none. */
  readonly event: string;
  /** Its data lines joined by LF, or what they were decoded to. */
  readonly data: Data;
  /** The last id that the stream has given, in this event or an earlier one; empty if none. */
  readonly id: string;
}

/** A string that grows line by line costs the engine some 60 bytes a line, ten times what an empty line has. */
const LINES_PER_JOIN = 1000;
const FIELDS = ['data', 'event', 'id', 'retry'];
/** `Channels` sends this event, with empty data, only for its id. Some browsers ignore an id that has no data line. */
const POSITION_EVENT = 'chunked-position';
const SEVERAL_LINES: Diagnostics = {
  hint: 'it has several data lines, so a blank line may be missing between two events',
};
const NO_BLANK_LINE = 'an event lacks its blank line; if the server leaves the last one out, pass flushLastEvent';

/**
 * Finds the events of an event stream (the HTML Standard, section 9.2.6).
 *
 * An event's bytes stay in the buffer until its blank line, so that the size limit counts all of them and an error can
 * quote them. Lines before an event's first field, such as comments, are consumed as they come.
 */
export class EventScanner implements Scanner {
  protected readonly lines: LineReader;
  readonly #buffer: ByteBuffer;
  readonly #rules: EventRules;
  #strays: StrayLines | undefined;
  /** The body has contained a field or a comment, so it really is an event stream. */
  #isEventStream: boolean;
  /** The current event has begun. The fields below are its own. */
  #isInEvent = false;
  #name = '';
  #data: string | undefined;
  /** Further data lines that are not yet joined to `#data`. */
  readonly #moreData: string[] = [];
  #id: string | undefined;
  #diagnostics: Diagnostics | undefined;

  constructor(buffer: ByteBuffer, rules: EventRules) {
    this.#buffer = buffer;
    this.#rules = rules;
    this.lines = new LineReader(buffer);
    // A scanner that starts on a known line is at a checkpoint's place, and so after an event.
    this.#isEventStream = buffer.line > 0;
    buffer.state.lastEventId ??= '';
    buffer.state.strayEnding = undefined;
  }

  next(): Span | undefined {
    const buffer = this.#buffer;
    const { lines } = this;
    for (;;) {
      if (!this.#isInEvent && !lines.isCut) buffer.setLine(lines.number);
      if (!lines.advance()) return buffer.ended ? this.#lastEvent() : undefined;
      const { line } = lines;
      if (line === '') {
        const span = this.#dispatch(lines.end, lines.next, true);
        if (span !== undefined) return span;
      } else if (line.startsWith('data: ')) this.#takeField('data', line.slice(6), lines.isCut);
      else if (!this.#takeLine(line)) continue;
      if (!this.#isInEvent) buffer.skip(lines.next);
    }
  }

  /** Throws if stray lines since the last event look like a failure. The end of the body is checked in the same way. */
  onEndMarker(): void {
    const { state } = this.#buffer;
    state.strayEnding ??= this.#strays?.failure(this.#isEventStream);
    state.wasEventStream = this.#isEventStream;
    if (state.strayEnding) throw state.strayEnding;
  }

  /** Returns false if the line must stay in the buffer, to be reported as truncated: it was cut, and is not a comment. */
  #takeLine(wholeLine: string): boolean {
    const { start, end, isCut } = this.lines;
    // A byte-order mark may open the stream. Elasticsearch also writes one before each event's name.
    const hasMark =
      wholeLine[0] === '\ufeff' && (this.#buffer.offset + start === 0 || wholeLine.startsWith('event:', 1));
    const line = hasMark ? wholeLine.slice(1) : wholeLine;
    const colon = line.indexOf(':');
    const field = colon < 0 ? line : line.slice(0, colon);
    if (colon === 0) this.#isEventStream = true;
    else if (FIELDS.includes(field)) {
      this.#takeField(field, colon < 0 ? '' : line.slice(colon + (line[colon + 1] === ' ' ? 2 : 1)), isCut);
    } else if (line !== '' && !(isCut && FIELDS.some((name) => name.startsWith(line)))) {
      this.#strays ??= new StrayLines(this.#buffer);
      this.#strays.add(line, hasMark ? start + 3 : start, end, this.#isEventStream);
    }
    return !isCut || field === '';
  }

  #takeField(field: string, value: string, isCut: boolean): void {
    this.#isEventStream = true;
    this.#isInEvent ||= field !== 'retry';
    if (field === 'event') this.#name = detach(value);
    else if (field === 'id') this.#id = value.includes('\0') ? this.#id : detach(value);
    else if (field === 'retry') {
      // A number with no line end after it may have lost digits.
      if (!isCut && /^\d+$/.test(value)) this.#buffer.state.retry = Number(value);
    } else if (this.#data === undefined) this.#data = value;
    else if (this.#moreData.push(value) === LINES_PER_JOIN) this.#joinData();
  }

  #joinData(): void {
    this.#data += `\n${this.#moreData.splice(0).join('\n')}`;
    this.#diagnostics = SEVERAL_LINES;
  }

  /** Ends the current event, and gives its span. An event with no data, a position, or one in `skipEvents` has none. */
  #dispatch(end: number, next: number, isWhole: boolean): Span | undefined {
    if (this.#moreData.length) this.#joinData();
    const { state } = this.#buffer;
    const data = this.#data;
    const id = this.#id ?? (state.lastEventId as string);
    const event = this.#name || 'message';
    const diagnostics = this.#diagnostics;
    state.previousEventId = state.lastEventId;
    if (isWhole) state.lastEventId = id;
    this.#isInEvent = false;
    this.#name = '';
    this.#data = this.#id = this.#diagnostics = undefined;
    if (data === undefined || this.#rules.skipEvents?.includes(event)) return undefined;
    if (data === '' && event === POSITION_EVENT) return undefined;
    const span = new Span(0, end, next);
    const envelope: ServerEvent<unknown> = { event, data, id };
    span.content = data;
    span.envelope = envelope;
    span.diagnostics = diagnostics;
    return span;
  }

  /** Called at the end of the body. It gives an event that lacks its blank line, if there is one, or throws for stray lines. */
  #lastEvent(): Span | undefined {
    const buffer = this.#buffer;
    const { length } = buffer;
    const flushes = this.#rules.flushLastEvent;
    const strays = this.#strays;
    if (this.#data === undefined || !flushes) this.onEndMarker();
    if (this.#data === undefined) return undefined;
    // A later event shows that stray lines were harmless, but not lines that stand inside this last event.
    if (strays && strays.failedAt >= buffer.offset) this.#buffer.state.strayEnding = strays.failure(true);
    // A truncated event is still given as a span, since it may be the end marker. If it is not, the decoder throws.
    const span = this.#dispatch(length, length, false);
    if (span)
      span.diagnostics = flushes
        ? { ...span.diagnostics, truncated: 'maybe' }
        : { truncated: 'surely', hint: NO_BLANK_LINE };
    else if (flushes) buffer.skip(length);
    return span ?? this.#lastEvent();
  }
}
