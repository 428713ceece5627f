import { COLON, COMMA, isWhitespace, OPEN_BRACE } from '../../core/ascii.js';
import { opensValue } from '../../core/json-value-search.js';
import type { Pending } from '../../core/pending.js';
import { type Scanner, Span } from '../../core/span.js';
import type { Consumer } from '../../framing/chunk-parser.js';
import { ArrayWalk, type Path } from './array-walk.js';

/** With fewer bytes in hand, the walk is as fast. */
const LEAST_BATCH_BYTES = 256;
const LONGEST_LEAD = 48;

/**
 * Each element is a chunk. The walk finds them byte by byte, and has the last word. But `JSON.parse` is much faster
 * than any walk, so once for each read we guess where the last whole element ends, and parse all up to there at once.
 * Only a right guess can parse: a cut inside a string or a container leaves that open.
 */
export class ArrayScanner implements Scanner {
  readonly #pending: Pending;
  readonly #walk: ArrayWalk;
  #consumer: Consumer | undefined;
  /** Elements that were parsed at once. Their bytes stay in the window, and their spans are empty, until all are taken. */
  #batch: readonly unknown[] = [];
  #batchBytes = 0;
  #taken = 0;
  #firstIndex = 0;
  #lastSpan: Span | undefined;
  /** The end of the bytes at the last guess. */
  #guessedTo = 0;
  /** After a wrong guess, ever more reads go without one. */
  #pause = 0;
  #nextPause = 0;

  constructor(pending: Pending, path: Path, consumer: Consumer | undefined) {
    this.#pending = pending;
    this.#walk = new ArrayWalk(pending, path);
    this.#consumer = consumer;
  }

  next(): Span | undefined {
    if (this.#taken === this.#batch.length && !this.#nextBatch()) return this.#walk.nextElement();
    const span = new Span(0, 0, 0);
    span.value = this.#batch[this.#taken++];
    this.#lastSpan = span;
    return span;
  }

  settle(): void {
    if (this.#batchBytes === 0) return;
    const pending = this.#pending;
    const consumed = pending.index - this.#firstIndex;
    for (let i = 0; i < consumed; i++) pending.skip((this.#walk.nextElement() as Span).next);
    if (this.#taken > consumed) {
      const { start, end, next } = this.#walk.nextElement() as Span;
      Object.assign(this.#lastSpan as Span, { start, end, next });
    }
    this.#dropBatch();
    // What made us walk once, such as a schema that refuses, will do so again.
    this.#consumer = undefined;
  }

  #nextBatch(): boolean {
    const pending = this.#pending;
    if (this.#batchBytes > 0) {
      pending.skip(this.#batchBytes);
      this.#dropBatch();
    }
    const end = pending.offset + pending.length;
    if (end === this.#guessedTo || pending.length < LEAST_BATCH_BYTES) return false;
    if (!this.#walk.isAfterElement || pending.skipWhitespace() !== COMMA) return false;
    this.#guessedTo = end;
    if (this.#pause-- > 0 || !this.#consumer?.takesParsedJson()) return false;

    const cut = guessCut(pending);
    const batch = cut > 0 ? parseElements(pending.utf8(1, cut)) : [];
    this.#pause = batch.length > 0 ? 0 : this.#nextPause;
    this.#nextPause = batch.length > 0 ? 0 : 2 * this.#nextPause + 1;
    this.#batch = batch;
    this.#batchBytes = batch.length > 0 ? cut : 0;
    this.#firstIndex = pending.index;
    return batch.length > 0;
  }

  #dropBatch(): void {
    this.#batch = [];
    this.#batchBytes = this.#taken = 0;
  }
}

/** The last comma that is followed as the first is: by the same indent, and the same opening mark and first key. */
function guessCut(pending: Pending): number {
  let size = 1;
  while (size < LONGEST_LEAD && isWhitespace(pending.at(size))) size++;
  if (pending.at(size) === OPEN_BRACE) while (size < LONGEST_LEAD && pending.at(size) !== COLON) size++;
  else if (opensValue(pending.at(size))) size++;
  const lead = pending.subarray(0, size);
  let cut = Math.min(pending.length - size, pending.maxChunkBytes);
  while (cut > 0 && !pending.matches(lead, cut)) cut--;
  return cut;
}

function parseElements(text: string | undefined): readonly unknown[] {
  try {
    return JSON.parse(`[${text ?? ''}]`);
  } catch {
    return [];
  }
}
