/** A mistake in the arguments. */
export class UsageError extends Error {}

/** Runs a step whose only way to fail is a wrong argument. */
export function blamingArguments<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (cause) {
    throw new UsageError((cause as Error).message, { cause });
  }
}
