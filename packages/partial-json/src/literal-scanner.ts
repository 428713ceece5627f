import type { Scanner } from './scanner.js';

/** Reads `true`, `false` or `null`. */
export class LiteralScanner implements Scanner {
  result: boolean | null | undefined;
  readonly #value: boolean | null;
  readonly #word: string;
  #matched = 0;

  constructor(value: boolean | null) {
    this.#value = value;
    this.#word = `${value}`;
  }

  get wanted(): string {
    return `the rest of ${this.#word}`;
  }

  scan(text: string, start: number): number {
    let index = start;
    while (index < text.length && text[index] === this.#word[this.#matched]) {
      index++;
      if (++this.#matched === this.#word.length) {
        this.result = this.#value;
        break;
      }
    }
    return index;
  }
}
