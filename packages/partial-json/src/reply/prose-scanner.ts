import { syntaxError } from '../syntax-error.js';
import type { AnswerChooser, Rival } from './answer-chooser.js';
import { EXAMPLE, FENCED, IN_SENTENCE, type Opening, type Rank, SET_APART } from './candidate.js';
import {
  BROKEN_MEMBER,
  CITATION,
  CLOSER_IN_SENTENCE,
  CODE,
  CONTINUATION,
  CORRECTION,
  EMPTY_FENCE,
  EXAMPLE_BLOCK,
  EXAMPLE_INTRODUCTION,
  FENCE_LINE,
  FOOTNOTE,
  HALF_OPEN_INTERVAL,
  HYPOTHETICAL,
  LINE_START,
  QUOTATION,
  REASONING_TAG,
  RECENT_LENGTH,
  REMARK,
  SENTENCE_END,
  UNFINISHED_INTERVAL,
  UNFINISHED_SENTENCE,
  WOULD_LIKE,
} from './patterns.js';

/**
 * Reads what lies between the candidates: it passes over reasoning, follows code fences, and ranks each opening bracket.
 * After a candidate has failed, it skips to the closing bracket, so that a value inside broken JSON is never a candidate.
 */
export class ProseScanner {
  readonly #chooser: AnswerChooser;
  /** The last characters of the reply. After the answer, all that came before is replaced by one `}`. */
  #recent = '';
  /** The place of the last of those characters. */
  #offset = 0;
  /** The name of the open reasoning tag. */
  #reasoningTag: string | undefined;
  /** Whether the text is inside a fence of a language other than JSON. */
  #inCode = false;
  /** The failed candidate that is being skipped, and how many of its brackets are still open. */
  #skipped: { readonly opening: Opening; depth: number } | undefined;
  /** A rival that is held back until its line ends, because its bracket may yet prove to be prose, as in `"]"`. */
  #heldRival: Rival | undefined;

  constructor(chooser: AnswerChooser) {
    this.#chooser = chooser;
  }

  /** Notes the next character of the reply, whether it is prose or part of a candidate. */
  append(character: string, offset: number): void {
    this.#recent = this.#recent.slice(-RECENT_LENGTH) + character;
    this.#offset = offset;
  }

  /** Keeps the answer's own text from being matched as prose. */
  forgetAnswerText(): void {
    this.#recent = '}';
  }

  /** Reads the character that was just appended as prose. If it starts a candidate, this returns its opening. */
  read(character: string): Opening | undefined {
    const tag = /[>\]▷]/.test(character) && REASONING_TAG.exec(this.#recent.toLowerCase());
    if (tag) this.#readTag(tag, character);
    if (tag || this.#reasoningTag) return undefined;

    const skipped = this.#skipped;
    if (character === '{' || character === '[') {
      if (!skipped) return this.#open(character);
      skipped.depth++;
    } else if (character === '}' || character === ']') {
      this.#close(character);
    } else if (skipped) {
      if (BROKEN_MEMBER.test(this.#recent)) this.#hold(brokenJson(skipped.opening));
    } else if (CONTINUATION.test(this.#recent)) {
      this.#chooser.addRival({ rank: FENCED, offset: this.#offset, reason: 'a link or more JSON continues it' });
    }
    this.#dismissProseBrackets();
    if (character === '\n') this.#endLine();
    return undefined;
  }

  /** Skips the rest of a failed candidate. With an `error`, it counts as broken JSON, and not as a link or the like. */
  skip(opening: Opening, depth: number, error: unknown): void {
    this.#skipped = { opening, depth };
    if (error) this.#hold({ ...brokenJson(opening), error });
  }

  /** Whether the character that was just appended shows that this bracket is punctuation, and no part of any JSON. */
  isProse({ offset, rank }: Opening | Rival): boolean {
    // A fence is not prose. After the answer, though, that rank may only mean that the answer's fence has just closed.
    if (rank === FENCED && !this.#chooser.answer) return false;
    const last = this.#recent.slice(-1);
    if (/[)\]]/.test(last) && this.#covers(HALF_OPEN_INTERVAL, offset)) return true;
    if (last === '}') return rank !== FENCED && this.#covers(REMARK, offset);
    // Only the character after a quote tells the end of a quotation from the start of a JSON string.
    return /[\s.,;:!?)]/.test(last) && this.#covers(QUOTATION, offset, 1);
  }

  /** Whether the next few characters may still show that. */
  mayBeProse({ offset, rank }: Opening): boolean {
    return rank !== FENCED && (this.#covers(QUOTATION, offset) || this.#covers(UNFINISHED_INTERVAL, offset));
  }

  /** Whether the candidate that has just closed, and has no quote, refers to a source. */
  isCitation({ startsLine, rank }: Opening): boolean {
    if (!startsLine) return CITATION.test(this.#recent);
    return rank < FENCED && !this.#chooser.answer && FOOTNOTE.test(this.#recent);
  }

  /** Throws if the reply has broken JSON in place of an answer, or seems to have been cut. */
  end(): void {
    this.#dismissProseBrackets();
    this.#releaseRival();
    const { answer, brokenError } = this.#chooser;
    if (!answer && brokenError) throw brokenError;
    if (this.#skipped) {
      const { bracket, offset } = this.#skipped.opening;
      throw syntaxError(`Expected the rest of the reply, as nothing closes the "${bracket}"`, offset);
    }
    // A value in a sentence that never ends is probably a draft, in reasoning that has no opening tag. A fence that
    // opens after the answer and stays empty was probably going to hold a correction.
    const cutEnding = answer?.opening.rank === IN_SENTENCE ? UNFINISHED_SENTENCE : EMPTY_FENCE;
    if (this.#reasoningTag || cutEnding.test(this.#recent)) {
      throw syntaxError('Expected the rest of the reply, but the text ended', this.#offset);
    }
  }

  #readTag([, closingMark, name]: RegExpExecArray, lastCharacter: string): void {
    const isOpening = name && !closingMark;
    // In a template such as `{"why": <reason>}`, it is a placeholder.
    if (isOpening && this.#skipped && lastCharacter === '>') return;
    this.#releaseRival();
    if (isOpening) this.#reasoningTag ??= name;
    // A tag with no name ends a channel.
    else if ((name ?? '|channel') === this.#reasoningTag) this.#reasoningTag = undefined;
    // The opening tag was in the prompt.
    else if (!this.#reasoningTag) this.#chooser.discardReasoning(this.#offset);
    this.#inCode = false;
    this.#skipped = undefined;
    this.#recent = '';
  }

  #open(bracket: string): Opening {
    this.#releaseRival();
    const before = this.#recent.slice(0, -1);
    const startsLine = LINE_START.test(before);
    return { bracket, offset: this.#offset, rank: this.#rankAfter(before, startsLine), startsLine };
  }

  /** Ranks a candidate by the text before its opening bracket. */
  #rankAfter(before: string, startsLine: boolean): Rank {
    const { answer } = this.#chooser;
    if (FENCE_LINE.test(before) && !this.#inCode) return EXAMPLE_BLOCK.test(before) ? SET_APART : FENCED;
    if (CODE.test(this.#recent)) return EXAMPLE;
    if (this.#inCode) return startsLine ? IN_SENTENCE : EXAMPLE;
    if (answer && CORRECTION.test(before)) return SET_APART;
    if (EXAMPLE_INTRODUCTION.test(before) && !WOULD_LIKE.test(before)) return EXAMPLE;
    if (startsLine || SENTENCE_END.test(before)) return SET_APART;
    return answer?.opening.rank === FENCED && HYPOTHETICAL.test(before) ? EXAMPLE : IN_SENTENCE;
  }

  #close(bracket: string): void {
    if (this.#skipped) {
      if (--this.#skipped.depth <= 0) this.#skipped = undefined;
    } else if (!this.#inCode) {
      // A bracket that closes nothing may belong to broken JSON, of which the answer is only a part.
      const rank = CLOSER_IN_SENTENCE.test(this.#recent) ? IN_SENTENCE : SET_APART;
      this.#hold({ rank, offset: this.#offset, reason: `it may be a fragment, as nothing opens the "${bracket}"` });
    }
  }

  #endLine(): void {
    this.#releaseRival();
    const fence = FENCE_LINE.exec(this.#recent);
    if (!fence) return;
    const [, language] = fence;
    // Forget a fence that closes code, or the next line would seem to be the first in a fence.
    if (this.#inCode && !language) this.#recent = '.\n';
    this.#inCode = Boolean(language);
    this.#skipped = undefined;
  }

  #dismissProseBrackets(): void {
    if (this.#skipped && this.isProse(this.#skipped.opening)) this.#skipped = undefined;
    if (this.#heldRival && this.isProse(this.#heldRival)) this.#heldRival = undefined;
  }

  #hold(rival: Rival): void {
    if (this.#heldRival && this.#heldRival.rank >= rival.rank) return;
    this.#releaseRival();
    this.#heldRival = rival;
  }

  #releaseRival(): void {
    if (this.#heldRival) this.#chooser.addRival(this.#heldRival);
    this.#heldRival = undefined;
  }

  /** Whether the pattern matches the recent text, less its last `ignored` characters, from `offset` or before it. */
  #covers(pattern: RegExp, offset: number, ignored: number = 0): boolean {
    const distance = this.#offset - ignored - offset;
    if (distance < 0 || distance > RECENT_LENGTH) return false;
    const match = pattern.exec(this.#recent.slice(0, this.#recent.length - ignored));
    return match !== null && match[0].length > distance;
  }
}

function brokenJson({ rank, offset }: Opening): Rival {
  return { rank, offset, reason: 'there is broken JSON' };
}
