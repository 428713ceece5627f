/** A seeded source of whole numbers below a bound, so that every process builds the same input. */
export function seededRandom(seed: number): (bound: number) => number {
  let state = seed;
  return (bound: number): number => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}
