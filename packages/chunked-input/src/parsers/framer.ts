import { BYTE_ORDER_MARKS, charsetNamed, UTF_8 } from '../bytes/charsets.js';
import { ChunkedInputError, messageOf } from '../error.js';
import { openTextual } from './narrowing.js';
import { type FormatParser, Pending, type Scanner, Span, type StreamState } from './pending.js';
import { Run } from './run.js';

/** What a parser may hold beyond `maxChunkBytes` for headers and delimiters. Ours check the exact size sooner. */
const FRAMING_BYTES = 131_072;

/** Runs the parser over the bytes as they arrive, one chunk at a time and only when asked. */
export class Framer {
  readonly state: StreamState;
  pending: Pending;
  /** The charset that a byte-order mark or a source of strings has settled, whatever was declared. */
  knownCharset: string | undefined;
  /** Whether the body is one text. If not, each chunk may have a byte-order mark of its own. */
  isText = false;
  #parser: FormatParser;
  #scan: Scanner | undefined;
  /** Outlives `#scan` when the parser is replaced. */
  #lastScan: Scanner | undefined;
  readonly #textCharset: () => string | undefined;

  /** `textCharset` gives the body's declared charset if its chunks are read as text. */
  constructor(
    parser: FormatParser,
    maxChunkBytes: number,
    textCharset: () => string | undefined,
    takesRuns: () => boolean,
  ) {
    this.state = {
      index: 0,
      line: 0,
      nextLine: 1,
      charset: UTF_8,
      complete: false,
      lastEventId: '',
      priorEventId: '',
      retry: undefined,
      trailers: undefined,
      takesRuns,
    };
    this.#parser = parser;
    this.pending = new Pending(maxChunkBytes, this.state);
    this.#textCharset = textCharset;
  }

  get parser(): FormatParser {
    return this.#parser;
  }

  set parser(parser: FormatParser) {
    if (parser !== this.#parser) this.#scan = undefined;
    this.#parser = parser;
  }

  /** Forgets the bytes in hand, for a body that starts anew. */
  restart(): void {
    this.pending = new Pending(this.pending.maxChunkBytes, this.state);
    this.#scan = undefined;
  }

  /** The next chunk's place, or `undefined` if the bytes in hand hold no more. */
  next(): Span | Run | undefined {
    const { pending } = this;
    do {
      const span = pending.remainders === undefined || pending.dropRemainder() ? this.#scanOnce() : undefined;
      if (span !== undefined) return span;
      if (this.state.complete) return undefined;
      pending.limit(pending.length - FRAMING_BYTES);
    } while (pending.refill());
    if (pending.ended && pending.length > 0) throw pending.error('TRUNCATED', 'The stream ended inside a chunk');
    return undefined;
  }

  /** The span of the chunk at which a run was left, from the scanner that began the run. */
  findAgain(): Span {
    return this.#lastScan?.() as Span;
  }

  consume(span: Span): void {
    this.pending.skip(span.next);
    this.state.index++;
  }

  /** The Encoding Standard's name for a declared charset. */
  charsetNamed(label: string): string {
    const charset = charsetNamed(label);
    if (charset) return charset;
    throw this.pending.error('UNSUPPORTED', `The charset "${label}" is unknown; pass another as charset`, 0, 0);
  }

  #scanOnce(): Span | Run | undefined {
    const { pending } = this;
    try {
      this.#scan ??= this.#open();
      const found = this.#scan?.();
      if (found instanceof Span) pending.limit(found.end - found.start);
      else if (found !== undefined && !(found instanceof Run)) throw new TypeError('it must return pending.chunk(…)');
      else if (pending.length < 0) throw new RangeError('it skipped more bytes than were pending');
      return found;
    } catch (cause) {
      if (cause instanceof ChunkedInputError) throw cause;
      throw pending.error('MALFORMED', `The parser failed: ${messageOf(cause)}`, 0, 0, { cause });
    }
  }

  #open(): Scanner | undefined {
    const { pending, state } = this;
    const parser = this.#parser;
    const declared = parser.textual && pending.offset === 0 ? this.#textCharset() : undefined;
    if (declared !== undefined) {
      if (!this.#dropByteOrderMark()) return undefined;
      state.charset = this.knownCharset ?? this.charsetNamed(declared);
      this.isText = true;
    }
    state.line = 0;
    state.nextLine = state.index === 0 || pending.offset === 0 ? 1 : Number.NaN;
    pending.rewind();
    this.#lastScan = parser.textual ? openTextual(parser, pending) : parser.open(pending);
    return this.#lastScan;
  }

  /** Returns false while it is too early to tell. */
  #dropByteOrderMark(): boolean {
    for (const [mark, charset] of BYTE_ORDER_MARKS) {
      const matches = this.pending.matches(mark, 0);
      if (matches === undefined) return false;
      if (matches) {
        this.pending.skip(mark.length);
        this.knownCharset = charset;
        break;
      }
    }
    return true;
  }
}
