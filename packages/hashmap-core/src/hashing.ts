import { expected } from './errors.js';

/** Differs in every process, so that colliding keys cannot be prepared. */
export const SEED: number = (Math.random() * 2 ** 32) | 0;

const double = new Float64Array(1);
const doubleHalves = new Int32Array(double.buffer);

/** Folds up to 16 bits into a hash. Wider input could cancel out in the top bits, whatever the seed. */
export function mixUnit(hash: number, unit: number): number {
  const product = Math.imul(hash ^ unit, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Folds 32 bits into a hash. */
export function mixWord(hash: number, word: number): number {
  return mixUnit(mixUnit(hash, word), SEED);
}

/** Folds any number into a hash. All its 64 bits count, yet 0 and -0 agree, as do all NaNs. */
export function mixNumber(hash: number, value: number): number {
  return typeof value === 'number' && (value | 0) === value ? mixWord(hash, value) : mixDouble(hash, value);
}

/** The rare case is kept apart, so that the usual one is small enough to be inlined. */
function mixDouble(hash: number, value: number): number {
  if (typeof value !== 'number') throw expected('a number from hash', value);
  double[0] = value || 0;
  return mixWord(mixWord(hash, doubleHalves[0] as number), doubleHalves[1] as number);
}

export function checkText(key: string): void {
  if (typeof key !== 'string') throw expected('a string key', key);
}

/** Folds in two code units for the wait of one. The secret factor keeps anyone from aiming them at the top bits. */
export function mixPair(hash: number, a: number, b: number): number {
  return mixUnit(hash, a + Math.imul(b, SEED | 1));
}

/** Text is taken from both ends at once, which needs no case for an odd length. */
export function hashText(text: string): number {
  let hash = mixUnit(SEED, text.length);
  for (let i = 0, j = text.length - 1; i <= j; i++, j--) hash = mixPair(hash, text.charCodeAt(i), text.charCodeAt(j));
  return hash;
}

/** Folds in the hash of a key's part. The product keeps it from cancelling a running hash that was made alike. */
export function mixPart(hash: number, part: number): number {
  return mixNumber(Math.imul(hash, 0x85ebca6b), part);
}
