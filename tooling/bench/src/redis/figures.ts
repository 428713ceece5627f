/** How many times each measurement is made, each time with new processes. */
export const RUNS = 3;

export function quantile(values: readonly number[], fraction: number): number {
  return [...values].sort((a, b) => a - b)[Math.floor(values.length * fraction)] ?? Number.NaN;
}

/** Makes each measurement `RUNS` times, taking them in turn, and gives the median of each of its figures. */
export async function mediansOf<Figures extends Record<string, number>>(
  measurements: readonly (() => Promise<Figures>)[],
): Promise<Figures[]> {
  const runs: Figures[][] = measurements.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [n, measure] of measurements.entries()) runs[n]?.push(await measure());
  }
  return runs.map((all) => {
    const median = (name: string): number =>
      quantile(
        all.map((figures) => figures[name] as number),
        0.5,
      );
    return Object.fromEntries(Object.keys(all[0] as Figures).map((name) => [name, median(name)])) as Figures;
  });
}

export const numbered = (prefix: string, length: number): string[] => Array.from({ length }, (_, n) => `${prefix}${n}`);
export const inMs = (ms: number): string => `${ms.toFixed(ms < 20 ? 1 : 0)} ms`;
export const inKib = (bytes: number): string => `${(bytes / 1024).toFixed(1)} KiB`;
export const inMib = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(0)} MiB`;
export const inPercent = (share: number): string => `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
