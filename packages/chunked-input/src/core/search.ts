/** A shorter pattern leaves too little to leap over. */
const SHORTEST_SAMPLED = 6;
const TABLE_BITS = 15;

/** Holds `stamp` for each pair of bytes in the pattern being sought. Older stamps that match only cost a look. */
let pairs: Uint8Array | undefined;
let stamp = 0;

/** The first place from `from` on where the pattern stands in the bytes, or -1. */
export function search(bytes: Uint8Array, pattern: Uint8Array, from: number): number {
  if (pattern.length >= SHORTEST_SAMPLED) return searchBySamples(bytes, pattern, from);
  const first = pattern[0] as number;
  let at = bytes.indexOf(first, from);
  while (at >= 0 && !standsAt(bytes, pattern, at)) at = bytes.indexOf(first, at + 1);
  return at;
}

/**
 * Looks at one pair of bytes in each pattern's length, and closer only if the pattern has that pair. Unlike Horspool's,
 * the steps do not depend on the bytes, so the processor can overlap them.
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
    sample = leap(bytes, sample, step, pairs, stamp);
    for (let at = sample - step + 1; at <= sample; at++) {
      if (at > last) return -1;
      if (bytes[at] === first && standsAt(bytes, pattern, at)) return at;
    }
  }
}

/** The next sample that is marked, or that the bytes are too short for. On its own, this loop runs twice as fast. */
function leap(bytes: Uint8Array, from: number, step: number, table: Uint8Array, mark: number): number {
  const stop = bytes.length - 1;
  let sample = from;
  while (sample < stop && table[slotOf(bytes, sample)] !== mark) sample += step;
  return sample;
}

function slotOf(bytes: Uint8Array, at: number): number {
  return ((bytes[at] as number) << (TABLE_BITS - 8)) ^ (bytes[at + 1] as number);
}

function standsAt(bytes: Uint8Array, pattern: Uint8Array, at: number): boolean {
  let matched = 1;
  while (matched < pattern.length && bytes[at + matched] === pattern[matched]) matched++;
  return matched === pattern.length;
}
