import { toBytes } from '../bytes.js';
import { isSamePosition, type Position } from './store.js';

/** Roughly what the objects of one entry, or of one page, take in memory besides its text. */
const OBJECT_BYTES = 200;

const LF = 0x0a;

interface Encoded {
  readonly key: string;
  readonly bytes: Uint8Array;
  /** Where each event starts, and where the last ends. They are found when only a part of the page is first needed. */
  offsets?: number[];
}

/** Consecutive entries of a log, which every subscriber that needs them shares. It has at least one. */
export class Page<Entry extends Position> {
  readonly start: Position;
  readonly entries: readonly Entry[];
  readonly last: Entry;
  /** The length of the entries' text. */
  readonly characters: number;
  /** What it costs to keep: its objects, its text at two bytes a character, and that text encoded. */
  readonly memoryBytes: number;
  /** By the key of the encoding. Usually there is one. */
  readonly #encoded: Encoded[] = [];

  constructor(start: Position, entries: readonly Entry[], characters: number) {
    this.start = start;
    this.entries = entries;
    this.last = entries.at(-1) as Entry;
    this.characters = characters;
    this.memoryBytes = 3 * characters + OBJECT_BYTES * (entries.length + 1);
  }

  /** Whether the page has the entry that directly follows a position. */
  continues(position: Position): boolean {
    const index = position.sequence - this.start.sequence;
    return index < this.entries.length && isSamePosition(position, index === 0 ? this.start : this.entries[index - 1]);
  }

  /** The entries after one position, up to and including another. */
  entriesBetween(from: Position, to: Position = this.last): readonly Entry[] {
    return this.entries.slice(from.sequence - this.start.sequence, to.sequence - this.start.sequence);
  }

  /** The same entries as server-sent events. The page is encoded once for each key, and all callers share the bytes. */
  bytesBetween(from: Position, to: Position, encode: (entry: Entry) => string, key = ''): Uint8Array {
    let encoded = this.#encoded.find((each) => each.key === key);
    if (!encoded) {
      encoded = { key, bytes: toBytes(this.entries.map(encode).join('')) };
      this.#encoded.push(encoded);
    }
    const first = this.start.sequence;
    if (from.sequence === first && to.sequence === this.last.sequence) return encoded.bytes;
    encoded.offsets ??= eventOffsets(encoded.bytes);
    return encoded.bytes.subarray(encoded.offsets[from.sequence - first], encoded.offsets[to.sequence - first]);
  }
}

/** An event's only empty line is the one that ends it. */
function eventOffsets(bytes: Uint8Array): number[] {
  const offsets = [0];
  for (let at = bytes.indexOf(LF); at >= 0; at = bytes.indexOf(LF, at + 1)) {
    if (bytes[at - 1] === LF) offsets.push(at + 1);
  }
  return offsets;
}
