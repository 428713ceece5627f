import { comparators, KeyComparatorHashMap, KeyComparatorHashSet, KeyComparatorLinkedHashMap } from '@x/hashmap-core';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { computed, effect, reactive, ref } from 'vue';
import { HeaderMap, MultivaluedHashMap, readonlyView } from './index.js';

const { identity, ignoreCase, natural } = comparators;
const lru = (options) => new KeyComparatorLinkedHashMap(ignoreCase, { accessOrder: true, ...options });

const COMMON_CHANGES = [(map, key) => map.delete(key), (map, key) => map.removeIf((_, other) => other < key)];
const MAP_CHANGES = [
  ...COMMON_CHANGES,
  (map, key, value) => map.set(key, [value]),
  (map, key, value) => map.getOrInsert(key, [value]),
  (map, key, value) => map.get(key)?.push(value),
  (map, _key, value) => map.replaceAll(() => [value]),
  (map, key) => key === 'a' && map.clear(),
];
const MULTIMAP_CHANGES = [
  ...MAP_CHANGES,
  ...['add', 'addFirst', 'putSingle', 'removeValue'].map((name) => (map, key, value) => map[name](key, value)),
  (map, key, value) => map.addAllFrom([[key, [value]]]),
];
const COMMON_READS = [(map) => map.size, (map) => map.has('b'), (map) => [...map]];
const MAP_READS = [...COMMON_READS, (map) => map.getEntry('c'), (map) => map.keySet().toArray()];
const MULTIMAP_READS = [...MAP_READS, (map) => map.getFirst('a'), (map) => readonlyView(map).get('b')];

test.each([
  ['a map', () => new KeyComparatorHashMap(ignoreCase), MAP_CHANGES, MAP_READS],
  ['a bounded map', () => lru({ accessOrder: false, maxSize: 3 }), MAP_CHANGES, MAP_READS],
  ['a cache', () => lru({ maxSize: 3 }), MAP_CHANGES, MAP_READS],
  [
    'a set',
    () => new KeyComparatorHashSet(ignoreCase),
    [(set, key) => set.add(key), (set, key) => set.delete(key), (set, key) => key === 'a' && set.clear()],
    COMMON_READS,
  ],
  ['a multimap', () => new MultivaluedHashMap(), MULTIMAP_CHANGES, MULTIMAP_READS],
  ['a case-blind multimap', () => new MultivaluedHashMap({ comparator: ignoreCase }), MULTIMAP_CHANGES, MULTIMAP_READS],
  ['a HeaderMap', () => new HeaderMap(), MULTIMAP_CHANGES, MULTIMAP_READS],
])('Vue sees every change to %s', (_name, create, changes, reads) => {
  const step = fc.tuple(fc.constantFrom(...changes), fc.constantFrom(...'abcBCd'), fc.constantFrom(...'123'));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const plain = create();
      const observed = reactive(create());
      const seen = [];
      // An effect runs in the middle of the write that wakes it, so this also shows that it meets no broken table.
      reads.forEach((read, i) => effect(() => void seen.splice(i, 1, JSON.stringify(read(observed)))));
      for (const [change, key, value] of steps) {
        change(plain, key, value);
        change(observed, key, value);
        expect(seen).toEqual(reads.map((read) => JSON.stringify(read(plain))));
      }
    }),
    propertyRuns(30),
  );
});

test('a read-only view that is itself reactive follows its map', () => {
  const map = new MultivaluedHashMap();
  const view = reactive(readonlyView(map));
  const first = computed(() => view.getFirst('a'));
  expect(first.value).toBeUndefined();
  reactive(map).add('a', 1);
  expect(first.value).toBe(1);
});

test('a change inside a value is seen, in a ref too', () => {
  const users = ref(new KeyComparatorHashMap(ignoreCase, [['a', { visits: 1 }]]));
  const visits = computed(() => users.value.get('A').visits);
  expect(visits.value).toBe(1);
  users.value.get('a').visits++;
  expect(visits.value).toBe(2);
});

test('two effects that read one cache do not wake each other', () => {
  const cache = reactive(lru().set('a', 1).set('b', 2));
  const seen = [];
  for (const name of 'xy') effect(() => void seen.push(`${name}${cache.get('a')}${cache.get('b')}`));
  expect(seen).toEqual(['x12', 'y12']);
  cache.set('a', 3);
  expect(seen.slice(-2).sort()).toEqual(['x32', 'y32']);
});

describe('keys are never wrapped', () => {
  class Id {
    #id;
    constructor(id) {
      this.#id = id;
    }
    equals(other) {
      return this.#id === other.#id;
    }
    hashCode() {
      return this.#id;
    }
  }

  test.each([
    ['matched by identity', identity, {}],
    ['with private fields', natural, new Id(1)],
  ])('so those %s are still found', (_name, comparator, key) => {
    const map = reactive(new KeyComparatorHashMap(comparator)).set(key, 1).set(key, 2);
    expect([map.size, map.get(key), [...map.keys()][0] === key]).toEqual([1, 2, true]);
  });
});
