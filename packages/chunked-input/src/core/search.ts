/** A shorter pattern leaves too little to leap over. */
const SHORTEST_SAMPLED = 6;
const TABLE_BITS = 13;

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
  const [table, mark, step, first] = [pairs, stamp, pattern.length - 1, pattern[0]];
  const last = bytes.length - pattern.length;
  if (from > last) return -1;
  for (let i = 0; i < step; i++) table[slotOf(pattern, i)] = mark;
  for (let sample = from + step - 1; sample < last + step; sample += step) {
    if (table[slotOf(bytes, sample)] !== mark) continue;
    for (let at = sample - step + 1; at <= sample && at <= last; at++) {
      if (bytes[at] === first && standsAt(bytes, pattern, at)) return at;
    }
  }
  return -1;
}

function slotOf(bytes: Uint8Array, at: number): number {
  return ((bytes[at] as number) << (TABLE_BITS - 8)) ^ (bytes[at + 1] as number);
}

function standsAt(bytes: Uint8Array, pattern: Uint8Array, at: number): boolean {
  let matched = 1;
  while (matched < pattern.length && bytes[at + matched] === pattern[matched]) matched++;
  return matched === pattern.length;
}
