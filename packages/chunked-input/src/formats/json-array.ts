import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, QUOTE } from '../bytes/ascii.js';
import { assemble, type ChunkedInput } from '../chunked-input.js';
import type { ReadOptions } from '../options.js';
import { isPunctuation, JsonValueSearch } from '../parsers/json-value-search.js';
import type { Pending, Span } from '../parsers/pending.js';
import type { ChunkSource } from '../sources/connection.js';
import { jsonFraming } from './json-framing.js';

type Path = readonly (string | number)[];

export interface JsonArrayOptions<T = unknown> extends ReadOptions<T> {
  /** The keys and indexes that lead to the array. What lies off this path is skipped, not parsed. */
  path?: readonly (string | number)[] | undefined;
}

/** The most bytes that one UTF-16 unit of a key can take: `\u0041`, or a shift into and out of ISO-2022-JP. */
const BYTES_PER_KEY_UNIT = 8;

/** Reads each element of the top-level JSON array, or of the one at `options.path`. */
export function readJsonArray<T = unknown>(source: ChunkSource, options?: JsonArrayOptions<T>): ChunkedInput<T> {
  const path = checkPath(options?.path ?? []);
  const open = (pending: Pending): (() => Span | undefined) => {
    const walk = new ArrayWalk(pending, path);
    return () => walk.nextElement();
  };
  return assemble(source, options, (head) => jsonFraming(head, open)).toInput();
}

function checkPath(path: Path): Path {
  const isStep = (step: string | number): boolean => typeof step === 'string' || (Number.isInteger(step) && step >= 0);
  if (!Array.isArray(path) || !path.every(isStep)) throw new TypeError('path must be an array of keys and indexes');
  return [...path];
}

/** Follows the grammar only in the containers on the path. Any other value is one leap of the search. */
class ArrayWalk {
  readonly #pending: Pending;
  readonly #path: Path;
  readonly #search = new JsonValueSearch();
  /** The open container's step in the path: -1 outside the document, `path.length` in the array itself. */
  #level = -1;
  #deepestLevel = -1;
  #expected: 'a value' | 'a key' | 'a colon' | 'a comma' = 'a value';
  /** The keys and values so far in the open container; NaN once the path's own member has been left. */
  #count = 0;
  #isOnPath = true;
  #isKeyTooLong = false;

  constructor(pending: Pending, path: Path) {
    this.#pending = pending;
    this.#path = path;
  }

  nextElement(): Span | undefined {
    const pending = this.#pending;
    const search = this.#search;
    for (;;) {
      const byte = search.isUnderWay ? pending.at(0) : pending.skipWhitespace();
      if (byte < 0) return this.#wait();
      if (!search.isUnderWay && this.#takePunctuation(byte)) continue;

      const end = search.findEnd(pending);
      if (this.#expected === 'a key') this.#takeKey(end);
      else if (this.#level < this.#path.length) this.#skipValue(end);
      else if (end < 0) pending.limit(pending.length);
      else {
        this.#endValue();
        return pending.chunk(0, end);
      }
      if (end < 0) return this.#wait();
    }
  }

  /** Consumes the byte and returns true, unless it starts a key or a value for the search. */
  #takePunctuation(byte: number): boolean {
    const expected = this.#expected;
    const step = this.#path[this.#level];
    const inObject = typeof step === 'string';
    const mayClose = this.#level >= 0 && (expected === 'a comma' || this.#count === 0);
    if (this.#level < 0 && expected === 'a comma') throw this.#malformed('The JSON goes on after its end');

    if (mayClose && byte === (inObject ? CLOSE_BRACE : CLOSE_BRACKET)) this.#close();
    else if (expected === 'a comma' && byte === COMMA) this.#expected = inObject ? 'a key' : 'a value';
    else if (expected === 'a colon' && byte === COLON) this.#expected = 'a value';
    else if (expected === 'a key' && byte === QUOTE) return false;
    else if (expected !== 'a value' || isPunctuation(byte)) throw this.#malformed(`The JSON lacks ${expected}`);
    else {
      if (step !== undefined && !inObject) this.#isOnPath = this.#count === step;
      if (!this.#isOnPath) return false;
      this.#open(byte);
    }
    this.#pending.skip(1);
    return true;
  }

  #open(byte: number): void {
    if (++this.#level <= this.#deepestLevel) throw this.#malformed('A key on the path occurs twice');
    const isObject = typeof this.#path[this.#level] === 'string';
    if (byte !== (isObject ? OPEN_BRACE : OPEN_BRACKET)) throw this.#noArray();
    this.#deepestLevel = this.#level;
    this.#expected = isObject ? 'a key' : 'a value';
    this.#count = 0;
    this.#isOnPath = false;
  }

  #close(): void {
    if (this.#deepestLevel < this.#path.length) throw this.#noArray();
    this.#level--;
    this.#expected = 'a comma';
    this.#count = Number.NaN;
  }

  #takeKey(end: number): void {
    const pending = this.#pending;
    const wanted = this.#path[this.#level] as string;
    this.#isKeyTooLong ||= (end < 0 ? pending.length : end) > wanted.length * BYTES_PER_KEY_UNIT + 2;
    if (end < 0) {
      if (this.#isKeyTooLong) this.#search.discard(pending);
      return;
    }
    try {
      this.#isOnPath = !this.#isKeyTooLong && JSON.parse(pending.text(0, end, pending.state.charset) ?? '') === wanted;
    } catch {
      throw this.#malformed('A key is not a valid JSON string', end);
    }
    pending.skip(end);
    this.#isKeyTooLong = false;
    this.#expected = 'a colon';
    this.#count++;
  }

  #skipValue(end: number): void {
    if (end < 0) this.#search.discard(this.#pending);
    else {
      this.#pending.skip(end);
      this.#endValue();
    }
  }

  #endValue(): void {
    this.#expected = 'a comma';
    this.#count++;
  }

  #wait(): undefined {
    const pending = this.#pending;
    if (!pending.ended || (this.#level < 0 && this.#deepestLevel >= 0)) return undefined;
    if (this.#level < 0) throw this.#noArray();
    throw pending.error('TRUNCATED', 'The stream ended before the JSON did');
  }

  #noArray(): Error {
    const path = this.#path;
    if (path.length > 0) return this.#malformed(`There is no array at the path ${JSON.stringify(path)}`);
    return this.#malformed('The JSON is not an array; for an array inside it, pass path');
  }

  #malformed(reason: string, quoted: number = 1): Error {
    return this.#pending.error('MALFORMED', reason, 0, quoted);
  }
}
