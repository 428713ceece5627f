import { isToken } from './grammar.js';
import { checkLength } from './limit.js';
import { type ParameterList, toList } from './parameter-list.js';

/** The content of a media type, known to be valid. Only this package can make one, so it is never checked again. */
export class Parts {
  declare readonly essence: string;
  /** The parameters as `toString` writes them, without the first semicolon. */
  declare readonly parameterText: string;
  declare readonly list: ParameterList;

  constructor(essence: string, parameterText: string, list: ParameterList) {
    this.essence = essence;
    this.parameterText = parameterText;
    this.list = list;
  }
}

export function writeParameter(name: string, value: string): string {
  return isToken(value) ? `${name}=${value}` : `${name}="${value.replace(/["\\]/g, '\\$&')}"`;
}

export function assembleParts(essence: string, parameters: ReadonlyMap<string, string>): Parts {
  let text = '';
  for (const [name, value] of parameters) text += `;${writeParameter(name, value)}`;
  // Escapes make text longer, and whatever `toString` writes, `parse` must take back.
  checkLength(essence.length + text.length);
  return new Parts(essence, text.slice(1), toList(parameters));
}
