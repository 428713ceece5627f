import type { Pending } from '../../core/pending.js';
import type { Bytes } from '../../core/utf8.js';

/** A byte, a short and an integer are numbers, a long is a `bigint`, and a UUID is text. */
export type AwsHeaderValue = boolean | number | bigint | Bytes | string | Date;

type ReadValue = (pending: Pending, start: number, end: number) => AwsHeaderValue | undefined;

/** The value has two bytes of length before it. */
const PREFIXED = -1;

const readInteger: ReadValue = (pending, start, end) => {
  const spare = 32 - 8 * (end - start);
  return (unsignedAt(pending, start, end - start) << spare) >> spare;
};

/** By the number of each type: the size of its value, and how that is read. */
const TYPES: readonly (readonly [size: number, read: ReadValue])[] = [
  [0, () => true],
  [0, () => false],
  [1, readInteger],
  [2, readInteger],
  [4, readInteger],
  [8, readLong],
  [PREFIXED, (pending, start, end) => new Uint8Array(pending.subarray(start, end))],
  [PREFIXED, (pending, start, end) => pending.utf8(start, end)],
  [8, (pending, start) => new Date(Number(readLong(pending, start)))],
  [16, readUuid],
];

/** A message's headers, or `undefined` if they are not well formed. */
export function parseAwsHeaders(pending: Pending, start: number, end: number): Map<string, AwsHeaderValue> | undefined {
  const headers = new Map<string, AwsHeaderValue>();
  for (let at = start; at < end; ) {
    const nameEnd = at + 1 + pending.at(at);
    const type = nameEnd < end ? TYPES[pending.at(nameEnd)] : undefined;
    if (type === undefined) return undefined;
    const [size, read] = type;
    const valueStart = nameEnd + (size === PREFIXED ? 3 : 1);
    const valueEnd = valueStart + (size === PREFIXED ? unsignedAt(pending, nameEnd + 1, 2) : size);
    if (valueEnd > end) return undefined;
    const name = pending.utf8(at + 1, nameEnd);
    const value = read(pending, valueStart, valueEnd);
    if (name === undefined || value === undefined) return undefined;
    headers.set(name, value);
    at = valueEnd;
  }
  return headers;
}

/** A big-endian number of up to four bytes. */
export function unsignedAt(pending: Pending, start: number, size: number): number {
  let value = 0;
  for (let at = start; at < start + size; at++) value = value * 256 + pending.at(at);
  return value;
}

function readLong(pending: Pending, start: number): bigint {
  return (BigInt(unsignedAt(pending, start, 4) | 0) << BigInt(32)) + BigInt(unsignedAt(pending, start + 4, 4));
}

function readUuid(pending: Pending, start: number, end: number): string {
  const hex = Array.from(pending.subarray(start, end), (byte) => byte.toString(16).padStart(2, '0')).join('');
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
