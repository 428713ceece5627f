import { sameValue } from '@x/hashmap-core/internal';

/** Whether two lists hold the same values, each as many times. */
export function sameInAnyOrder(a: readonly unknown[], b: readonly unknown[]): boolean {
  // Values that are equal only to themselves get a pile each. The others share one, which has to be searched.
  const piles = new Map<unknown, unknown[]>();
  const pileOf = (value: unknown): unknown[] => {
    const label = Array.isArray(value) || (value as { equals?: unknown } | null)?.equals ? piles : value;
    if (!piles.has(label)) piles.set(label, []);
    return piles.get(label) as unknown[];
  };
  for (const value of a) pileOf(value).push(value);
  return (
    a.length === b.length &&
    [...b].every((value) => {
      const pile = pileOf(value);
      const at = pile.findIndex((other) => sameValue(other, value));
      pile[at] = pile.at(-1);
      pile.pop();
      return at >= 0;
    })
  );
}
