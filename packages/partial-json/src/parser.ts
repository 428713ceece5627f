import { JsonReader } from './json-reader.js';
import { checkOptions, checkType, type PartialJsonOptions } from './options.js';
import { ReplyReader } from './reply/reply-reader.js';
import { type DeepPartial, type Schema, validate } from './schema.js';

/**
 * Parses one JSON value from text that arrives in pieces, and shows the value as it grows.
 *
 * @example
 * ```ts
 * import { PartialJsonParser } from '@x/partial-json';
 *
 * const parser = new PartialJsonParser();
 * parser.push('{"city":"Os');
 * console.log(parser.value); // { city: 'Os' }
 * parser.push('lo","days":3}');
 * console.log(parser.end()); // { city: 'Oslo', days: 3 }
 * ```
 *
 * @example A model's reply, checked by a schema
 * ```ts
 * import { PartialJsonParser } from '@x/partial-json';
 * import { z } from 'zod';
 *
 * const parser = new PartialJsonParser({ modelReply: true, schema: z.object({ refund: z.boolean() }) });
 * parser.push('<think>Perhaps {"refund":true}? No.</think>');
 * parser.push('Here it is: {"refund":false}');
 * console.log(parser.end().refund); // false
 * ```
 */
export class PartialJsonParser<Input = unknown, Output = unknown> {
  readonly #reader: JsonReader | ReplyReader;
  readonly #schema: Schema | undefined;
  #hasEnded = false;
  /** What `end()` returned. It is kept so that the schema runs only once. */
  #result: unknown;
  /** The first error, which every later call throws again. */
  #error: unknown;

  constructor(options: PartialJsonOptions<Input, Output> = {}) {
    const settings = checkOptions(options);
    this.#schema = settings.schema;
    this.#reader = settings.modelReply ? new ReplyReader(settings) : new JsonReader(settings, 0);
  }

  /**
   * A snapshot of the value so far, or `undefined` before the value begins. A snapshot never changes, and shares every
   * unchanged subtree with the one before. It has not been checked by the schema. Taking one copies the open arrays and
   * objects that have changed, one level deep.
   */
  get value(): DeepPartial<Input> | undefined {
    return this.#reader.snapshot() as DeepPartial<Input> | undefined;
  }

  /** The keys and indexes that lead to the innermost value that has begun and not ended. Each read is a new array. */
  get openPath(): (string | number)[] {
    return this.#reader.openPath();
  }

  /**
   * Reads the next piece of text, which may be cut anywhere. The time is linear in its length.
   * @throws {SyntaxError} At the first character that is not allowed where it stands. `offset` is its index.
   */
  push(text: string): void {
    checkType('text', text, 'string');
    if (this.#error) throw this.#error;
    if (this.#hasEnded) throw new TypeError('push() was called after end()');
    try {
      this.#reader.read(text);
    } catch (error) {
      this.#error = error;
      throw error;
    }
  }

  /**
   * Marks the end of the text, and returns the complete value. With a `schema`, it returns the schema's output.
   * @throws {SyntaxError} With an `offset` if the JSON is incomplete or invalid, or with `issues` if it fails the schema.
   */
  end(): Output {
    if (this.#error) throw this.#error;
    if (!this.#hasEnded) {
      this.#hasEnded = true;
      try {
        this.#reader.end();
        this.#result = this.#schema ? validate(this.#schema, this.value) : this.value;
      } catch (error) {
        this.#error = error;
        throw error;
      }
    }
    return this.#result as Output;
  }
}

/**
 * Returns the value so far of a JSON text that may be cut anywhere. A `schema` only gives the result its type. For a
 * text that keeps growing, use a `PartialJsonParser`, which does not start again each time.
 * @throws {SyntaxError} If the text is not the start of any valid JSON. `offset` is the index of the wrong character.
 *
 * @example
 * ```ts
 * import { parsePartialJson } from '@x/partial-json';
 *
 * console.log(parsePartialJson('{"tags":["red","gre')); // { tags: [ 'red', 'gre' ] }
 * ```
 */
export function parsePartialJson<Input>(
  text: string,
  options: PartialJsonOptions & { schema: Schema<Input> },
): DeepPartial<Input> | undefined;
/** Returns the value so far of a JSON text that may be cut anywhere. Without a `schema`, its type is `unknown`. */
export function parsePartialJson(text: string, options?: PartialJsonOptions): unknown;
export function parsePartialJson(text: string, options?: PartialJsonOptions): unknown {
  const parser = new PartialJsonParser(options);
  parser.push(text);
  return parser.value;
}
