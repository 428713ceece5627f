/**
 * Makes `console.log` in Node, Bun and Deno show a native collection under the class's name.
 * Called from a static block, because a computed member would put a private symbol into the published types.
 */
export function showAs<T extends object>(prototype: T, toNative: (collection: T) => object, name?: string): void {
  (prototype as Record<symbol, unknown>)[Symbol.for('nodejs.util.inspect.custom')] = function (this: T): object {
    return Object.defineProperty(toNative(this), Symbol.toStringTag, { value: name ?? this.constructor.name });
  };
}
