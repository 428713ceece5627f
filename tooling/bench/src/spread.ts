/** One ratio as several runs measured it. */
export interface Spread {
  /** Of an even number of runs, the lower of the two in the middle. */
  readonly median: number;
  readonly low: number;
  readonly high: number;
  readonly runs: number;
}

export function spreadOf(ratios: readonly number[]): Spread {
  const sorted = [...ratios].sort((a, b) => a - b);
  const runs = sorted.length;
  return { median: sorted[(runs - 1) >> 1] as number, low: sorted[0] as number, high: sorted.at(-1) as number, runs };
}

/** A range that includes 1, as it is printed, is a tie. */
export function verdictOf({ low, high }: Spread): 'win' | 'tie' | 'loss' {
  if (roundDown(high) < 1) return 'loss';
  return roundDown(low) > 1 ? 'win' : 'tie';
}

/** Such as `1.25× (1.19–1.40)` or `1.02× (0.97–1.10), a tie`. */
export function formatSpread(spread: Spread): string {
  const [median, low, high] = [spread.median, spread.low, spread.high].map((ratio) => roundDown(ratio).toFixed(2));
  if (spread.runs === 1) return `${median}×`;
  return `${median}× (${low}–${high})${verdictOf(spread) === 'tie' ? ', a tie' : ''}`;
}

/** Down, so that a loss never reads as a tie. */
function roundDown(ratio: number): number {
  return Math.floor(ratio * 100) / 100;
}
