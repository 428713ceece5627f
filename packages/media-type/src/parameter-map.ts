import { parseParameters } from './parse.js';

/** Reading a view's members one after another parses its text once. */
let last: { readonly text: string; readonly parameters: Map<string, string> } | undefined;

function parsed(text: string): Map<string, string> {
  if (last?.text !== text) last = { text, parameters: parseParameters(text) };
  return last.parameters;
}

/** A read-only view of a media type's parameters. It is no `Map`, since `Map.prototype.set` would change any. */
export class ParameterMap implements ReadonlyMap<string, string> {
  /** As `toString` writes them. Consoles show it, and deep equality compares it. */
  declare private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get size(): number {
    return this.text ? parsed(this.text).size : 0;
  }

  get(name: string): string | undefined {
    const { text } = this;
    // A lone parameter without quotes, such as a boundary, is the usual case and needs no parsing.
    if (text[name?.length] === '=' && text.startsWith(name) && !text.endsWith('"') && !text.includes(';'))
      return text.slice(name.length + 1);
    return parsed(text).get(`${name}`.toLowerCase());
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  forEach(callback: (value: string, name: string, map: ReadonlyMap<string, string>) => void, thisArg?: unknown): void {
    for (const [name, value] of this) callback.call(thisArg, value, name, this);
  }

  keys(): MapIterator<string> {
    return parsed(this.text).keys();
  }

  values(): MapIterator<string> {
    return parsed(this.text).values();
  }

  entries(): MapIterator<[string, string]> {
    return parsed(this.text).entries();
  }

  [Symbol.iterator](): MapIterator<[string, string]> {
    return this.entries();
  }
}
