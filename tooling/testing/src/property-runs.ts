/** Settings for fast-check: seeded and quick. PROPERTY_SEED picks another seed, and PROPERTY_FACTOR multiplies the runs. */
export function propertyRuns(quickRuns: number = 200): { seed: number; numRuns: number } {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: quickRuns * Number(process.env.PROPERTY_FACTOR ?? 1),
  };
}
