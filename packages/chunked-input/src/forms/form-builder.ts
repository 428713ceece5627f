import { MultivaluedHashMap } from '@x/multivalued';
import { DEFAULT_MAX_CHUNK_BYTES } from '../core/byte-buffer.js';
import type { ChunkedInputError } from '../core/error.js';
import { isWait } from '../pump/chunk-provider.js';
import type { ReadQueue } from '../pump/read-queue.js';
import type { FormLimits } from './form-limits.js';
import type { FormOptions } from './form-options.js';
import { FormPart } from './form-part.js';
import { HeldBytes } from './held-bytes.js';
import type { TextField } from './url-encoded-scanner.js';

/** A whole form. A name may have several values, which keep the order in which they were sent. */
export interface Form<Saved = File> {
  /** The text fields, by name. */
  readonly fields: MultivaluedHashMap<string, string>;
  /** The files, by the name of their field: each a `File`, or what `saveFile` returned for it. */
  readonly files: MultivaluedHashMap<string, Saved>;
}

/** Puts the chunks of one form into its two maps, and discards the saved files if anything fails. */
export class FormBuilder<Saved> {
  readonly #fields = new MultivaluedHashMap<string, string>();
  readonly #files = new MultivaluedHashMap<string, NonNullable<Saved>>();
  readonly #saved: NonNullable<Saved>[] = [];
  readonly #options: FormOptions<Saved>;
  readonly #limits: FormLimits;

  constructor(options: FormOptions<Saved>, limits: FormLimits) {
    this.#options = options;
    this.#limits = limits;
  }

  async read(queue: ReadQueue): Promise<Form<NonNullable<Saved>>> {
    try {
      for (;;) {
        const taken = queue.take();
        const chunk = (isWait(taken) ? await queue.wait(false) : taken) as FormPart | TextField | undefined;
        if (chunk === undefined) return { fields: this.#fields, files: this.#files };
        const work = chunk instanceof FormPart ? this.#addPart(chunk) : this.#fields.add(chunk.name, chunk.value);
        if (work instanceof Promise) await work;
      }
    } catch (error) {
      queue.close();
      const { discardFile } = this.#options;
      // The `async` makes a callback that throws at once a rejection too, so that it cannot stop the others.
      await Promise.allSettled(this.#saved.map(async (saved) => discardFile?.(saved)));
      throw error;
    }
  }

  /** It gives a promise only if it has to wait. */
  #addPart(part: FormPart): Promise<void> | undefined {
    const { name } = part.head;
    if (name === undefined)
      return this.#refuse(part.body.error('MALFORMED', 'A part has no name in a Content-Disposition'));
    if (part.isFile) return this.#addFile(name, part);
    const held = part.readWhole(this.#limits);
    if (held instanceof HeldBytes) return this.#addField(name, part, held);
    return held.then((whole) => this.#addField(name, part, whole));
  }

  #addField(name: string, part: FormPart, held: HeldBytes): Promise<void> | undefined {
    const bytes = held.toBytes();
    // An empty value has no piece at which a long name would have been checked.
    const reason = this.#limits.whyFieldIsTooLarge(part.head, bytes.length);
    if (reason) throw part.body.error('TOO_LARGE', reason);
    this.#limits.addField(name, bytes.length);
    try {
      this.#fields.add(name, part.decodeField(bytes));
      return undefined;
    } catch (error) {
      return this.#refuse(error as ChunkedInputError);
    }
  }

  async #addFile(name: string, part: FormPart): Promise<void> {
    if (part.mayBeEmptyInput && (await part.body.isEmpty())) return;
    const { saveFile, maxChunkBytes = DEFAULT_MAX_CHUNK_BYTES } = this.#options;
    if (saveFile === undefined) {
      // Without `saveFile`, `Saved` is `File`.
      const file: unknown = part.toFile(await part.readWhole(this.#limits));
      this.#files.add(name, file as NonNullable<Saved>);
      return;
    }
    const saved = await saveFile(part.toStreamedPart(maxChunkBytes));
    if (saved === undefined || saved === null) return;
    this.#saved.push(saved);
    this.#files.add(name, saved);
  }

  /** Throws the error, unless the part is malformed and the caller's `onInvalid` lets it be skipped. */
  async #refuse(error: ChunkedInputError): Promise<void> {
    const { onInvalid } = this.#options;
    if (error.code !== 'MALFORMED' || onInvalid === undefined) throw error;
    await onInvalid(error);
  }
}
