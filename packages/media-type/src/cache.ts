const SLOTS = 256;

/** Only every 17th miss is stored: a common text soon is, and a flood of unique ones costs few stores and evictions. */
const SAMPLE_PERIOD = 17;

/** How many samples in a row may miss before only samples are looked up. The next hit ends that. */
const PATIENCE = 16;

interface Slot<T> {
  readonly text: string;
  readonly result: T | undefined;
}

/** The first of a text's two slots. A `Map` would hash all of a fresh string, which costs a good part of parsing it. */
function slotOf(text: string): number {
  const { length } = text;
  return ((length * 31 + text.charCodeAt(length >> 2) * 7 + text.charCodeAt(length - 1)) * 2) & (SLOTS - 1);
}

/** Remembers up to 256 results. The steps are separate functions, so that the engine inlines only those in use. */
export function cached<T>(compute: (text: string) => T | undefined): (text: string) => T | undefined {
  const slots = new Array<Slot<T>>(SLOTS).fill({ text: '', result: undefined });
  let untilSample = 0;
  let samplesSinceHit = 0;

  const find = (text: string): T | undefined => {
    const index = slotOf(text);
    let slot = slots[index] as Slot<T>;
    if (slot.text !== text) {
      slot = slots[index + 1] as Slot<T>;
      if (slot.text !== text) return undefined;
    }
    samplesSinceHit = 0;
    return slot.result;
  };

  const store = (text: string, result: T | undefined): void => {
    const index = slotOf(text);
    slots[index + 1] = slots[index] as Slot<T>;
    slots[index] = { text, result };
    untilSample = SAMPLE_PERIOD - 1;
    samplesSinceHit++;
  };

  return (text: string): T | undefined => {
    const found = samplesSinceHit <= PATIENCE || untilSample === 0 ? find(text) : undefined;
    if (found !== undefined) return found;
    const result = compute(text);
    if (untilSample-- === 0) store(text, result);
    return result;
  };
}
