import { parseParameters } from './parse.js';

/** A read-only view of a media type's parameters. It is no `Map`, since `Map.prototype.set` would change any. */
export class ParameterMap implements ReadonlyMap<string, string> {
  /** What consoles show and deep equality compares. */
  declare private readonly text: string;
  /** Out of every caller's reach, so it can be shared unfrozen. A `Proxy` hides it, and then the text stands in. */
  readonly #pairs: readonly string[] | undefined;

  constructor(text: string, pairs: readonly string[] | undefined) {
    this.text = text;
    this.#pairs = pairs;
  }

  static #pairsOf(view: ParameterMap): readonly string[] {
    const { text } = view;
    return (#pairs in view && view.#pairs) || [...parseParameters(text)].flat();
  }

  static #copyOf(view: ParameterMap): Map<string, string> {
    const pairs = ParameterMap.#pairsOf(view);
    const copy = new Map<string, string>();
    for (let index = 0; index < pairs.length; index += 2) copy.set(pairs[index] as string, pairs[index + 1] as string);
    return copy;
  }

  get size(): number {
    return ParameterMap.#pairsOf(this).length / 2;
  }

  get(name: string): string | undefined {
    const pairs = ParameterMap.#pairsOf(this);
    // Names are nearly always asked for in lower case, so the case is folded only after a miss.
    return (
      findValue(pairs, name) ??
      (pairs.length > 0 && /[A-Z]/.test(name) ? findValue(pairs, `${name}`.toLowerCase()) : undefined)
    );
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(callback: (value: string, name: string, map: ReadonlyMap<string, string>) => void, thisArg?: unknown): void {
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  keys(): MapIterator<string> {
    return ParameterMap.#copyOf(this).keys();
  }

  values(): MapIterator<string> {
    return ParameterMap.#copyOf(this).values();
  }

  entries(): MapIterator<[string, string]> {
    return ParameterMap.#copyOf(this).entries();
  }

  [Symbol.iterator](): MapIterator<[string, string]> {
    return this.entries();
  }
}

function findValue(pairs: readonly string[], name: string): string | undefined {
  for (let index = 0; index < pairs.length; index += 2) if (pairs[index] === name) return pairs[index + 1];
  return undefined;
}
