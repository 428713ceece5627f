import type { JsonReader } from '../json-reader.js';

/** How strongly its position marks a value as the answer. The ranks are ordered so that they can be compared. */
export type Rank = typeof EXAMPLE | typeof IN_SENTENCE | typeof SET_APART | typeof FENCED;

/** Introduced as an example, or part of some code. It is never the answer. */
export const EXAMPLE = 0;
/** In the middle of a sentence. It is the answer only if the reply has no other JSON. */
export const IN_SENTENCE = 1;
/** At the start of a line, or after a colon, a tag or the end of a sentence. */
export const SET_APART = 2;
/** First in a code fence that is marked as JSON or has no language. */
export const FENCED = 3;

/** A `{` or `[` in prose, and what the text before it says about it. */
export interface Opening {
  readonly bracket: string;
  readonly offset: number;
  readonly rank: Rank;
  readonly startsLine: boolean;
}

/** Text that starts with a bracket, and so may be the answer. Only the ReplyReader changes it. */
export interface Candidate {
  readonly opening: Opening;
  readonly reader: JsonReader;
  hasQuote: boolean;
  /** Whether it is a list that starts a line and has a comma. Until the comma it may be a footnote's `[1]`. */
  isList: boolean;
}
