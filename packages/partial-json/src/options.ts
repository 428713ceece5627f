export interface PartialJsonOptions {
  /** Ignore what comes before the first `{` or `[`, and after the value: a model's preamble, or a code fence. */
  skipText?: boolean | undefined;
  /** How many arrays and objects may be open at once: 1,000 by default. `Infinity` lifts the limit. */
  maxDepth?: number | undefined;
}

export function checkOptions(options: PartialJsonOptions): { skipText: boolean; maxDepth: number } {
  checkType('options', options, 'object');
  const { skipText = false, maxDepth = 1000 } = options;
  checkType('skipText', skipText, 'boolean');
  checkType('maxDepth', maxDepth, 'number');
  if (maxDepth < 0 || Math.floor(maxDepth) !== maxDepth) {
    throw new RangeError(`maxDepth must be a whole number, 0 or more, not ${maxDepth}`);
  }
  return { skipText, maxDepth };
}

export function checkType(name: string, value: unknown, wanted: string): void {
  const type = value === null ? 'null' : typeof value;
  if (type !== wanted) throw new TypeError(`${name} must be of type ${wanted}, not ${type}`);
}
