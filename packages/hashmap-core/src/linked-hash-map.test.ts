import { expect, test, vi } from 'vitest';
import { ConcurrentModificationError, comparators, KeyComparatorLinkedHashMap } from './index.js';

const abc = Object.entries({ a: 1, b: 2, c: 3 });
const linked = (options) => new KeyComparatorLinkedHashMap(comparators.ignoreCase, abc, options);
const order = (map) => [...map.keys()].join('');

test.each([
  ['get', []],
  ['set', [0]],
  ['getOrDefault', [0]],
  ['getOrInsert', [0]],
  ['getOrInsertComputed', [() => 0]],
  ['putIfAbsent', [0]],
  ['replace', [0]],
  ['compute', [() => 0]],
  ['computeIfAbsent', [() => 0]],
  ['merge', [0, () => 0]],
])('%s moves its entry in access order only, and keeps its spelling', (member, args) => {
  const maps = [linked({ accessOrder: true }), linked()];
  for (const map of maps) map[member]('A', ...args);
  expect(maps.map(order)).toEqual(['bca', 'abc']);
});

test('looking, comparing, copying and replaceAll are no access', () => {
  const map = linked({ accessOrder: true });
  map.has('a');
  map.getEntry('a');
  map.entrySet().has(['a', 1]);
  map.replace('a', 9, 0);
  map.equals(map);
  map.clone().get('a');
  map.replaceAll((_key, value) => -value);
  expect([`${map}`, map.getModCount()]).toEqual(['{a=-1, b=-2, c=-3}', 3]);
});

test('an access during iteration fails fast instead of looping for ever', () => {
  const map = linked({ accessOrder: true });
  expect(() => map.forEach((_value, key) => void map.get(key))).toThrow(ConcurrentModificationError);
  expect(map.getModCount()).toBe(4);
});

test('maxSize holds from the constructor on, and onEvict hears of evictions alone', () => {
  const onEvict = vi.fn();
  const map = linked({ maxSize: 2, accessOrder: true, onEvict });
  map.get('b');
  map.getOrInsert('d', 4);
  expect(order(map)).toBe('bd');
  map.delete('b');
  map.clear();
  expect(onEvict.mock.calls).toEqual([
    ['a', 1],
    ['c', 3],
  ]);
});

test('an onEvict that throws leaves the map whole and within its size', () => {
  const map = linked({
    maxSize: 3,
    onEvict() {
      throw new Error('refused');
    },
  });
  expect(() => map.set('d', 4)).toThrow('refused');
  expect(order(map)).toBe('bcd');
});

test('removeEldestEntry is asked after each new key, in a clone too', () => {
  const asked = [];
  class Expiring extends KeyComparatorLinkedHashMap {
    removeEldestEntry(eldest) {
      asked.push(eldest);
      return eldest[1] < 2;
    }
  }
  const map = new Expiring(comparators.string, abc).clone().set('d', 4).set('d', 5).set('e', 6);
  expect([order(map), asked]).toEqual([
    'bcde',
    [
      ['a', 1],
      ['b', 2],
    ],
  ]);
});

test('a removeEldestEntry that removes the entry itself costs no other', () => {
  class SelfTrimming extends KeyComparatorLinkedHashMap {
    removeEldestEntry([key]) {
      return this.delete(key);
    }
  }
  expect(order(new SelfTrimming(comparators.string, abc).set('d', 4))).toBe('bcd');
});

test('a cache keeps a table of constant size, however many keys pass through', () => {
  const map = new KeyComparatorLinkedHashMap(comparators.number, { maxSize: 100, accessOrder: true });
  for (let i = 0; i < 50_000; i++) map.set(i, i).get(i - 1);
  expect([map.size, map.table.entries.pages.length, map.table.entries.slots.length]).toEqual([100, 1, 256]);
});

test.each([-1, 1.5, NaN, '2'])('refuses a maxSize of %o', (maxSize) => {
  expect(() => linked({ maxSize })).toThrow(RangeError);
});

test('refuses an onEvict that is no function', () => {
  expect(() => linked({ onEvict: true })).toThrow('Expected a function, got boolean');
});
