const SLOTS = 256;

/** Only every 17th miss is stored: a common text soon is, and a flood of unique ones costs few stores and evictions. */
const SAMPLE_PERIOD = 17;

/** How many samples in a row may miss before the cache stands aside. */
const PATIENCE = 16;

interface Slot<T> {
  readonly text: string;
  readonly result: T;
}

/**
 * Remembers up to 256 results. A text has a pair of slots, found from its length and two of its characters: a `Map`
 * would hash all of every fresh string, which costs a good part of parsing it.
 */
export function cached<T>(compute: (text: string) => T): (text: string) => T {
  const slots = new Array<Slot<T>>(SLOTS).fill({ text: '', result: compute('') });
  let untilSample = 0;
  let samplesSinceHit = 0;
  return (text: string): T => {
    // While nothing repeats, looking is wasted; the samples alone look, until one of them hits.
    if (samplesSinceHit > PATIENCE && untilSample-- > 0) return compute(text);

    const { length } = text;
    const index = ((length * 31 + text.charCodeAt(length >> 2) * 7 + text.charCodeAt(length - 1)) * 2) & (SLOTS - 1);
    const newer = slots[index] as Slot<T>;
    const older = slots[index + 1] as Slot<T>;
    const slot = newer.text === text ? newer : older.text === text && older;
    if (slot) {
      samplesSinceHit = 0;
      return slot.result;
    }
    const result = compute(text);
    if (untilSample-- <= 0) {
      untilSample = SAMPLE_PERIOD - 1;
      samplesSinceHit++;
      slots[index] = { text, result };
      slots[index + 1] = newer;
    }
    return result;
  };
}
