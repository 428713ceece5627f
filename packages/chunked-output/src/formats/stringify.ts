import { randomName } from '../runtime.js';

/**
 * `JSON.stringify` throws for a bigint, and a replacer slows it down. Throwing is slower still, and a value with a bigint
 * is usually followed by more. So the last value decides which way is tried first. The text is the same either way.
 */
let lastHadBigint = false;

/** A bigint passes through `JSON.stringify` as a string that starts with this secret, and then loses its quotes. */
let marker: { readonly text: string; readonly pattern: RegExp } | undefined;

/** Like `JSON.stringify`, but a bigint that has no `toJSON` is written as its digits. */
export function stringify(value: unknown): string | undefined {
  if (!lastHadBigint) {
    try {
      return JSON.stringify(value);
    } catch (error) {
      // If the cause is something else, such as a cycle, the second try throws it again.
      if ((error as Error | undefined)?.name !== 'TypeError') throw error;
    }
  }
  return stringifyWithBigints(value);
}

function stringifyWithBigints(value: unknown): string | undefined {
  if (!marker) {
    const text = randomName();
    marker = { text, pattern: new RegExp(`"${text}(-?\\d+)"`, 'g') };
  }
  const { text, pattern } = marker;
  let hasBigint = false;
  const json = JSON.stringify(value, (_key, member: unknown) => {
    if (typeof member !== 'bigint' && !(member instanceof BigInt)) return member;
    hasBigint = true;
    return `${text}${member}`;
  });
  lastHadBigint = hasBigint;
  return hasBigint ? json.replace(pattern, '$1') : json;
}
