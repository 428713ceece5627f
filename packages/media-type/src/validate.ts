import { checkString, excerpt, wrongType } from './errors.js';
import { isQuotable, isToken } from './grammar.js';
import { append, type ParameterList } from './parameter-list.js';
import { Parts } from './parse.js';

/** A record, or any iterable of `[name, value]`. */
export type ParametersInit = Readonly<Record<string, string>> | Iterable<readonly [string, string]>;

export function lowerCaseToken(what: string, text: unknown): string {
  checkString(what, text);
  if (!isToken(text)) throw new RangeError(`${what} must be an HTTP token, not ${excerpt(text)}`);
  return text.toLowerCase();
}

/** Checks the arguments of the constructor. Where parsing drops a bad parameter, this refuses it. */
export function validateParts(type: string = '*', subtype: string = '*', init: ParametersInit = []): Parts {
  const essence = `${lowerCaseToken('A type', type)}/${lowerCaseToken('A subtype', subtype)}`;
  if (typeof init !== 'object' || !init) throw wrongType('The parameters', 'a record or pairs', init);
  const names = new Set<string>();
  let list: ParameterList;
  for (const pair of Symbol.iterator in init ? init : Object.entries(init)) {
    if (!Array.isArray(pair)) throw wrongType('A parameter', 'a [name, value] pair', pair);
    const name = lowerCaseToken('A parameter name', pair[0]);
    const value: unknown = pair[1];
    const what = `Parameter ${excerpt(name)}`;
    checkString(what, value);
    if (!isQuotable(value)) throw new RangeError(`${what} must be printable Latin-1, not ${excerpt(value)}`);
    if (names.has(name)) throw new RangeError(`${what} is given twice`);
    names.add(name);
    list = append(list, name, value);
  }
  return new Parts(essence, list);
}
