import type { Scanner } from './scanner.js';
import { StringBuilder } from './string-builder.js';

// The part of a number that was read last (RFC 8259, section 6). A number may end in ZERO or any state after it.
const START = 0;
const MINUS = 1;
const POINT = 2;
const E = 3;
const EXPONENT_SIGN = 4;
const ZERO = 5;
const INTEGER = 6;
const FRACTION = 7;
const EXPONENT = 8;

/** Returns false if the character cannot come next in the number. */
function stateAfter(state: number, character: string): number | false {
  if (character >= '0' && character <= '9') {
    if (state <= MINUS) return character === '0' ? ZERO : INTEGER;
    if (state === POINT) return FRACTION;
    return state < ZERO ? EXPONENT : state !== ZERO && state;
  }
  if (character === '.') return (state === ZERO || state === INTEGER) && POINT;
  if (character === 'e' || character === 'E') return state >= ZERO && state < EXPONENT && E;
  if (state === E) return (character === '-' || character === '+') && EXPONENT_SIGN;
  return state === START && character === '-' && MINUS;
}

/** Reads a number, which is complete only when white space, a comma or a closing bracket follows it. */
export class NumberScanner implements Scanner {
  result: number | bigint | undefined;
  readonly #bigInts: boolean | undefined;
  readonly #builder = new StringBuilder();
  #state = START;

  constructor(bigInts: boolean | undefined) {
    this.#bigInts = bigInts;
  }

  get expected(): string {
    return this.#state < ZERO ? 'a digit' : 'the end of a number';
  }

  scan(text: string, start: number): number {
    let index = start;
    for (; index < text.length; index++) {
      const next = stateAfter(this.#state, text[index] as string);
      if (!next) break;
      this.#state = next;
    }
    this.#builder.add(text.slice(start, index));
    if (index < text.length && this.#state >= ZERO && ',]} \n\r\t'.includes(text[index] as string)) {
      const number = Number(this.#builder.text);
      const isBig = this.#bigInts && this.#state === INTEGER && !Number.isSafeInteger(number);
      this.result = isBig ? BigInt(this.#builder.text) : number;
    }
    return index;
  }
}
