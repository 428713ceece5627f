const SLOTS = 256;

/** A `Map` would hash all of a fresh string, which costs a good part of parsing it. */
function slotOf(text: string): number {
  const { length } = text;
  return (length * 31 + text.charCodeAt(length >> 2) * 7 + text.charCodeAt(length - 1)) & (SLOTS - 1);
}

/** Remembers up to 256 results, of those that are worth keeping. */
export function cached<T>(compute: (text: string) => T, isWorthKeeping: (result: T) => boolean): (text: string) => T {
  const slots = new Array<{ readonly text: string; readonly result: T } | undefined>(SLOTS);
  return (text: string): T => {
    const index = slotOf(text);
    const slot = slots[index];
    // Not `slot?.text`: a comparison that has once met `undefined` stays slower for strings.
    if (slot !== undefined && slot.text === text) return slot.result;
    const result = compute(text);
    if (isWorthKeeping(result)) slots[index] = { text, result };
    return result;
  };
}
