import { copyOf } from './copy-of.js';
import { mixNumber, SEED } from './hashing.js';
import type { Cursor } from './iterator.js';
import { checkComparator, type KeyComparator } from './key-comparator.js';
import { checkHashOptions, type HashOptions } from './options.js';

/** An entry is three cells of a page. */
const HASH = 0;
const KEY = 1;
const VALUE = 2;
const CELLS = 3;

/** A page holds 1,024 entries. Growing adds a page, where one long array would be copied into fresh memory. */
const PAGE_BITS = 10;
const IN_PAGE = 1023;
/** The first page starts with room for a default table's entries, and grows as arrays do. */
const FIRST_ENTRIES = 12;

/** Stands in for the cells of a removed entry, and for its slot. Real hashes and slots are never negative. */
const REMOVED = -1;
/** Thirty bits stay an unboxed integer in every engine. */
const HASH_BITS = 0x3fffffff;
const MAX_INITIAL_CAPACITY = 1 << 20;

/**
 * Entries lie densely in insertion order, under an open-addressed index. A slot of the index is 0 while unused, or
 * holds an entry's position plus one in its low bits and that entry's hash in the rest, so a probe passes over other
 * keys without touching them. Removal leaves a gap, which the next rebuild closes.
 *
 * The comparator is only ever called before a change begins, so one that throws cannot leave a change half made.
 */
export class HashTable<K, V> {
  // Declared, not defined: a field that starts as `undefined` loses its unboxed representation.
  declare readonly comparator: KeyComparator<K>;
  declare private slots: Int32Array;
  declare private readonly minSlots: number;
  declare private readonly loadFactor: number;
  private pages: unknown[][] = [new Array(FIRST_ENTRIES * CELLS)];
  size = 0;
  modCount = 0;
  /** The position of the oldest entry, or `end` if there is none. */
  start = 0;
  private end = 0;

  constructor(comparator: KeyComparator<K>, options: HashOptions) {
    const [capacity, loadFactor] = checkHashOptions(options);
    this.comparator = checkComparator(comparator);
    this.minSlots = Math.min(capacity, MAX_INITIAL_CAPACITY);
    // Probing needs free slots to end at, and a tiny factor would spend all memory on them.
    this.loadFactor = Math.min(Math.max(loadFactor, 0.05), 0.9);
    this.rebuild();
  }

  /** The position of the key's entry, or -1. */
  find(key: K, hash: number = this.hash(key)): number {
    const { slots } = this;
    const mask = slots.length - 1;
    for (let i = hash & mask; slots[i]; i = (i + 1) & mask) {
      if (((slots[i] as number) ^ hash) & ~mask) continue;
      const at = ((slots[i] as number) & mask) - 1;
      const other = this.cell(at, KEY) as K;
      if (this.hashAt(at) !== hash) continue;
      if (key == null || other == null ? key === other : this.comparator.equals(key, other)) return at;
    }
    return -1;
  }

  /** The position of the key's entry, which is left alone; or -1, after adding one. */
  findOrAdd(key: K, value: V): number {
    const hash = this.hash(key);
    const at = this.find(key, hash);
    if (at < 0) this.add(hash, key, value);
    return at;
  }

  /** Adds an entry whose key is known to be absent. */
  add(hash: number, key: K, value: V): void {
    if (this.end + 1 > this.slots.length * this.loadFactor) this.rebuild();
    this.append(hash, key, value);
    this.size++;
    this.modCount++;
  }

  hashAt(at: number): number {
    return this.cell(at, HASH) as number;
  }

  valueAt(at: number): V {
    return this.cell(at, VALUE) as V;
  }

  entryAt(at: number): [K, V] {
    return [this.cell(at, KEY) as K, this.valueAt(at)];
  }

  /** Sets the value at a position, and gives the one that was there. */
  swap(at: number, value: V): V {
    const previous = this.valueAt(at);
    (this.pages[at >> PAGE_BITS] as unknown[])[(at & IN_PAGE) * CELLS + VALUE] = value;
    return previous;
  }

  removeAt(at: number): void {
    const { slots } = this;
    const mask = slots.length - 1;
    const hash = this.hashAt(at);
    let i = hash & mask;
    while (slots[i] !== ((hash & ~mask) | (at + 1))) i = (i + 1) & mask;
    slots[i] = REMOVED;
    this.write(at, REMOVED, REMOVED, REMOVED);
    this.size--;
    this.modCount++;
    this.start = this.skipGaps(this.start);
    // Mostly gaps: give the memory back. The slots' term makes the removals so far pay for the rebuild.
    if (this.end > this.size * 4 + 16 + mask / 4) this.rebuild();
  }

  clear(): void {
    this.pages = [[]];
    this.end = this.size = 0;
    this.modCount++;
    this.rebuild();
  }

  cursor(): Cursor<K, V> {
    let at = this.start - 1;
    let kept = 0;
    return {
      next: (): [K, V] | undefined => {
        at = this.skipGaps(at + 1);
        kept++;
        return at < this.end ? this.entryAt(at) : undefined;
      },
      remove: (): void => {
        this.removeAt(at);
        kept--;
        // With no gaps left, the table was rebuilt, and the entries already passed lie at its front.
        if (this.end === this.size) at = kept - 1;
      },
    };
  }

  clone(): HashTable<K, V> {
    const copy = copyOf(this);
    copy.pages = this.pages.map((page) => page.slice());
    copy.slots = this.slots.slice();
    return copy;
  }

  /** Closes the gaps, under a new index with room for at least half as many entries again. */
  private rebuild(): void {
    const { pages, end } = this;
    let capacity = 2;
    while (capacity < this.minSlots || capacity * this.loadFactor < this.size * 1.5 + 1) capacity *= 2;
    this.slots = new Int32Array(capacity);
    this.start = this.end = 0;
    for (let at = 0; at < end; at++) {
      if (this.hashAt(at) !== REMOVED) this.append(this.hashAt(at), this.cell(at, KEY), this.valueAt(at));
    }
    // What lies beyond the new end would keep keys and values alive.
    const last = this.end >> PAGE_BITS;
    if (this.end < end) {
      pages[last]?.fill(REMOVED, (this.end & IN_PAGE) * CELLS);
      pages.length = last + 1;
    }
  }

  private hash(key: K): number {
    return key == null ? 0 : mixNumber(SEED, this.comparator.hash(key)) & HASH_BITS;
  }

  private cell(at: number, field: number): unknown {
    return (this.pages[at >> PAGE_BITS] as unknown[])[(at & IN_PAGE) * CELLS + field];
  }

  private skipGaps(from: number): number {
    let at = from;
    while (at < this.end && this.hashAt(at) === REMOVED) at++;
    return at;
  }

  private append(hash: number, key: unknown, value: unknown): void {
    const { slots } = this;
    const mask = slots.length - 1;
    let i = hash & mask;
    while ((slots[i] as number) > 0) i = (i + 1) & mask;
    slots[i] = (hash & ~mask) | (this.end + 1);
    this.write(this.end++, hash, key, value);
  }

  private write(at: number, hash: number, key: unknown, value: unknown): void {
    this.pages[at >> PAGE_BITS] ??= new Array((IN_PAGE + 1) * CELLS);
    const page = this.pages[at >> PAGE_BITS] as unknown[];
    const first = (at & IN_PAGE) * CELLS;
    page[first + HASH] = hash;
    page[first + KEY] = key;
    page[first + VALUE] = value;
  }
}
