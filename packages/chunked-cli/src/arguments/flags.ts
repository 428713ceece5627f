// We cannot use Node's `parseArgs`. It refuses a value that starts with a dash, and cannot tell curl's -f from ours.
import { UsageError } from './usage-error.js';

const WITH_VALUE = [
  'format',
  'boundary',
  'path',
  'each-path',
  'error-path',
  'length-prefix',
  'content-type',
  'chunk-type',
  'charset',
  'end-marker',
  'max-chunk-bytes',
  'max-bytes',
  'limit',
  'skip-event',
  'last-event-id',
  'max-retries',
  'retry',
  'retry-ms',
  'max-retry-ms',
  'idle-timeout-ms',
  'url',
  'request',
  'header',
  'data',
  'data-binary',
  'data-raw',
  'json',
  'user',
  'unix-socket',
  'max-time',
  'cacert',
  'cert',
  'key',
] as const;

const SWITCHES = [
  'skip-invalid',
  'siblings',
  'flush-last-event',
  'follow',
  'trust-content-length',
  'no-trust-content-length',
  'compressed',
  'insecure',
  'location',
  'no-buffer',
  'show-error',
  'fail',
  'fail-with-body',
  'progress',
  'silent',
  'help',
  'version',
] as const;

export type FlagName = (typeof WITH_VALUE)[number] | (typeof SWITCHES)[number];

export interface Flag {
  /** `target` for a word that is no flag. */
  readonly name: FlagName | 'target';
  /** Empty for a switch. */
  readonly value: string;
}

const SHORT_FLAGS: Readonly<Record<string, FlagName>> = {
  f: 'format',
  n: 'limit',
  X: 'request',
  H: 'header',
  d: 'data',
  u: 'user',
  m: 'max-time',
  E: 'cert',
  k: 'insecure',
  L: 'location',
  N: 'no-buffer',
  S: 'show-error',
  s: 'silent',
  h: 'help',
  V: 'version',
};

/** The command line's flags by their long names, in the order given. */
export function parseFlags(argv: readonly string[]): Flag[] {
  const words = [...argv];
  const flags: Flag[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--') for (const value of words.splice(0)) flags.push({ name: 'target', value });
    else if (word.startsWith('--')) flags.push(longFlag(word, words));
    else if (word.startsWith('-') && word !== '-') flags.push(...shortFlags(word, words));
    else flags.push({ name: 'target', value: word });
  }
  return flags;
}

function longFlag(word: string, following: string[]): Flag {
  const [spelling = '', value] = word.split(/=(.*)/s);
  const name = [...WITH_VALUE, ...SWITCHES].find((name) => `--${name}` === spelling);
  if (!name) throw unknown(spelling);
  if (takesValue(name)) return { name, value: value ?? takeValue(spelling, following) };
  if (value !== undefined) throw new UsageError(`${spelling} takes no value`);
  return { name, value: '' };
}

/** Short flags can be combined, and the last one can have its value attached, as in `-sNXPOST`. */
function* shortFlags(word: string, following: string[]): Generator<Flag> {
  const letters = [...word.slice(1)];
  for (let letter = letters.shift(); letter; letter = letters.shift()) {
    const attached = letters.join('');
    const name = letter === 'f' && isCurlFailFlag(attached, following[0]) ? 'fail' : SHORT_FLAGS[letter];
    if (!name) throw unknown(`-${letter}`);
    if (takesValue(name)) return yield { name, value: attached || takeValue(`-${letter}`, following) };
    yield { name, value: '' };
  }
}

/** -f is our --format and curl's --fail. It means --fail if no format's name follows, as in `-fsSL` or `-f https://…`. */
function isCurlFailFlag(attached: string, nextWord: string = '-'): boolean {
  if (!attached) return /^-|[:/]/.test(nextWord);
  // Some formats' names start with the letter of a flag that takes a value, as in `-fdocker`. No value is taken from
  // what could be such a name, even a mistyped one.
  return /^[sSLNk]*($|[XHE])|^[sSLNk]+[dum]|^[dum]($|.*[^a-z-])/s.test(attached);
}

function takesValue(name: FlagName): boolean {
  return (WITH_VALUE as readonly string[]).includes(name);
}

function takeValue(spelling: string, following: string[]): string {
  const value = following.shift();
  if (value === undefined) throw new UsageError(`${spelling} needs a value`);
  return value;
}

function unknown(spelling: string): UsageError {
  return new UsageError(`There is no flag ${spelling}; --help lists them`);
}
