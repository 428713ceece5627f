import { checkAtLeast } from '../../core/arguments.js';

const MAX_QUOTED_LENGTH = 100;

export interface PartNames {
  readonly name?: string | undefined;
  readonly filename?: string | undefined;
}

/** Checks a limit that may be 0, and gives it as a whole number. One that is not given is `Infinity`. */
export function checkLimit(name: string, limit: number = Number.POSITIVE_INFINITY): number {
  return Math.floor(checkAtLeast(name, limit, 0));
}

export function tooManyParts(maxParts: number): string {
  return `There are more parts than maxParts, which is ${maxParts}`;
}

export function partTooLong(maxPartBytes: number, names: PartNames | undefined): string {
  return tooLong('A part', { option: 'maxPartBytes', bytes: maxPartBytes }, names);
}

/** The end of a message that says which field and file it is about. The sender's names are quoted and shortened. */
function describeNames({ name, filename }: PartNames = {}): string {
  const quote = (text: string): string =>
    JSON.stringify(text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text);
  return (
    (name === undefined ? '' : `, in the field ${quote(name)}`) + (filename ? `, in the file ${quote(filename)}` : '')
  );
}

/** A limit on the size of a value, with the name of the option that set it. */
export interface SizeLimit {
  readonly option: string;
  readonly bytes: number;
}

/** Checks an option's value. If none was given, there is no limit. */
export function sizeLimit(option: string, bytes: number | undefined): SizeLimit {
  return { option, bytes: checkLimit(option, bytes) };
}

/** `ChunkedInputError` escapes any control characters in the names. */
export function tooLong(subject: string, { option, bytes }: SizeLimit, names?: PartNames): string {
  return `${subject} is longer than ${option}, which is ${bytes}${describeNames(names)}`;
}
