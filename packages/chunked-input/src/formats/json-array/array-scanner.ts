import { COLON, COMMA, isWhitespace, OPEN_BRACE } from '../../core/ascii.js';
import { opensValue } from '../../core/json-value-search.js';
import type { Pending } from '../../core/pending.js';
import type { Preview, Taste } from '../../core/span.js';
import { ArrayWalk, type Path } from './array-walk.js';

const LONGEST_LEAD = 48;

/**
 * Each element is a chunk. The walk finds them byte by byte, and has the last word. But `JSON.parse` is much faster
 * than any walk, so once for each read we guess where the last whole element ends, and parse all up to there at once.
 * Only a right guess can parse: a cut inside a string or a container leaves that open.
 */
export class ArrayScanner extends ArrayWalk {
  readonly #pending: Pending;
  /** The end of the bytes at the last guess. */
  #guessedTo = 0;
  /** After each wrong guess in a row, twice as many reads go without one. */
  #pause = 0;
  #nextPause = 0;

  constructor(pending: Pending, path: Path) {
    super(pending, path);
    this.#pending = pending;
  }

  preview({ isJson, endMarker }: Taste): Preview | undefined {
    const pending = this.#pending;
    const end = pending.offset + pending.length;
    if (!isJson || endMarker !== undefined || end === this.#guessedTo) return undefined;
    this.#guessedTo = end;
    if (this.#pause-- > 0) return undefined;

    const comma = afterWhitespace(pending, 0);
    const cut = pending.at(comma) === COMMA ? guessCut(pending, comma) : comma;
    const chunks = cut > comma ? parseElements(pending.utf8(comma + 1, cut)) : [];
    this.#pause = chunks.length > 0 ? 0 : this.#nextPause;
    this.#nextPause = chunks.length > 0 ? 0 : 2 * this.#nextPause + 1;
    return { chunks, pass: () => pending.skip(cut) };
  }
}

function afterWhitespace(pending: Pending, from: number): number {
  let position = from;
  while (isWhitespace(pending.at(position))) position++;
  return position;
}

/** The last comma that is followed as the first is: by the same indent, and the same opening mark and first key. */
function guessCut(pending: Pending, comma: number): number {
  const longest = comma + LONGEST_LEAD;
  let end = Math.min(afterWhitespace(pending, comma + 1), longest);
  if (pending.at(end) === OPEN_BRACE) while (end < longest && pending.at(end) !== COLON) end++;
  else if (opensValue(pending.at(end))) end++;
  const lead = pending.subarray(comma, end);
  let cut = Math.min(pending.length - lead.length, pending.maxChunkBytes);
  while (cut > comma && !pending.matches(lead, cut)) cut--;
  return cut;
}

function parseElements(text: string | undefined): readonly unknown[] {
  try {
    return JSON.parse(`[${text ?? ''}]`);
  } catch {
    return [];
  }
}
