import { checkLimit, type PartNames, type SizeLimit, sizeLimit, tooLong } from '../formats/parts/limits.js';
import { ExpansionLimit } from '../formats/parts/source/expansion.js';
import type { FormOptions } from './form-options.js';

const MIB = 1_048_576;
/** A name that is no longer than this is not counted as text. `maxParts` limits how many of those there are. */
export const UNCOUNTED_NAME_LENGTH = 1024;

/** The limits of one form, checked and with their defaults. It also counts the form's text. */
export class FormLimits {
  readonly maxBytes: number;
  readonly maxParts: number;
  /** For the value of one text field. */
  readonly field: SizeLimit;
  /** For one file that is held in memory. */
  readonly file: SizeLimit;
  readonly expansion: ExpansionLimit = new ExpansionLimit();
  readonly #maxTextBytes: number | undefined;
  #textBytes = 0;

  constructor(options: Omit<FormOptions, 'saveFile' | 'discardFile'>) {
    const { maxBytes = 100 * MIB, maxParts = 1000, maxFieldBytes = MIB, maxTotalFieldBytes } = options;
    this.maxBytes = maxBytes;
    this.file = sizeLimit('maxChunkBytes', options.maxChunkBytes);
    // A value can reach only the lowest of its limits.
    this.field = [
      sizeLimit('maxFieldBytes', maxFieldBytes),
      sizeLimit('maxPartBytes', options.maxPartBytes),
      this.file,
    ].reduce((lowest, limit) => (limit.bytes < lowest.bytes ? limit : lowest));
    this.maxParts = checkLimit('maxParts', maxParts);
    if (maxTotalFieldBytes !== undefined) this.#maxTextBytes = checkLimit('maxTotalFieldBytes', maxTotalFieldBytes);
  }

  /** The reason to refuse the form, if its next text field may not have this many bytes. */
  whyFieldIsTooLarge(names: PartNames, valueBytes: number): string | undefined {
    const { field } = this;
    // Of two limits that are both passed, the one that was passed first is reported, however the reads cut the field.
    const total = this.#textBytes + countedLength(names.name) + Math.min(valueBytes, field.bytes);
    return this.#whyTooMuchText(total) ?? (valueBytes > field.bytes ? tooLong('A field', field, names) : undefined);
  }

  /** Counts a whole text field. */
  addField(name: string, valueBytes: number): void {
    this.#textBytes += countedLength(name) + valueBytes;
  }

  #whyTooMuchText(bytes: number): string | undefined {
    const max = this.#maxTextBytes;
    if (max !== undefined) {
      return bytes > max ? `The fields are longer than maxTotalFieldBytes, which is ${max}` : undefined;
    }
    const reason = this.expansion.whyTooLarge('fields', bytes);
    return reason && `${reason}; to allow that, pass maxTotalFieldBytes`;
  }
}

function countedLength(name: string = ''): number {
  return name.length > UNCOUNTED_NAME_LENGTH ? name.length : 0;
}
