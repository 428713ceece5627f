import { SPACE } from '../core/ascii.js';
import { hexValue } from '../formats/parts/content/transfer-encoding.js';
import { UNCOUNTED_NAME_LENGTH } from './form-limits.js';

const PERCENT = 0x25;
export const AMPERSAND = 0x26;
const PLUS = 0x2b;
export const EQUALS = 0x3d;
const SEPARATOR = 0;

/** Copies the bytes with `+` and `%41` undone, and gives their number. A `%` that starts no escape stays. */
export function unescapeInto(target: Uint8Array, source: Uint8Array, start: number, end: number): number {
  let size = 0;
  for (let at = start; at < end; at++) {
    const byte = source[at] as number;
    const escaped = byte === PERCENT ? escapedByte(source, at, end) : -1;
    target[size++] = escaped >= 0 ? escaped : byte === PLUS ? SPACE : byte;
    if (escaped >= 0) at += 2;
  }
  return size;
}

/** Some whole fields: where they end in the source, their size in the target, and how much of that is values. */
interface FieldRun {
  end: number;
  size: number;
  valueBytes: number;
}

/**
 * The same for up to `most` fields that an `&` has ended, with a NUL after each name and each value. It stops
 * before a field that holds that byte, or whose name is long enough to count as text.
 */
export function unescapeFields(
  target: Uint8Array,
  source: Uint8Array,
  start: number,
  end: number,
  most: number,
): FieldRun {
  const run = { end: start, size: 0, valueBytes: 0 };
  let size = 0;
  let nameEnd = -1;
  let count = 0;
  for (let at = start; at < end && count < most; at++) {
    let byte = source[at] as number;
    // Letters come after every byte that has a meaning here.
    if (byte > EQUALS) target[size++] = byte;
    else if (byte === AMPERSAND) {
      if (size === run.size) continue;
      if (nameEnd < 0) {
        nameEnd = size;
        target[size++] = SEPARATOR;
      }
      if (nameEnd - run.size > UNCOUNTED_NAME_LENGTH) break;
      run.valueBytes += size - nameEnd - 1;
      target[size++] = SEPARATOR;
      run.end = at;
      run.size = size;
      nameEnd = -1;
      count++;
    } else if (byte === EQUALS && nameEnd < 0) {
      nameEnd = size;
      target[size++] = SEPARATOR;
    } else {
      const escaped = byte === PERCENT ? escapedByte(source, at, end) : -1;
      if (escaped >= 0) {
        byte = escaped;
        at += 2;
      } else if (byte === PLUS) byte = SPACE;
      if (byte === SEPARATOR) break;
      target[size++] = byte;
    }
  }
  return run;
}

/** The byte that the `%` at a position stands for, or -1 if it starts no escape. */
function escapedByte(source: Uint8Array, at: number, end: number): number {
  if (at + 2 >= end) return -1;
  const high = hexValue(source[at + 1] as number);
  const low = hexValue(source[at + 2] as number);
  return high < 0 || low < 0 ? -1 : 16 * high + low;
}
