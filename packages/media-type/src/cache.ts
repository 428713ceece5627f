const SLOTS = 256;

/** An occupied slot changes hands at every 17th miss, so a flood of unique texts costs few stores and evictions. */
const MISSES_PER_EVICTION = 17;

/**
 * Remembers up to 256 results. A text's slot comes from its length and two of its characters: a `Map` would hash all
 * of every fresh string, which costs a good part of parsing it.
 */
export function cached<T>(compute: (text: string) => T): (text: string) => T {
  const slots = new Array<{ readonly text: string; readonly result: T } | undefined>(SLOTS).fill(undefined);
  let misses = 0;
  return (text: string): T => {
    const { length } = text;
    const index = (length * 31 + text.charCodeAt(length >> 1) * 7 + text.charCodeAt(length - 1)) & (SLOTS - 1);
    const slot = slots[index];
    if (slot !== undefined && slot.text === text) return slot.result;
    const result = compute(text);
    misses = (misses + 1) % MISSES_PER_EVICTION;
    if (slot === undefined || misses === 0) slots[index] = { text, result };
    return result;
  };
}
