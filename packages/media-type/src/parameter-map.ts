import { findValue, type ParameterList, toList, toMap } from './parameter-list.js';
import { parseParameters } from './parse.js';

/** A read-only view of a media type's parameters. It is no `Map`, since `Map.prototype.set` would change any. */
export class ParameterMap implements ReadonlyMap<string, string> {
  /** What consoles show and deep equality compares. */
  declare private readonly text: string;
  /** Out of every caller's reach, so it can be shared unfrozen. A `Proxy` hides it, and then the text stands in. */
  readonly #list: ParameterList;

  constructor(text: string, list: ParameterList) {
    this.text = text;
    this.#list = list;
  }

  static #listOf(view: ParameterMap): ParameterList {
    try {
      return view.#list;
    } catch {
      return toList(parseParameters(view.text));
    }
  }

  get size(): number {
    let size = 0;
    for (let link = ParameterMap.#listOf(this); link; link = link.previous) size++;
    return size;
  }

  get(name: string): string | undefined {
    const list = ParameterMap.#listOf(this);
    // Names are nearly always asked for in lower case, so the case is folded only after a miss.
    return list && (findValue(list, name) ?? findValue(list, `${name}`.toLowerCase()));
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(callback: (value: string, name: string, map: ReadonlyMap<string, string>) => void, thisArg?: unknown): void {
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  keys(): MapIterator<string> {
    return toMap(ParameterMap.#listOf(this)).keys();
  }

  values(): MapIterator<string> {
    return toMap(ParameterMap.#listOf(this)).values();
  }

  entries(): MapIterator<[string, string]> {
    return toMap(ParameterMap.#listOf(this)).entries();
  }

  [Symbol.iterator](): MapIterator<[string, string]> {
    return this.entries();
  }
}
