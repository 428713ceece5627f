// What the prose of a model's reply says about the JSON in it. Every pattern is matched against `recent`, the last few
// characters of the reply. Its length is bounded, so each match takes constant time.
// None uses lookbehind, with which Safari before 16.4 could not load the package.

export const RECENT_LENGTH = 80;

/** A fence's opening or closing line. The group is its language, unless that is JSON. */
export const FENCE_LINE: RegExp = /(?:```|~~~) ?(?:json\S*|([^\s`~]*))\s*$/i;

/** A tag counts as a line break here, because `</think>[1]` and `<answer>[1]` put the value on its own too. */
export const LINE_START: RegExp = /(^|[\n>▷]|```\w*)[\s`*]*$/;

/** Matches if the last brackets were a reference, such as `[1]`, `[2, 3]` or `[[4]]`. */
export const CITATION: RegExp = /\[([\d, ]+|\[\d+])][^\]]*$/;

/** Matches if the last brackets held one number, and prose came before them. */
export const FOOTNOTE: RegExp = /[^\s>]\s*\[\d+][^\]]*$/;

/** A colon inside braces. `{name: 1}` is broken JSON, whereas `{name}` is only a placeholder. */
export const BROKEN_MEMBER: RegExp = /{[^}]*:$/;

/** Text directly after the answer that shows it to be a link's title, or a part of some larger, broken JSON. */
export const CONTINUATION: RegExp = /^}([("]|,\s*")$/;

/**
 * A tag around text that is not the answer: `<think>`, `<seed:think>`, `<|START_THINKING|>`, `◁think▷`, `[THINK]` and the
 * like. The groups are the mark of a closing tag, and the name. A tag after a backtick is only being talked about.
 * gpt-oss and Gemma open their reasoning with a `channel` tag, and end it with `final<|message|>` or `<channel|>`.
 * The pattern expects lower case.
 */
export const REASONING_TAG: RegExp =
  /(?:<channel|final<\|message)\|>$|(?:^|[^`]|``)(?:[<◁]|\[(?=\/?think]))(\/|\|end)?[\w|:]*(think|thought|reason|reflect|scratch|monolog|analysis|example|\|channel)[^<>\n]*.$/;

/** Words that introduce an example on the same line. At most one other word may stand between them and the value. */
export const EXAMPLE_INTRODUCTION: RegExp =
  /\b((example|template|e\.g|instance|such as|like|maybe|perhaps)[^\w\n]+(\w+[^\w\n]+)?|(form|format|schema|shape) (is )?`?)$/i;

/** The "like" in "as you would like:" introduces the answer, and not an example. */
export const WOULD_LIKE: RegExp = /(ul|')d like:/;

/** Words before a fence that cast doubt on it, so that a value in a later sentence is not skipped. */
export const EXAMPLE_BLOCK: RegExp = /example|template|schema|like/i;

/** Words after a fenced answer that suggest that their sentence is about some other case. */
export const HYPOTHETICAL: RegExp = /(\b(if|when|can|[cw]ould|example)|[\n.] ?with)\b.*$/i;

/** Words after the answer that suggest that the next value replaces it. */
export const CORRECTION: RegExp = /actual|wait|wrong|correct|instead|sorry|should|answer[ :]|final|was /i;

/**
 * An opening bracket in code: an index, an assignment, an argument, a quotation, or a member of an object whose own
 * opening brace is missing.
 */
export const CODE: RegExp = /\w\[$|(= ?|[('"]|(^|[,\n])\s*["'][^"]*["']:\s*).$/;

/** The end of a sentence or of the answer, or a colon. Markdown's marks for bold and code may follow. */
export const SENTENCE_END: RegExp = /[:.!}：。][\s`*]*$/;

/** A sentence that stops at a word, a comma or a colon. */
export const UNFINISHED_SENTENCE: RegExp = /[\w,:]\s*$/;

export const EMPTY_FENCE: RegExp = /```json\s*$/;

/** `[0, 1)` or `(0, n]`. */
export const HALF_OPEN_INTERVAL: RegExp = /(?:\[[^\n,"()[\]{}]+,[^\n,"()[\]{}]+\)|\([^\n,"()[\]{}]+,[^\n,"()[\]{}]+])$/;

/** A list that one more number and a `)` would make a half-open interval. */
export const UNFINISHED_INTERVAL: RegExp = /\[[^\n,"()[\]{}]+,[^\n,"()[\]{}]*$/;

/** Text on one line between quotes or backticks, with no other quote in it. The first quote starts a word. */
export const QUOTATION: RegExp = /(?:^|[\s(*])(?:(["'`])(?!\s)[^\n"'`]+\1|[“‘][^\n"'`“‘]+[”’])$/;

/**
 * A sentence in braces, such as `{Note: names are unchanged}`: a capital, a colon, and then several words in lower case.
 * One that a colon introduces is more likely an answer that lacks its quotes.
 */
export const REMARK: RegExp = /(?:^|[^\s`*:[{])[\s`*]*{[A-Z][\w ]*: [a-z][^\s:"[\]{}]* [^\n:"[\]{}]+}$/;

/** A closing bracket after several words, on a line that has no sign of JSON and does not follow a comma. */
export const CLOSER_IN_SENTENCE: RegExp = /(?:^|[^,\s]\s*\n)(?=.*[a-z] [a-z])[^\n"[\]{}]*[\]}]$/i;
