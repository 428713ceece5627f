import { syntaxError } from '../syntax-error.js';
import { type Candidate, EXAMPLE, FENCED, IN_SENTENCE, type Rank } from './candidate.js';

/** Something else in the reply that casts doubt on the answer, unless the answer has a higher rank. */
export interface Rival {
  readonly rank: Rank;
  readonly offset: number;
  /** Worded for an error message, in which "at offset 12" follows it. */
  readonly reason: string;
  /** Why it does not parse, if it is broken JSON. */
  readonly error?: unknown;
}

export function otherValue({ opening }: Candidate): Rival {
  return { rank: FENCED, offset: opening.offset, reason: 'there is another value' };
}

/**
 * Decides which candidate is the answer. It is the first one accepted, provided that it outranks every rival.
 *
 * Until the answer has been shown, errors wait for the end: a `</think>` may yet reveal that all of it was reasoning.
 * Whether the answer counts as shown depends on the text alone, not on the splits or on when snapshots are taken.
 */
export class AnswerChooser {
  /** Only this class changes these three fields. */
  answer: Candidate | undefined;
  /** The answer, once snapshots show it. From then on it cannot be replaced. */
  shown: Candidate | undefined;
  /** Why the last broken JSON does not parse. It explains a reply with no answer. */
  brokenError: unknown;
  /** The first rival of the highest rank. */
  #rival: Rival | undefined;

  /** Takes a candidate that has proved to be JSON. */
  accept(candidate: Candidate): void {
    if (candidate === this.answer) return;
    const { rank, offset } = candidate.opening;
    if (rank === EXAMPLE) this.addRival({ rank, offset, reason: 'there is another value, or an example,' });
    else if (this.answer) this.addRival(otherValue(candidate));
    else {
      this.answer = candidate;
      if (rank > (this.#rival?.rank ?? IN_SENTENCE)) this.shown = candidate;
    }
  }

  /** Forgets a candidate that broke before it was shown. */
  withdraw(candidate: Candidate): void {
    if (candidate === this.answer) this.answer = undefined;
  }

  addRival(rival: Rival): void {
    // Even an example rules out an answer in mid-sentence, as only the wording tells the two apart.
    // JSON that is set apart after the answer may be a correction, so even a fenced answer does not outrank it.
    const rank = rival.rank <= IN_SENTENCE ? IN_SENTENCE : this.answer ? FENCED : rival.rank;
    if (!this.#rival || rank > this.#rival.rank) this.#rival = { ...rival, rank };
    this.brokenError = rival.error ?? this.brokenError;
    if (this.shown) this.#checkOutranksRival(this.shown);
  }

  /** Forgets all that came before `offset`, which has turned out to be reasoning. */
  discardReasoning(offset: number): void {
    if (this.shown) throw doubtError(this.shown, 'it is in reasoning that ends', offset);
    this.answer = undefined;
    this.brokenError = undefined;
    this.#rival = undefined;
  }

  /** Shows the answer of a reply that has ended at `offset`, or throws. */
  end(offset: number): void {
    if (!this.answer) throw syntaxError('Expected a JSON answer, but the text ended', offset);
    this.#checkOutranksRival(this.answer);
    this.shown = this.answer;
  }

  #checkOutranksRival(answer: Candidate): void {
    const rival = this.#rival;
    if (rival && rival.rank >= answer.opening.rank) throw doubtError(answer, rival.reason, rival.offset);
  }
}

function doubtError({ opening }: Candidate, reason: string, offset: number): SyntaxError {
  return syntaxError(`The value at offset ${opening.offset} may not be the answer: ${reason}`, offset);
}
