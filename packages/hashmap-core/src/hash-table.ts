import { mixNumber, SEED } from './hashing.js';
import type { Cursor } from './iterator.js';
import { checkComparator, type KeyComparator } from './key-comparator.js';
import { checkHashOptions, type HashOptions } from './options.js';

/** An entry is three cells: hash, key, value. Its position is that of its first cell. */
const CELLS = 3;
export const KEY = 1;
export const VALUE = 2;

/** Stands in for the hash of a removed entry, and for its slot. Real ones are never negative. */
const REMOVED = -1;
/** Thirty bits stay an unboxed integer in every engine. */
const HASH_BITS = 0x3fffffff;
const MAX_INITIAL_CAPACITY = 1 << 20;

/**
 * Entries lie densely in insertion order, under an open-addressed index. A slot of the index is 0 while unused, or
 * holds an entry's number (from 1) in its low bits and that entry's hash in the rest, so a probe passes over other
 * keys without touching them. Removal leaves a gap, which the next rebuild closes.
 *
 * The comparator is only ever called before a change begins, so one that throws cannot leave a change half made.
 */
export class HashTable<K, V> {
  // Declared, not defined: a field that starts as `undefined` loses its unboxed representation.
  declare readonly comparator: KeyComparator<K>;
  declare cells: unknown[];
  /** The position of the oldest entry, or `end` if there is none. */
  declare start: number;
  declare end: number;
  size = 0;
  modCount = 0;
  declare private slots: Int32Array;
  /** The value of `end` at which the table is full. */
  declare private limit: number;
  declare private readonly minSlots: number;
  declare private readonly loadFactor: number;

  constructor(comparator: KeyComparator<K>, options: HashOptions) {
    const [capacity, loadFactor] = checkHashOptions(options);
    this.comparator = checkComparator(comparator);
    this.minSlots = Math.min(capacity, MAX_INITIAL_CAPACITY);
    // Probing needs free slots to end at, and a tiny factor would spend all memory on them.
    this.loadFactor = Math.min(Math.max(loadFactor, 0.05), 0.9);
    this.end = 0;
    this.rebuild();
  }

  hash(key: K): number {
    return key === null || key === undefined ? 0 : mixNumber(SEED, this.comparator.hash(key)) & HASH_BITS;
  }

  /** The position of the key's entry, or -1. */
  find(key: K, hash: number = this.hash(key)): number {
    const { slots, cells } = this;
    const mask = slots.length - 1;
    for (let i = hash & mask; slots[i]; i = (i + 1) & mask) {
      const slot = slots[i] as number;
      if ((slot ^ hash) & ~mask) continue;
      const at = ((slot & mask) - 1) * CELLS;
      const other = cells[at + KEY] as K;
      if (cells[at] !== hash) continue;
      if (other === key || (key != null && other != null && this.comparator.equals(key, other))) return at;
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
    if (this.end === this.limit) this.rebuild();
    this.append(hash, key, value);
    this.size++;
    this.modCount++;
  }

  /** Sets the value at a position, and gives the one that was there. */
  swap(at: number, value: V): V {
    const previous = this.cells[at + VALUE] as V;
    this.cells[at + VALUE] = value;
    return previous;
  }

  entryAt(at: number): [K, V] {
    return [this.cells[at + KEY] as K, this.cells[at + VALUE] as V];
  }

  removeAt(at: number): void {
    const { slots, cells } = this;
    const mask = slots.length - 1;
    let i = (cells[at] as number) & mask;
    while (slots[i] !== (((cells[at] as number) & ~mask) | (at / CELLS + 1))) i = (i + 1) & mask;
    slots[i] = cells[at] = cells[at + KEY] = cells[at + VALUE] = REMOVED;
    this.size--;
    this.modCount++;
    while (cells[this.start] === REMOVED) this.start += CELLS;
    // Mostly gaps: give the memory back. The slots' term makes the removals so far pay for the rebuild.
    if (this.end > (this.size * 4 + 16) * CELLS + mask) this.rebuild();
  }

  clear(): void {
    this.end = this.size = 0;
    this.modCount++;
    this.rebuild();
  }

  cursor(): Cursor<K, V> {
    let at = this.start - CELLS;
    let kept = 0;
    return {
      next: (): [K, V] | undefined => {
        do at += CELLS;
        while (this.cells[at] === REMOVED);
        kept++;
        return at < this.end ? this.entryAt(at) : undefined;
      },
      remove: (): void => {
        this.removeAt(at);
        kept--;
        // With no gaps left, the table was rebuilt, and the entries already passed lie at its front.
        if (this.end === this.size * CELLS) at = (kept - 1) * CELLS;
      },
    };
  }

  /** Moves the entries into fresh arrays, without gaps and with room for at least half as many again. */
  rebuild(): void {
    const { cells, end, size, loadFactor } = this;
    let capacity = 2;
    while (capacity < this.minSlots || capacity * loadFactor < size * 1.5 + 1) capacity *= 2;
    this.slots = new Int32Array(capacity);
    this.limit = Math.floor(capacity * loadFactor) * CELLS;
    // Sized ahead to save regrowing, but by the entries at hand: a huge initial capacity must cost little.
    this.cells = new Array(Math.min(this.limit, (size * 2 + 12) * CELLS, 1 << 25));
    this.start = this.end = 0;
    for (let at = 0; at < end; at += CELLS) {
      if (cells[at] !== REMOVED) this.append(cells[at] as number, cells[at + KEY], cells[at + VALUE]);
    }
  }

  private append(hash: number, key: unknown, value: unknown): void {
    const { slots, cells, end } = this;
    const mask = slots.length - 1;
    let i = hash & mask;
    while ((slots[i] as number) > 0) i = (i + 1) & mask;
    slots[i] = (hash & ~mask) | (end / CELLS + 1);
    cells[end] = hash;
    cells[end + KEY] = key;
    cells[end + VALUE] = value;
    this.end = end + CELLS;
  }
}
