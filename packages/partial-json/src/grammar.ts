import { Container } from './container.js';
import { LiteralScanner } from './literal-scanner.js';
import { NumberScanner } from './number-scanner.js';
import { isWhiteSpace, type Scanner } from './scanner.js';
import { StringScanner } from './string-scanner.js';

/** What comes next, in the words of an error. While a token is being scanned, it is what that token will be. */
type Next = 'a value' | 'a key in double quotes' | '":"' | '","' | '"{" or "["' | 'the end of the text';

/** JSON's grammar as a state machine. Its stack is the chain of open containers, so nothing recurses. */
export class Grammar {
  readonly #skipsText: boolean;
  readonly #maxDepth: number;
  #next: Next;
  /** Whether the innermost container may close here: after its opener or a member, but not after a comma. */
  #mayClose = false;
  #scanner: Scanner | undefined;
  #container: Container | undefined;
  #whole: unknown;
  /** The length of the text before the piece in hand. */
  #offset = 0;

  constructor(skipsText: boolean, maxDepth: number) {
    this.#skipsText = skipsText;
    this.#maxDepth = maxDepth;
    this.#next = skipsText ? '"{" or "["' : 'a value';
  }

  read(text: string): void {
    let index = 0;
    while (index < text.length) {
      const scanner = this.#scanner;
      if (scanner === undefined) {
        index = isWhiteSpace(text.charCodeAt(index)) ? index + 1 : this.#step(text, index);
        continue;
      }
      index = scanner.scan(text, index);
      if (scanner.result !== undefined) this.#endToken(scanner.result);
      else if (index < text.length) throw this.#unexpected(text, index);
    }
    this.#offset += text.length;
  }

  end(): void {
    // Only a number that stands alone is ended by the end of the text. Inside a container it may have been cut.
    if (!this.#container && this.#scanner instanceof NumberScanner) {
      this.#scanner.scan(' ', 0);
      if (this.#scanner.result !== undefined) this.#endToken(this.#scanner.result);
    }
    if (this.#whole === undefined) throw this.#unexpected('', 0);
  }

  snapshot(): unknown {
    const scanner = this.#scanner;
    let value = scanner instanceof StringScanner && this.#next === 'a value' ? scanner.shown : this.#whole;
    for (let container = this.#container; container; container = container.parent) {
      if (value !== undefined) container.set(value);
      value = container.share();
    }
    return value;
  }

  openPath(): (string | number)[] {
    const path: (string | number)[] = [];
    const isInMember = this.#scanner !== undefined && this.#next === 'a value';
    let container = isInMember ? this.#container : this.#container?.parent;
    for (; container; container = container.parent) path.push(container.key);
    return path.reverse();
  }

  /** Acts on a character between tokens, and gives the index to go on from. */
  #step(text: string, index: number): number {
    const character = text.charAt(index);
    const container = this.#container;
    const next = this.#next;
    if (this.#mayClose && character === container?.closer) {
      this.#container = container.parent;
      this.#endValue(container.share());
    } else if (next === '","' && character === ',' && container) {
      if (container.closer === ']') (container.key as number)++;
      this.#expectMember(container, false);
    } else if (next === '":"' && character === ':') {
      this.#next = 'a value';
    } else if ((character === '{' || character === '[') && (next === 'a value' || next === '"{" or "["')) {
      this.#open(character === '[' ? ']' : '}', index);
    } else if (character === '"' && (next === 'a value' || next === 'a key in double quotes')) {
      this.#scanner = new StringScanner();
    } else if (container || !this.#skipsText) {
      this.#scanner = next === 'a value' ? scannerOfWord(character) : undefined;
      if (!this.#scanner) throw this.#unexpected(text, index);
      return index;
    }
    return index + 1;
  }

  #open(closer: ']' | '}', index: number): void {
    const container = new Container(closer, this.#container);
    if (container.depth > this.#maxDepth) {
      throw this.#fault(`The JSON is nested deeper than maxDepth (${this.#maxDepth})`, index);
    }
    this.#container = container;
    this.#expectMember(container, true);
  }

  #expectMember({ closer }: Container, isFirst: boolean): void {
    this.#next = closer === ']' ? 'a value' : 'a key in double quotes';
    this.#mayClose = isFirst;
  }

  #endToken(token: unknown): void {
    this.#scanner = undefined;
    if (this.#next === 'a key in double quotes' && this.#container) {
      this.#container.key = token as string;
      this.#next = '":"';
      this.#mayClose = false;
    } else this.#endValue(token);
  }

  #endValue(value: unknown): void {
    if (this.#container) this.#container.set(value);
    else this.#whole = value;
    this.#next = this.#container ? '","' : 'the end of the text';
    this.#mayClose = true;
  }

  #unexpected(text: string, index: number): SyntaxError {
    const orCloser = this.#mayClose && this.#container ? ` or "${this.#container.closer}"` : '';
    const found = index < text.length ? `found ${describe(text.charCodeAt(index))}` : 'the text ended';
    return this.#fault(`Expected ${this.#scanner?.wanted ?? this.#next + orCloser}, but ${found}`, index);
  }

  #fault(reason: string, index: number): SyntaxError {
    const offset = this.#offset + index;
    return Object.assign(new SyntaxError(`${reason} at offset ${offset}`), { offset });
  }
}

/** The scanner for a value with no mark around it, by its first character. */
function scannerOfWord(first: string): Scanner | undefined {
  if (first === '-' || (first >= '0' && first <= '9')) return new NumberScanner();
  if (first === 't' || first === 'f') return new LiteralScanner(first === 't');
  return first === 'n' ? new LiteralScanner(null) : undefined;
}

/** By its number unless it is visible ASCII, so that a message is safe to print and shows what the eye would miss. */
function describe(code: number): string {
  if (code >= 0x20 && code < 0x7f) return JSON.stringify(String.fromCharCode(code));
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}
