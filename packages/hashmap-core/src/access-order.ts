// What a table in access order needs beyond the others. Apart from the class, so that other bundles drop it.
import { remove } from './entries.js';
import type { HashTable } from './hash-table.js';
import { cell, KEY, VALUE } from './pages.js';

/** Makes an entry the newest. `size` stands still, or two observers that read a cache would wake each other for ever. */
export function moveToEnd<K, V>(table: HashTable<K, V>, at: number): void {
  const { entries } = table;
  const hash = table.hashAt(at);
  const key = cell(entries.pages, at, KEY) as K;
  const value = cell(entries.pages, at, VALUE) as V;
  remove(entries, at);
  table.add(hash, key, value);
}

/** After a value changes: its observers may still watch a position that the entry has left, but all watch this field. */
export function wakeObservers<K, V>(table: HashTable<K, V>): void {
  table.entries = { ...table.entries };
}
