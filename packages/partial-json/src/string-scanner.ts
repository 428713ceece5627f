import { GrowingText } from './growing-text.js';
import type { Scanner } from './scanner.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const ESCAPE_LETTERS = '"\\/bfnrt';
const ESCAPED_CHARACTERS = '"\\/\b\f\n\r\t';

/** Reads a string, from after its opening quote (RFC 8259, section 7). */
export class StringScanner implements Scanner {
  result: string | undefined;
  readonly #shown = new GrowingText();
  /** A high surrogate, held back until the next character says whether it is half of a pair. */
  #held = '';
  /** The escape in hand, from its backslash. */
  #escape = '';

  /** What may be shown so far. */
  get shown(): string {
    return this.#shown.text;
  }

  get wanted(): string {
    if (this.#escape === '') return 'the rest of a string (with control characters escaped)';
    return this.#escape === '\\' ? `an escape (one of ${ESCAPE_LETTERS}u)` : 'a hexadecimal digit';
  }

  scan(text: string, start: number): number {
    let index = start;
    while (index < text.length) {
      if (this.#escape !== '') {
        if (!this.#continueEscape(text.charAt(index))) break;
        index++;
        continue;
      }
      const end = endOfPlainText(text, index);
      if (end > index) this.#append(text.slice(index, end));
      if (end === text.length) return end;
      const code = text.charCodeAt(end);
      if (code === QUOTE) {
        this.result = this.shown + this.#held;
        return end + 1;
      }
      if (code !== BACKSLASH) return end;
      this.#escape = '\\';
      index = end + 1;
    }
    return index;
  }

  /** Whether the character can come next in the escape. */
  #continueEscape(character: string): boolean {
    if (this.#escape !== '\\') {
      if (Number.isNaN(Number.parseInt(character, 16))) return false;
      this.#escape += character;
      if (this.#escape.length === 6) this.#endEscape(String.fromCharCode(Number.parseInt(this.#escape.slice(2), 16)));
    } else if (character === 'u') {
      this.#escape = '\\u';
    } else {
      const letter = ESCAPE_LETTERS.indexOf(character);
      if (letter < 0) return false;
      this.#endEscape(ESCAPED_CHARACTERS.charAt(letter));
    }
    return true;
  }

  #endEscape(character: string): void {
    this.#escape = '';
    this.#append(character);
  }

  #append(piece: string): void {
    const endsInHighSurrogate = (piece.charCodeAt(piece.length - 1) & 0xfc00) === 0xd800;
    this.#shown.add(this.#held + (endsInHighSurrogate ? piece.slice(0, -1) : piece));
    this.#held = endsInHighSurrogate ? piece.slice(-1) : '';
  }
}

function endOfPlainText(text: string, start: number): number {
  let index = start;
  for (; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE || code === BACKSLASH || code < 0x20) break;
  }
  return index;
}
