import { CLOSE_BRACE, CLOSE_BRACKET, COLON, COMMA, isWhitespace, OPEN_BRACE, SPACE } from '../../core/ascii.js';
import { decodeStrictly } from '../../core/charsets.js';
import { opensValue } from '../../core/json-value-search.js';
import type { ReadBuffer } from '../../core/read-buffer.js';
import type { ChunkGroup } from '../../core/scanner.js';
import { UTF_8 } from '../../core/utf8.js';
import { findMembersEnd } from './members-end.js';

/** About the most bytes that a guess searches for. */
const LONGEST_PATTERN = 48;

/**
 * Makes groups of an array's elements or an object's members. One `JSON.parse` of many values is much faster than one
 * for each, so it finds where the last whole member in the buffer ends, and parses everything up to there at once. If
 * that fails there is no group, and the scanner finds the fault member by member.
 *
 * For an array it first guesses that end, which saves looking at every byte. A wrong guess cannot parse, because a cut
 * inside a string or a container leaves that open.
 */
export class MemberGrouper {
  readonly #buffer: ReadBuffer;
  readonly #isObject: boolean;
  /** The offset of the buffer's end when `#byLastComma` last guessed, which it does at most once for each read. */
  #guessedAt = 0;
  /** How many more reads go without a guess. Each wrong guess in a row doubles the pause. */
  #pause = 0;
  #nextPause = 0;
  /** The end of the last members that failed to parse. Making no group before this offset keeps the time linear. */
  #failedTo = 0;
  /** The last bytes of the first array, such as `}]`. Under `EACH`, later arrays are likely to end with them too. */
  #ending: Uint8Array | undefined;
  /** `#byEnding` makes no guess before this offset. Otherwise each short array could search the whole buffer in vain. */
  #noEndingBefore = 0;

  constructor(buffer: ReadBuffer, isObject: boolean) {
    this.#buffer = buffer;
    this.#isObject = isObject;
  }

  /** The buffer must start right after a member. */
  decodeGroup(endMarker: string | undefined): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const comma = afterWhitespace(buffer, 0);
    if (buffer.at(comma) !== COMMA || buffer.offset < this.#failedTo) return undefined;
    const guessed = this.#isObject
      ? undefined
      : (this.#byEnding(comma, endMarker) ?? this.#byLastComma(comma, endMarker));
    return guessed ?? this.#bySearch(comma + 1, endMarker);
  }

  /** Guesses that the array ends within the buffer. After one wrong guess, it makes no more. */
  #byEnding(comma: number, endMarker: string | undefined): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const ending = this.#ending;
    if (ending === undefined || buffer.offset < this.#noEndingBefore || buffer.length > buffer.maxChunkBytes)
      return undefined;
    const found = buffer.indexOf(ending, comma);
    if (found < 0) {
      this.#noEndingBefore = buffer.offset + buffer.length;
      return undefined;
    }
    const end = found + ending.length - 1;
    const chunks = parseList(buffer.utf8(comma + 1, end), endMarker);
    if (!chunks) this.#noEndingBefore = Infinity;
    return chunks && this.#groupOf(chunks, end);
  }

  /** Guesses where the last element in the buffer starts. */
  #byLastComma(comma: number, endMarker: string | undefined): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const bufferEnd = buffer.offset + buffer.length;
    if (bufferEnd === this.#guessedAt) return undefined;
    this.#guessedAt = bufferEnd;
    if (this.#pause-- > 0) return undefined;

    const end = guessElementsEnd(buffer, comma);
    const chunks = end > comma ? parseList(buffer.utf8(comma + 1, end), endMarker) : undefined;
    this.#pause = chunks ? 0 : this.#nextPause;
    this.#nextPause = chunks ? 0 : 2 * this.#nextPause + 1;
    return chunks && this.#groupOf(chunks, end);
  }

  #bySearch(start: number, endMarker: string | undefined): ChunkGroup | undefined {
    const buffer = this.#buffer;
    const separators = this.#isObject ? [] : undefined;
    const end = findMembersEnd(buffer, start, Math.min(buffer.length, buffer.maxChunkBytes), separators);
    if (end < 0) return undefined;
    const chunks = separators
      ? parseEntries(buffer, start, separators, endMarker)
      : parseList(buffer.utf8(start, end), endMarker);
    if (!chunks) this.#failedTo = buffer.offset + end;
    else if (buffer.at(end) === CLOSE_BRACKET) this.#ending ??= endingAt(buffer, end);
    return chunks && this.#groupOf(chunks, end);
  }

  #groupOf(chunks: readonly unknown[], end: number): ChunkGroup {
    const buffer = this.#buffer;
    const endOffset = buffer.offset + end;
    return { chunks, hasEnvelopes: this.#isObject, commit: () => buffer.skip(endOffset - buffer.offset) };
  }
}

function afterWhitespace(buffer: ReadBuffer, from: number): number {
  let position = from;
  while (isWhitespace(buffer.at(position))) position++;
  return position;
}

/** An array's closing bracket and the white space before it, after the last element's own bracket if it has one. */
function endingAt(buffer: ReadBuffer, bracket: number): Uint8Array {
  let start = bracket;
  while (bracket - start < LONGEST_PATTERN && isWhitespace(buffer.at(start - 1))) start--;
  if (buffer.at(start - 1) === CLOSE_BRACE || buffer.at(start - 1) === CLOSE_BRACKET) start--;
  return new Uint8Array(buffer.subarray(start, bracket + 1));
}

/** Finds the last comma that is followed by the same bytes as the first: the same indent, bracket and first key. */
function guessElementsEnd(buffer: ReadBuffer, comma: number): number {
  const longest = comma + LONGEST_PATTERN;
  let prefixEnd = Math.min(afterWhitespace(buffer, comma + 1), longest);
  if (buffer.at(prefixEnd) === OPEN_BRACE) while (prefixEnd < longest && buffer.at(prefixEnd) !== COLON) prefixEnd++;
  else if (opensValue(buffer.at(prefixEnd))) prefixEnd++;
  const prefix = buffer.subarray(comma, prefixEnd);
  let end = Math.min(buffer.length - prefix.length, buffer.maxChunkBytes);
  while (end > comma && !buffer.matches(prefix, end)) end--;
  return end;
}

/** Parses values with commas between them. It gives `undefined` if there is none, or if one needs the scanner's care. */
function parseList(text: string | undefined, endMarker: string | undefined): unknown[] | undefined {
  if (text === undefined || (endMarker !== undefined && text.includes(endMarker))) return undefined;
  try {
    const values = JSON.parse(`[${text}]`) as unknown[];
    return values.length > 0 ? values : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Parses an object's members as two lists, one of keys and one of values. Parsing them as an object would move
 * number-like keys to the front and lose repeated keys. One list of both would be slower, because V8 predicts each
 * object's shape from the element before it.
 */
function parseEntries(
  buffer: ReadBuffer,
  start: number,
  separators: readonly number[],
  endMarker: string | undefined,
): unknown[] | undefined {
  // In this copy, each key and its colon are overwritten with spaces.
  const valueBytes = new Uint8Array(buffer.subarray(start, separators[separators.length - 1] as number));
  const keyBytes = new Uint8Array(valueBytes.length);
  let keysLength = 0;
  for (let i = 0, at = 0; i < separators.length; i += 2) {
    for (const colon = (separators[i] as number) - start; at < colon; at++) {
      keyBytes[keysLength++] = valueBytes[at] as number;
      valueBytes[at] = SPACE;
    }
    keyBytes[keysLength++] = COMMA;
    valueBytes[at] = SPACE;
    at = (separators[i + 1] as number) - start + 1;
  }
  const keys = parseList(decodeStrictly(keyBytes.subarray(0, keysLength - 1), UTF_8), undefined);
  if (!keys?.every((key) => typeof key === 'string')) return undefined;
  return parseList(decodeStrictly(valueBytes, UTF_8), endMarker)?.map((data, i) => ({ key: keys[i], data }));
}
