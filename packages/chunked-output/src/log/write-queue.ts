import { PAGE_BYTES, PAGE_EVENTS } from './store.js';

/** How much one command may carry. A single item may be larger. */
export interface WriteLimits {
  readonly items: number;
  readonly characters: number;
}

export const WRITE_LIMITS: WriteLimits = { items: PAGE_EVENTS, characters: PAGE_BYTES };

/** How many of the first items fit in one command. */
export function countThatFit<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  limits: WriteLimits,
): number {
  let count = 0;
  let characters = 0;
  for (const item of items) {
    characters += sizeOf(item);
    if (count > 0 && (count >= limits.items || characters > limits.characters)) break;
    count++;
  }
  return count;
}

interface Queued<Item, Result> {
  readonly item: Item;
  readonly characters: number;
  readonly resolve: (result: Result) => void;
  readonly reject: (error: unknown) => void;
}

/** Stores items in the order of the calls. One command is sent at a time, with the items that queued meanwhile. */
export class WriteQueue<Item, Result> {
  /** Resolves when every queued item has been stored or has failed. It is `undefined` if none is queued. */
  sending: Promise<void> | undefined;
  readonly #limits: WriteLimits;
  /** Gives each item's result. */
  readonly #write: (items: readonly Item[]) => Promise<readonly Result[]>;
  readonly #onEmpty: (() => void) | undefined;
  readonly #queue: Queued<Item, Result>[] = [];

  constructor(
    limits: WriteLimits,
    write: (items: readonly Item[]) => Promise<readonly Result[]>,
    onEmpty?: () => void,
  ) {
    this.#onEmpty = onEmpty;
    this.#limits = limits;
    this.#write = write;
  }

  add(item: Item, characters: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ item, characters, resolve, reject });
      // The caller's own code finishes first, so that the items of one loop share a command.
      this.sending ??= Promise.resolve().then(() => this.#sendAll());
    });
  }

  async #sendAll(): Promise<void> {
    const queue = this.#queue;
    while (queue.length > 0) {
      const count = countThatFit(queue, ({ characters }) => characters, this.#limits);
      const taken = queue.splice(0, count);
      try {
        const results = await this.#write(taken.map(({ item }) => item));
        for (const [i, { resolve }] of taken.entries()) resolve(results[i] as Result);
      } catch (error) {
        // The items behind fail too, so that none of them is stored while an earlier one is missing.
        for (const { reject } of [...taken, ...queue.splice(0)]) reject(error);
      }
    }
    this.sending = undefined;
    this.#onEmpty?.();
  }
}
