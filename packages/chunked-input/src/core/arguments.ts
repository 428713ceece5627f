/** The longest wait that `setTimeout` can hold. */
export const LONGEST_TIMEOUT_MS = 2_147_483_647;

/** Checks an option, if it is given, against its `typeof`. */
export function checkType(name: string, value: unknown, type: string): void {
  if (value !== undefined && typeof value !== type) {
    throw new TypeError(`${name} must be of type ${type}, not ${typeof value}`);
  }
}

export function checkIsObject(options: unknown): void {
  if (typeof options !== 'object' || options === null) throw new TypeError('The options must be an object');
}

/** Checks a limit, which may be `Infinity`. */
export function checkAtLeast(name: string, value: number, least: number): number {
  checkType(name, value, 'number');
  if (value >= least) return value;
  throw new RangeError(`${name} must be ${least} or more, not ${value}`);
}

/** Checks a time limit. It gives `undefined` if there is none, or if it is too long for a timer. */
export function checkTimeout(name: string, ms: number = Infinity): number | undefined {
  checkType(name, ms, 'number');
  if (!(ms > 0)) throw new RangeError(`${name} must be above 0, not ${ms}`);
  return ms > LONGEST_TIMEOUT_MS ? undefined : ms;
}

export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal != null && !signal.addEventListener) throw new TypeError('signal must be an AbortSignal');
}
