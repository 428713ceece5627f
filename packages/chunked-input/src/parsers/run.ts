import { CR, LF } from '../bytes/ascii.js';
import { encodeUtf8 } from '../bytes/charsets.js';
import type { Pending } from './pending.js';

/**
 * All the whole lines in hand, decoded at once, from which chunks are taken with a search and a slice each. It is
 * faster than a span for each chunk because it needs no byte position until it is left. It takes only the plainest
 * chunks: at any other it stops, and the scanner goes on from there.
 */
export abstract class Run {
  /** No further chunk may be taken, though the one in the making still belongs to the run. */
  isStopped = false;
  protected readonly pending: Pending;
  protected readonly text: string;
  readonly #size: number;
  /** Where the chunks that were passed end in the text, and how many they and their lines are. */
  protected position = 0;
  protected chunks = 0;
  protected lines = 0;

  constructor(pending: Pending, text: string, size: number) {
    this.pending = pending;
    this.text = text;
    this.#size = size;
  }

  /** The next chunk's text, or `undefined` where the run stops. */
  abstract peek(): string | undefined;

  /** Moves past the chunk that `peek` saw, and gives what is delivered for it. */
  abstract pass(value: unknown): unknown;

  /** Consumes the chunks that were passed. */
  leave(): void {
    const { pending, text, position } = this;
    const isAscii = text.length === this.#size;
    pending.skip(isAscii ? position : this.#size - encodeUtf8(text.slice(position)).length);
    pending.state.index += this.chunks;
    pending.state.nextLine += this.lines;
  }

  /** The text from `start` to an LF, without the CR before that. */
  protected upTo(start: number, lineFeed: number): string {
    return this.text.slice(start, this.text.charCodeAt(lineFeed - 1) === CR ? lineFeed - 1 : lineFeed);
  }
}

/** A run of the pending lines, if they are plain enough for one. No line ends before `searched`. */
export function openRun(
  pending: Pending,
  searched: number,
  Kind: new (pending: Pending, text: string, size: number) => Run,
): Run | undefined {
  // One try for each read keeps the time linear.
  if (!pending.isFresh || pending.ended) return undefined;
  pending.isFresh = false;
  const size = searched + pending.subarray(searched, pending.length).lastIndexOf(LF) + 1;
  if (size === searched || size > pending.maxChunkBytes || !pending.state.takesRuns()) return undefined;
  const text = pending.text(0, size);
  return text !== undefined && isPlain(text) ? new Kind(pending, text, size) : undefined;
}

/** No byte-order mark, and no CR that ends a line alone. */
function isPlain(text: string): boolean {
  return !text.includes('\ufeff') && !(text.includes('\r') && /\r[^\n]/.test(text));
}
