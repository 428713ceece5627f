/** For a shorter pattern, sampling would skip too few bytes to be worth it. */
const MIN_SAMPLED_LENGTH = 6;
const NEARBY_BYTES = 16;
const TABLE_BITS = 15;

/**
 * A hash table of the pairs of adjacent bytes in the pattern. An entry counts if it holds the current `stamp`, so the
 * table need not be cleared between searches. A false match only costs a comparison.
 */
let pairs: Uint8Array | undefined;
let stamp = 0;

/** The first index, from `from` on, at which the pattern occurs in the bytes, or -1. */
export function search(bytes: Uint8Array, pattern: Uint8Array, from: number): number {
  if (pattern.length >= MIN_SAMPLED_LENGTH) return searchBySamples(bytes, pattern, from);
  const first = pattern[0] as number;
  for (let at = bytes.indexOf(first, from); at >= 0; at = bytes.indexOf(first, at)) {
    // A call of `indexOf` costs as much as many comparisons, so data that is full of the first byte gets few calls.
    for (const end = Math.min(at + NEARBY_BYTES, bytes.length); at < end; at++) {
      if (bytes[at] === first && matchesAt(bytes, pattern, at)) return at;
    }
  }
  return -1;
}

/**
 * Samples one pair of bytes in every stretch of the pattern's length, and compares that stretch only if the pattern
 * contains the pair. Unlike in Horspool's search, the step does not depend on the bytes, so the processor can run
 * several steps at once.
 */
function searchBySamples(bytes: Uint8Array, pattern: Uint8Array, from: number): number {
  pairs ??= new Uint8Array(2 ** TABLE_BITS);
  stamp = (stamp % 255) + 1;
  const step = pattern.length - 1;
  const first = pattern[0];
  const last = bytes.length - pattern.length;
  if (from > last) return -1;
  for (let i = 0; i < step; i++) pairs[slotOf(pattern, i)] = stamp;
  for (let sample = from + step - 1; ; sample += step) {
    sample = nextSample(bytes, sample, step, pairs, stamp);
    for (let at = sample - step + 1; at <= sample; at++) {
      if (at > last) return -1;
      if (bytes[at] === first && matchesAt(bytes, pattern, at)) return at;
    }
  }
}

/** The next sample that is in the table, or the first past the end. As a function of its own, it runs twice as fast. */
function nextSample(bytes: Uint8Array, from: number, step: number, table: Uint8Array, mark: number): number {
  const stop = bytes.length - 1;
  let sample = from;
  while (sample < stop && table[slotOf(bytes, sample)] !== mark) sample += step;
  return sample;
}

function slotOf(bytes: Uint8Array, at: number): number {
  return ((bytes[at] as number) << (TABLE_BITS - 8)) ^ (bytes[at + 1] as number);
}

function matchesAt(bytes: Uint8Array, pattern: Uint8Array, at: number): boolean {
  let matched = 1;
  while (matched < pattern.length && bytes[at + matched] === pattern[matched]) matched++;
  return matched === pattern.length;
}
