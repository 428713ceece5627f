import { Grammar } from './grammar.js';
import { checkOptions, checkType, type PartialJsonOptions } from './options.js';

/** Parses one JSON value from text that arrives in pieces, and shows the value as it grows. */
export class PartialJsonParser {
  readonly #grammar: Grammar;
  #hasEnded = false;
  /** The first fault, which every later call repeats. */
  #fault: unknown;

  constructor(options: PartialJsonOptions = {}) {
    const { skipText, maxDepth } = checkOptions(options);
    this.#grammar = new Grammar(skipText, maxDepth);
  }

  /**
   * The value so far, or `undefined` before one begins. It never changes afterwards, and shares every unchanged subtree
   * with the one before. Reading it costs the width of the open arrays and objects.
   */
  get value(): unknown {
    return this.#grammar.snapshot();
  }

  /** The keys and indexes that lead to the innermost value that has begun and not ended. Each read is a new array. */
  get openPath(): (string | number)[] {
    return this.#grammar.openPath();
  }

  /**
   * Reads the next piece, in time linear in its length.
   * @throws {SyntaxError} With an `offset`, at the first character that JSON cannot have there.
   */
  push(text: string): void {
    checkType('text', text, 'string');
    if (this.#fault) throw this.#fault;
    if (this.#hasEnded) throw new TypeError('push() was called after end()');
    try {
      this.#grammar.read(text);
    } catch (fault) {
      this.#fault = fault;
      throw fault;
    }
  }

  /**
   * Says that no more text will come, and gives what `JSON.parse` would give for all of it.
   * @throws {SyntaxError} With an `offset`, if the text is cut or was no JSON.
   */
  end(): unknown {
    if (this.#fault) throw this.#fault;
    this.#hasEnded = true;
    this.#grammar.end();
    return this.value;
  }
}

/**
 * The value so far of a text that may be cut anywhere. For a text that keeps growing, use a `PartialJsonParser`, which
 * does not start again each time.
 * @throws {SyntaxError} With an `offset`, if no JSON begins with the text.
 */
export function parsePartialJson(text: string, options?: PartialJsonOptions): unknown {
  const parser = new PartialJsonParser(options);
  parser.push(text);
  return parser.value;
}
