import { isToken } from './grammar.js';
import { checkLength } from './limit.js';

/** The content of a media type, known to be valid. Only this package can make one, so it is never checked again. */
export class Parts {
  declare readonly essence: string;
  declare readonly charset: string | undefined;
  /** The parameters as `toString` writes them, without the first semicolon. */
  declare readonly parameterText: string;

  constructor(essence: string, charset: string | undefined, parameterText: string) {
    this.essence = essence;
    this.charset = charset;
    this.parameterText = parameterText;
  }
}

function writeParameter(name: string, value: string): string {
  return isToken(value) ? `${name}=${value}` : `${name}="${value.replace(/["\\]/g, '\\$&')}"`;
}

export function assembleParts(essence: string, parameters: ReadonlyMap<string, string>): Parts {
  let text = '';
  for (const [name, value] of parameters) text += `;${writeParameter(name, value)}`;
  // Escapes make text longer, and whatever `toString` writes, `parse` must take back.
  checkLength(essence.length + text.length);
  return new Parts(essence, parameters.get('charset'), text.slice(1));
}
