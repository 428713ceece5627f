import { CR, LF, SPACE } from '../../core/ascii.js';
import type { ByteBuffer } from '../../core/byte-buffer.js';
import { LineGrouper, upToLineFeed } from '../../core/line-grouper.js';
import type { ChunkGroup, DelimiterSuffixes, GroupOptions, Span } from '../../core/scanner.js';
import { detach } from '../../core/utf8.js';
import { MAX_SERVER_MESSAGE_LENGTH } from '../../values/server-message.js';
import type { EventRules } from './event-options.js';
import { EventScanner, type ServerEvent } from './event-scanner.js';
import type { EventTypes } from './event-types.js';

const LOWER_D = 0x64;

/** The full reader's event scanner. It adds what `/mini` does without: groups, `events` and a change of parser. */
export class FullEventScanner extends EventScanner {
  readonly canStartMidBody = true;
  readonly #buffer: ByteBuffer;
  readonly #skipEvents: readonly string[] | undefined;
  readonly #types: EventTypes | undefined;
  #grouper: LineGrouper | undefined;
  #lastCount = 0;

  constructor(buffer: ByteBuffer, rules: EventRules, types: EventTypes | undefined) {
    super(buffer, rules);
    this.#buffer = buffer;
    this.#skipEvents = rules.skipEvents;
    this.#types = types;
  }

  override next(): Span | undefined {
    const span = super.next();
    if (span !== undefined && this.#types !== undefined) setType(span, this.#types);
    return span;
  }

  nextLine(): number {
    return this.lines.number;
  }

  pendingDelimiter(): DelimiterSuffixes | undefined {
    return this.lines.pendingDelimiter();
  }

  /** Takes events that have one line of data, and at most a name and an id besides. Nearly all events are like that. */
  decodeGroup({ isJson, isTypeGiven, endMarker }: GroupOptions): ChunkGroup | undefined {
    const types = this.#types?.byName;
    this.#grouper ??= new LineGrouper(this.#buffer, this.lines);
    if (!this.#grouper.canGroup || (types && isTypeGiven)) return undefined;
    const { state } = this.#buffer;
    const { text } = this.lines;
    const skipEvents = this.#skipEvents;
    // Growing an array costs a fifth of this loop, so it starts as long as the last one was.
    const events = new Array<ServerEvent<unknown>>(this.#lastCount + 1);
    let count = 0;
    let { at } = this.lines;
    /** Where the last whole event ends in the text, and how many lines there are up to there. */
    let end = at;
    let linesToEnd = 0;
    let id = state.lastEventId as string;
    let event = 'message';
    let data: string | undefined;
    try {
      for (let lines = 1; at < text.length; lines++) {
        const first = text.charCodeAt(at);
        const lineFeed = first === LF ? at : text.indexOf('\n', at);
        if (lineFeed < 0) break;
        if (first === LF || first === CR) {
          if (!data || (endMarker !== undefined && data === endMarker) || skipEvents?.includes(event)) break;
          const type = types?.get(event);
          if (type === undefined && types !== undefined) break;
          events[count] = { event, data: isJson || type?.schema ? JSON.parse(data) : data, id };
          count++;
          end = lineFeed + 1;
          linesToEnd = lines;
          event = 'message';
          data = undefined;
        } else if (first === LOWER_D && data === undefined && isDataLine(text, at))
          data = valueAt(text, at + 5, lineFeed);
        else if (text.startsWith('event:', at)) event = detach(valueAt(text, at + 6, lineFeed)) || 'message';
        else if (text.startsWith('id:', at)) {
          id = detach(valueAt(text, at + 3, lineFeed));
          if (id.includes('\0')) break;
        } else break;
        at = lineFeed + 1;
      }
    } catch {
      // The group ends before the event that is not JSON. The span path reports it, with its exact place.
    }
    events.length = this.#lastCount = count;
    const lastId = events.at(-1)?.id;
    const commitLines = this.#grouper.committer(end, linesToEnd);
    return {
      chunks: events,
      hasEnvelopes: true,
      schemaOf: types && ((chunk) => types.get((chunk as ServerEvent).event)?.schema),
      commit() {
        commitLines();
        state.lastEventId = lastId;
      },
    };
  }
}

function setType(span: Span, { byName, skipsUnknown }: EventTypes): void {
  const { event, data } = span.envelope as ServerEvent;
  span.metadata = byName.get(event);
  if (span.metadata !== undefined) return;
  if (skipsUnknown) {
    // It is still given as a span, since it may be the end marker.
    span.diagnostics = { ...span.diagnostics, isIgnored: true };
    return;
  }
  // The data is quoted at length, because such an event is often the server's report of an error.
  const invalidReason = `The event "${event.slice(0, 80)}" is not listed in events or skipEvents, and says: ${data.slice(0, MAX_SERVER_MESSAGE_LENGTH)}`;
  span.diagnostics = { truncated: span.diagnostics?.truncated, invalidReason };
}

/** Whether `ata:` follows the `d` at `at`. This is faster than a call of `startsWith`. */
function isDataLine(text: string, at: number): boolean {
  return (
    text.charCodeAt(at + 1) === 0x61 &&
    text.charCodeAt(at + 2) === 0x74 &&
    text.charCodeAt(at + 3) === 0x61 &&
    text.charCodeAt(at + 4) === 0x3a
  );
}

/** A field's value, without the one space that may follow the colon. */
function valueAt(text: string, start: number, lineFeed: number): string {
  return upToLineFeed(text, text.charCodeAt(start) === SPACE ? start + 1 : start, lineFeed);
}
