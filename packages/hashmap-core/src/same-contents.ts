interface Collection<T> extends Iterable<T> {
  readonly size: number;
}

/** Whether two collections are of one size, and each has the other's items by its own rules. */
export function sameContents<A, B>(
  a: Collection<A>,
  b: Collection<B>,
  isInA: (item: B) => unknown,
  isInB: (item: A) => unknown,
): boolean {
  try {
    return a.size === b.size && [...b].every(isInA) && [...a].every(isInB);
  } catch (error) {
    // A comparator refuses keys of another type, and collections with such keys differ.
    if (error instanceof TypeError) return false;
    throw error;
  }
}

/** Whether `other` is a set, and not a map, with the same members. */
export function sameMembers<T>(set: Collection<T> & { has(member: T): boolean }, other: unknown): boolean {
  const theirs = other as typeof set & { get?: unknown };
  return (
    !!theirs?.has &&
    !theirs.get &&
    sameContents(
      set,
      theirs,
      (member) => set.has(member),
      (member) => theirs.has(member),
    )
  );
}
