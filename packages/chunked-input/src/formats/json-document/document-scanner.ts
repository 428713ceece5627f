import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../../core/ascii.js';
import type { ChunkedInputError } from '../../core/error.js';
import { isPunctuation, JsonValueSearch, opensValue } from '../../core/json-value-search.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import { type ChunkGroup, type Envelope, type GroupOptions, type Scanner, Span } from '../../core/scanner.js';
import {
  type Expected,
  errorFor,
  type Fault,
  hintForWord,
  missingStep,
  repeatedKey,
  textAfterEnd,
  trailingComma,
  unexpectedByte,
  wrongDocument,
  wrongValue,
} from './document-errors.js';
import type { DocumentSettings } from './document-options.js';
import { DocumentStart } from './excerpts.js';
import { EACH, formatStep, type PathStep } from './json-path.js';
import { MemberGrouper } from './member-grouper.js';

/** The most bytes that one UTF-16 unit of a key can take: `\u0041`, or a shift into and out of ISO-2022-JP. */
const BYTES_PER_KEY_UNIT = 8;

/** An array or object on the path that is open. "Member" is used for the elements of an array too. */
interface Container {
  readonly isObject: boolean;
  /** The step of the path that picks among its members. The target has none, because its members are the chunks. */
  readonly step: PathStep | undefined;
  /** The current member's key or index. It is `undefined` for a key that was too long to matter, and was dropped. */
  key: string | number | undefined;
  isEmpty: boolean;
  hasFoundStep: boolean;
}

/**
 * Finds the chunks of `readJsonArray` and `readJsonEntries`: the members of the *target*, which is the array or object
 * that the path leads to. With `EACH` in the path there are many targets.
 *
 * It follows JSON's grammar only in the containers on the path. Any other value is one *token*, of which it finds only
 * the end. A token is a key, a chunk, a sibling for `onSibling`, or a value to skip.
 */
export class DocumentScanner implements Scanner {
  readonly #buffer: ReadBuffer;
  readonly #settings: DocumentSettings;
  readonly #search = new JsonValueSearch();
  readonly #start = new DocumentStart();
  readonly #grouper: MemberGrouper;
  /** From the document inwards. The container at index `n` is picked from by step `n` of the path. */
  readonly #open: Container[] = [];
  /** The last of `#open`. */
  #container: Container | undefined;
  #expected: Expected = 'a value';
  /** The token at the start of the buffer, while its end is being searched for. */
  #token: 'key' | 'chunk' | 'sibling' | 'skipped' | undefined;
  #firstByteOfValue = 0;
  #isKeyTooLong = false;
  /** The path led to no target. This is thrown at the end of the document, once `onSibling` has seen the rest. */
  #heldError: ChunkedInputError | undefined;
  /** The path led to no target in a member of the `EACH` container at `depth`. `onInvalid` is told when that ends. */
  #skippedMember: { readonly fault: Fault; readonly depth: number } | undefined;

  constructor(buffer: ReadBuffer, settings: DocumentSettings) {
    this.#buffer = buffer;
    this.#settings = settings;
    this.#grouper = new MemberGrouper(buffer, settings.target === 'object');
  }

  next(): Span | undefined {
    try {
      return this.#scan();
    } catch (error) {
      throw this.#heldError ?? error;
    }
  }

  decodeGroup(options: GroupOptions): ChunkGroup | undefined {
    // The scanner's state is the same after every member of a target, so a group has only the buffer to move.
    const isInTarget = this.#open.length > this.#settings.path.length;
    return isInTarget && options.isJson ? this.#grouper.decodeGroup(options.endMarker) : undefined;
  }

  #scan(): Span | undefined {
    const buffer = this.#buffer;
    for (;;) {
      while (this.#token === undefined) {
        if (this.#skippedMember?.depth === this.#open.length)
          return this.#reportSkippedMember(this.#skippedMember.fault);
        const byte = buffer.skipWhitespace();
        if (byte < 0) return this.#wait();
        this.#takeByte(byte);
      }
      const token = this.#token;
      const end = this.#search.findEnd(buffer);
      if (token === 'key') this.#takeKey(end);
      else if (token === 'skipped') this.#drop(end);
      else buffer.checkSize(end < 0 ? buffer.length : end);
      if (end < 0) return this.#wait();

      this.#token = undefined;
      this.#expected = token === 'key' ? 'a colon' : 'a comma';
      if (token === 'chunk') return this.#chunk(end);
      if (token === 'sibling') return this.#sibling(end);
    }
  }

  /** Consumes the byte if it is punctuation or opens a container on the path. Otherwise it starts a token. */
  #takeByte(byte: number): void {
    const buffer = this.#buffer;
    const container = this.#container;
    const expected = this.#expected;
    if (container === undefined && expected === 'a comma') throw errorFor(buffer, textAfterEnd(buffer));

    if (expected === 'a comma' && byte === COMMA) this.#takePunctuation(container?.isObject ? 'a key' : 'a value');
    else if (expected === 'a value' && !isPunctuation(byte)) this.#startValue(byte);
    else if (expected === 'a colon' && byte === COLON) this.#takePunctuation('a value');
    else if (expected === 'a key' && byte === QUOTE) this.#token = 'key';
    else if (container !== undefined && byte === (container.isObject ? CLOSE_BRACE : CLOSE_BRACKET)) {
      const expectsMember = expected === (container.isObject ? 'a key' : 'a value');
      if (expected === 'a comma' || (expectsMember && container.isEmpty)) this.#close(container);
      else throw expectsMember ? errorFor(buffer, trailingComma(buffer)) : this.#unexpected();
    } else throw this.#unexpected();
  }

  #takePunctuation(next: Expected): void {
    this.#start.add(this.#buffer, 1);
    this.#buffer.skip(1);
    this.#expected = next;
  }

  #startValue(byte: number): void {
    const container = this.#container;
    this.#firstByteOfValue = byte;
    if (container !== undefined) {
      const { step } = container;
      container.isEmpty = false;
      if (!container.isObject) (container.key as number)++;
      if (step === undefined) this.#token = 'chunk';
      // No chunk may follow a fault, so the remaining members under `EACH` are skipped.
      else if (step === EACH) this.#token = this.#heldError && 'skipped';
      else if (step !== container.key) this.#token = this.#settings.onSibling ? 'sibling' : 'skipped';
      else if (container.hasFoundStep) throw errorFor(this.#buffer, repeatedKey(step));
      else container.hasFoundStep = true;
    }
    if (this.#token === undefined) this.#enter(byte);
  }

  /** Opens the value that the path leads into. */
  #enter(byte: number): void {
    const buffer = this.#buffer;
    const settings = this.#settings;
    const step = settings.path[this.#open.length];
    const isObject =
      step === EACH
        ? byte === OPEN_BRACE
        : step === undefined
          ? settings.target === 'object'
          : typeof step === 'string';
    if (byte !== (isObject ? OPEN_BRACE : OPEN_BRACKET)) {
      if (this.#container === undefined) throw errorFor(buffer, wrongDocument(buffer, settings));
      this.#failPath(wrongValue(buffer, settings, this.#location()));
      this.#token = 'skipped';
      return;
    }
    // From here on, a key can be missing only under `EACH`, where the document's start would be the wrong thing to quote.
    if (step === undefined || step === EACH) this.#start.stop();
    this.#container = { isObject, step, key: -1, isEmpty: true, hasFoundStep: false };
    this.#open.push(this.#container);
    this.#takePunctuation(isObject ? 'a key' : 'a value');
  }

  #close({ step, hasFoundStep }: Container): void {
    const open = this.#open;
    open.pop();
    this.#container = open[open.length - 1];
    this.#start.add(this.#buffer, 1);
    if (step !== undefined && step !== EACH && !hasFoundStep) {
      const excerpt = this.#depthOfEach() > 0 ? '' : this.#start.text;
      this.#failPath(missingStep(this.#settings, this.#location(), excerpt));
    }
    if (this.#container === undefined && this.#heldError) throw this.#heldError;
    this.#buffer.skip(1);
    this.#expected = 'a comma';
  }

  /** The path leads to no target here. A server often says why in a later sibling, so the error may have to wait. */
  #failPath(fault: Fault): void {
    const depth = this.#depthOfEach();
    const { hasOnInvalid, onSibling } = this.#settings;
    if (depth > 0 && hasOnInvalid) this.#skippedMember = { fault, depth };
    else if (onSibling) this.#heldError = errorFor(this.#buffer, fault);
    else throw errorFor(this.#buffer, fault);
  }

  /** An empty span, which the reader turns into an error for `onInvalid`. */
  #reportSkippedMember({ reason, excerpt }: Fault): Span {
    const span = new Span(0, 0, 0);
    span.diagnostics = { malformedReason: excerpt ? `${reason}: ${excerpt}` : reason };
    this.#skippedMember = undefined;
    return span;
  }

  /** `end` is -1 if the key has not ended yet. */
  #takeKey(end: number): void {
    const buffer = this.#buffer;
    const container = this.#container as Container;
    const { step } = container;
    const length = end < 0 ? buffer.length : end;
    const mayBeStep = typeof step === 'string' && length <= step.length * BYTES_PER_KEY_UNIT + 2;
    if (!mayBeStep && typeof step === 'string' && !this.#settings.onSibling) this.#isKeyTooLong = true;
    if (this.#isKeyTooLong) {
      container.key = undefined;
      this.#isKeyTooLong = end < 0;
      this.#drop(end);
      return;
    }
    if (!mayBeStep) buffer.checkSize(length);
    if (end < 0) return;
    try {
      container.key = JSON.parse(buffer.text(0, end, buffer.charset) ?? '') as string;
    } catch {
      throw buffer.error('MALFORMED', 'A key is not a valid JSON string', 0, end);
    }
    this.#drop(end);
  }

  /** Consumes a token. If `end` is -1, it consumes the part that has arrived, so that memory stays flat. */
  #drop(end: number): void {
    const buffer = this.#buffer;
    if (end < 0 && this.#start.hasRoomBeyond(buffer.length) && !buffer.ended) return;
    this.#start.add(buffer, end < 0 ? buffer.length : end);
    if (end < 0) this.#search.discard(buffer);
    else buffer.skip(end);
  }

  #chunk(end: number): Span {
    const { isObject, key } = this.#container as Container;
    const span = this.#valueSpan(end);
    if (isObject) {
      span.envelope = { key, data: undefined } as Envelope;
      span.diagnostics ??= { hint: `its key is ${formatStep(key as string)}` };
    }
    return span;
  }

  #sibling(end: number): Span {
    const { onSibling } = this.#settings;
    const location = this.#location();
    const span = this.#valueSpan(end);
    span.receiver = (value) => onSibling?.(value, location);
    this.#start.add(this.#buffer, end);
    return span;
  }

  #valueSpan(end: number): Span {
    const span = this.#buffer.chunk(0, end);
    const hint = opensValue(this.#firstByteOfValue) ? undefined : hintForWord(this.#buffer, end);
    if (hint !== undefined) span.diagnostics = { hint };
    return span;
  }

  /** The keys and indexes that lead to the current member of the innermost open container. */
  #location(): (string | number)[] {
    return this.#open.map(({ key }) => key as string | number);
  }

  /** How many containers are open up to and including the innermost one that `EACH` picks from, or 0 if none is. */
  #depthOfEach(): number {
    return this.#open.map(({ step }) => step).lastIndexOf(EACH) + 1;
  }

  #unexpected(): ChunkedInputError {
    return errorFor(this.#buffer, unexpectedByte(this.#buffer, this.#expected, this.#firstByteOfValue));
  }

  /** There are no more bytes for now. If there will be none, the document must be whole. */
  #wait(): undefined {
    const buffer = this.#buffer;
    if (!buffer.ended) return undefined;
    if (this.#container !== undefined) throw buffer.error('TRUNCATED', 'The stream ended before the JSON did');
    if (this.#expected === 'a value') throw errorFor(buffer, wrongDocument(buffer, this.#settings));
    return undefined;
  }
}
