import { charsetNamed } from '../core/charsets.js';

/**
 * The place after the last chunk that an input delivered. Store it as JSON, and pass it as the `checkpoint` option of
 * the same call to go on from there. Every later release reads it.
 */
// This is no interface, so that it can be passed where a type with an index signature stands for JSON.
export type Checkpoint = {
  /** The version of this form, which is 1. */
  version: number;
  /** The name of the format, such as `ndjson`. */
  format: string;
  /** The `path` option of a JSON document, with `null` for `EACH`. */
  path?: (string | number | null)[];
  /** The place, in bytes from the start of the body after decompression. */
  offset: number;
  /** How many chunks come before the place, with those that `onInvalid` skipped. */
  index: number;
  /** The CRC-32 of the 256 bytes before the place, or of all if there are fewer. */
  hash: number;
  /**
   * The quickest sound way to the place: ask for a `range`, read from the start and drop the `bytes`, or also find the
   * `chunks` in them.
   */
  skip: string;
  /** The number of the line that starts at the place. */
  line?: number;
  /** The text's charset. */
  charset?: string;
  /** That charset came from the body itself, as from a byte-order mark. */
  isCharsetKnown?: boolean;
  /** Bytes that may follow as the rest of the last delimiter, such as the LF after a CR. */
  delimiterSuffixes?: number[][];
  /** What an event stream has said about reconnecting. */
  lastEventId?: string;
  retry?: number;
  /** Only the end of the body showed that the last chunk was whole. */
  isClosedByEnd?: boolean;
  /** The `isLast` option was true for the last chunk. */
  isLast?: boolean;
  /** A download's validator and length. */
  etag?: string;
  lastModified?: string;
  weakEtag?: string;
  totalBytes?: number;
};

/** What a checkpoint records of the call that made it. */
export type FormatId = Pick<Checkpoint, 'format' | 'path'>;

export const CHECKPOINT_VERSION = 1;

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
const isString = (value: unknown): boolean => typeof value === 'string';
const isBoolean = (value: unknown): boolean => typeof value === 'boolean';
const isBytes = (value: unknown): boolean => Array.isArray(value) && value.every(isCount);

const REQUIRED_FIELDS = ['format', 'offset', 'index', 'hash', 'skip'];
const FIELD_TESTS: Record<Exclude<keyof Checkpoint, 'version'>, (value: unknown) => boolean> = {
  format: isString,
  path: (value) => Array.isArray(value),
  offset: isCount,
  index: isCount,
  hash: isCount,
  skip: (value) => value === 'range' || value === 'bytes' || value === 'chunks',
  line: isCount,
  charset: (value) => isString(value) && charsetNamed(value as string) === value,
  isCharsetKnown: isBoolean,
  delimiterSuffixes: (value) => Array.isArray(value) && value.every(isBytes),
  lastEventId: isString,
  retry: isCount,
  isClosedByEnd: isBoolean,
  isLast: isBoolean,
  etag: isString,
  lastModified: isString,
  weakEtag: isString,
  totalBytes: isCount,
};

/** Checks the `checkpoint` option, which has been stored and so may be anything. */
export function checkCheckpoint(checkpoint: Checkpoint | null | undefined): Checkpoint | undefined {
  if (checkpoint === undefined || checkpoint === null) return undefined;
  if (typeof checkpoint !== 'object') {
    const hint = typeof checkpoint === 'string' ? '; parse its JSON first' : '';
    throw new TypeError(`checkpoint must be an object or null, not a ${typeof checkpoint}${hint}`);
  }
  if (checkpoint.version !== CHECKPOINT_VERSION) {
    throw new TypeError(`The checkpoint's version must be ${CHECKPOINT_VERSION}, not ${checkpoint.version}`);
  }
  for (const [name, isValid] of Object.entries(FIELD_TESTS)) {
    const value = checkpoint[name as keyof Checkpoint];
    if (value === undefined ? REQUIRED_FIELDS.includes(name) : !isValid(value)) {
      throw new TypeError(`The checkpoint's ${name} is not valid`);
    }
  }
  return { ...checkpoint };
}

export function checkSameFormat(checkpoint: Checkpoint, { format, path }: FormatId): void {
  if (checkpoint.format !== format) {
    throw new TypeError(`The checkpoint is of the format ${checkpoint.format}, not ${format}`);
  }
  const [stored, given] = [checkpoint.path, path].map((steps) => JSON.stringify(steps ?? []));
  if (stored !== given) throw new TypeError(`The checkpoint is of the path ${stored}, not ${given}`);
}
