import { hashText, mixNumber } from './hashing.js';

interface JavaStyleValue {
  equals?(other: unknown): boolean;
  hashCode?(): number;
}

/** How maps compare values: as `Array.includes` does, but arrays by elements, and a class's instances by its `equals`. */
export function sameValue(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && [...a].every((item, i) => sameValue(item, b[i]));
  }
  const value = a as JavaStyleValue | undefined;
  // Many `equals` methods, Buffer's among them, throw when handed another type.
  return (
    typeof value?.equals === 'function' &&
    value.constructor === (b as object | undefined)?.constructor &&
    value.equals(b)
  );
}

/** Agrees with `sameValue`. */
export function hashValue(value: unknown): number {
  if (Array.isArray(value)) return [...value].map(hashValue).reduce(mixNumber, 1);
  if (Object(value) !== value) return hashText(String(value));
  const object = value as JavaStyleValue;
  return typeof object.hashCode === 'function' ? object.hashCode() : 0;
}
