/** Settings for fast-check: seeded and quick, unless PROPERTY_SEED and PROPERTY_RUNS ask for another or a longer run. */
export function propertyRuns(quickRuns: number = 200): { seed: number; numRuns: number } {
  return {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: Number(process.env.PROPERTY_RUNS ?? quickRuns),
  };
}
