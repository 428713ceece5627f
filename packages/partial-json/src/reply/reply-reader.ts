// Finds the answer in a model's reply.
//
// The reply is read one character at a time. The ProseScanner finds each `{` or `[` in the prose, and ranks it by the
// text before it. That starts a candidate, which this file parses with a JsonReader of its own. A candidate is normally
// accepted once it has a double quote and a member, since links and templates such as `[guide]` and `{"name": string}`
// fail before that. The AnswerChooser gets the accepted candidates, and everything that casts doubt on them.
import { JsonReader } from '../json-reader.js';
import type { Settings } from '../options.js';
import { AnswerChooser, otherValue } from './answer-chooser.js';
import { type Candidate, FENCED, IN_SENTENCE } from './candidate.js';
import { ProseScanner } from './prose-scanner.js';

/** Reads a model's reply. It has the methods of a JsonReader, and they describe the answer. */
export class ReplyReader {
  readonly #settings: Settings;
  readonly #chooser = new AnswerChooser();
  readonly #prose = new ProseScanner(this.#chooser);
  #offset = 0;
  /** The candidate being read. It is kept after its closing bracket, until the next character has been seen. */
  #candidate: Candidate | undefined;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  read(text: string): void {
    for (let index = 0; index < text.length; ) {
      const { shown } = this.#chooser;
      let length = 1;
      if (shown?.reader.depth && shown.hasQuote) {
        // The answer is read in bulk, as fast as it would be without the prose.
        length = shown.reader.read(text.slice(index));
        this.#prose.forgetAnswerText();
      } else this.#readCharacter(text[index] as string);
      index += length;
      this.#offset += length;
    }
  }

  end(): void {
    // The end of the reply also ends its last line.
    this.#append('\n');
    if (this.#candidate) {
      this.#candidate.reader.end();
      this.#readAfter(this.#candidate, '\n');
    }
    this.#prose.end();
    this.#chooser.end(this.#offset);
  }

  snapshot(): unknown {
    return this.#chooser.shown?.reader.snapshot();
  }

  openPath(): (string | number)[] {
    return this.#chooser.shown?.reader.openPath() ?? [];
  }

  #readCharacter(character: string): void {
    this.#append(character);
    const candidate = this.#candidate;
    if (candidate) {
      const isTaken = candidate.reader.depth
        ? this.#readInside(candidate, character)
        : this.#readAfter(candidate, character);
      if (isTaken) return;
      this.#candidate = undefined;
    }
    const opening = this.#prose.read(character);
    if (!opening) return;
    const reader = new JsonReader(this.#settings, this.#offset);
    reader.read(character);
    this.#candidate = { opening, reader, hasQuote: false, isList: false };
  }

  /** Drops an open candidate if the character shows that it is prose, as the space after `"["` does. */
  #append(character: string): void {
    this.#prose.append(character, this.#offset);
    const candidate = this.#candidate;
    if (candidate?.reader.depth && candidate !== this.#chooser.answer && this.#prose.isProse(candidate.opening)) {
      this.#candidate = undefined;
    }
  }

  /** Returns false if the candidate fails at this character. */
  #readInside(candidate: Candidate, character: string): boolean {
    const { reader, opening } = candidate;
    const chooser = this.#chooser;
    try {
      reader.read(character);
    } catch (error) {
      if (candidate === chooser.shown) throw error;
      chooser.withdraw(candidate);
      const wasMeantAsJson = candidate.hasQuote || candidate.isList || character === "'";
      this.#prose.skip(opening, reader.depth, wasMeantAsJson ? error : undefined);
      return false;
    }
    candidate.hasQuote ||= character === '"';
    candidate.isList ||= character === ',' && opening.startsLine && opening.rank > IN_SENTENCE && !chooser.answer;
    if (this.#isJson(candidate)) chooser.accept(candidate);
    if (!reader.depth && candidate === chooser.answer) this.#prose.forgetAnswerText();
    return true;
  }

  #isJson({ reader, opening, hasQuote, isList }: Candidate): boolean {
    if (!hasQuote && !isList) return false;
    if (!reader.depth) return true;
    // In mid-sentence it must be complete first, because it may still turn into a template: `{"age": <number>}`.
    if (opening.rank <= IN_SENTENCE || this.#prose.mayBeProse(opening)) return false;
    // Elsewhere its first member is enough. Once there is an answer that test is skipped, or the time would be quadratic.
    return this.#chooser.answer !== undefined || Object.keys(reader.snapshot() as object).length > 0;
  }

  /**
   * A value with no quote, such as `[1]` or `{}`, is common in prose. It counts only if it also ends its line.
   * This returns true while only spaces have followed it, so that it is too soon to tell.
   */
  #readAfter(candidate: Candidate, character: string): boolean {
    const { opening, hasQuote } = candidate;
    if (hasQuote || opening.rank <= IN_SENTENCE) return false;
    if (character === ' ') return true;
    const chooser = this.#chooser;
    const { answer } = chooser;
    if (/[\r\n<`]/.test(character) && !this.#prose.isCitation(opening)) {
      chooser.accept(candidate);
    } else if (candidate === answer) {
      chooser.addRival({ rank: FENCED, offset: this.#offset, reason: 'it may be a citation, as its line goes on' });
    } else if (answer && !answer.hasQuote && !opening.startsLine) {
      // After an answer such as `[1, 2]`, a later `Correction: [3, 4]` cannot be dismissed as a citation.
      chooser.addRival(otherValue(candidate));
    }
    return false;
  }
}
