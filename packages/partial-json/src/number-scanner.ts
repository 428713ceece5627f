import { GrowingText } from './growing-text.js';
import { isWhiteSpace, type Scanner } from './scanner.js';

/** The part of a number that was read last (RFC 8259, section 6). */
type Place = 'start' | 'minus' | 'zero' | 'integer' | 'point' | 'fraction' | 'e' | 'exponent sign' | 'exponent';

/** Reads a number, which is whole only when something that may follow a value does. */
export class NumberScanner implements Scanner {
  result: number | undefined;
  readonly #written = new GrowingText();
  #place: Place = 'start';

  get wanted(): string {
    return mayEndAt(this.#place) ? 'the end of a number' : 'a digit';
  }

  scan(text: string, start: number): number {
    let index = start;
    for (; index < text.length; index++) {
      const next = placeAfter(this.#place, text.charAt(index));
      if (next === undefined) break;
      this.#place = next;
    }
    this.#written.add(text.slice(start, index));
    const isWhole = index < text.length && mayEndAt(this.#place) && mayFollowValue(text, index);
    if (isWhole) this.result = Number(this.#written.text);
    return index;
  }
}

function placeAfter(place: Place, character: string): Place | undefined {
  if (character >= '0' && character <= '9') return placeAfterDigit(place, character);
  const isAfterInteger = place === 'zero' || place === 'integer';
  if (character === '.' && isAfterInteger) return 'point';
  if ((character === 'e' || character === 'E') && (isAfterInteger || place === 'fraction')) return 'e';
  if ((character === '-' || character === '+') && place === 'e') return 'exponent sign';
  return character === '-' && place === 'start' ? 'minus' : undefined;
}

function placeAfterDigit(place: Place, digit: string): Place | undefined {
  switch (place) {
    case 'start':
    case 'minus':
      return digit === '0' ? 'zero' : 'integer';
    case 'zero':
      return undefined;
    case 'point':
      return 'fraction';
    case 'e':
    case 'exponent sign':
      return 'exponent';
    default:
      return place;
  }
}

function mayEndAt(place: Place): boolean {
  return place === 'integer' || place === 'zero' || place === 'fraction' || place === 'exponent';
}

function mayFollowValue(text: string, index: number): boolean {
  return ',]}'.includes(text.charAt(index)) || isWhiteSpace(text.charCodeAt(index));
}
