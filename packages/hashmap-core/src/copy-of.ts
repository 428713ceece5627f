/** A shallow copy of the same class, made without its constructor, as Java's `Object.clone` does. */
export function copyOf<T extends object>(original: T): T {
  return Object.assign(Object.create(Object.getPrototypeOf(original)), original);
}
