const ROUNDS = 3;
/** Short work is repeated for this long. Once alone, it may find its memory ready and never meet the collector. */
const SHORTEST_ROUND_MS = 100;

/** Makes an input of some size, and gives the work to be timed on it. */
type Prepare = (size: number) => () => Promise<unknown>;

async function bestMs(work: () => Promise<unknown>): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    let runs = 0;
    for (; performance.now() - start < SHORTEST_ROUND_MS; runs++) await work();
    best = Math.min(best, (performance.now() - start) / runs);
  }
  return best;
}

/** The time at one size, and its ratio to the time at a tenth of it. */
export async function growth(prepare: Prepare, size: number): Promise<string> {
  const large = await bestMs(prepare(size));
  const small = await bestMs(prepare(size / 10));
  return `${large.toFixed(0)} ms, ${(large / small).toFixed(1)}×`;
}
