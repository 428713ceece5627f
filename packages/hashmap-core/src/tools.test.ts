import { notDeepStrictEqual } from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import { comparators, KeyComparatorHashMap, KeyComparatorHashSet, KeyComparatorLinkedHashMap } from './index.js';

/** Wraps arrays and objects at every depth, as Vue's `reactive` does. */
function deepProxy(target) {
  if (typeof target !== 'object' || target === null || ArrayBuffer.isView(target)) return target;
  return new Proxy(target, { get: (...args) => deepProxy(Reflect.get(...args)) });
}

const { ignoreCase } = comparators;
const mapOf = (Class, keys) =>
  new Class(
    ignoreCase,
    [...keys].map((key) => [key, 1]),
  );

describe.each([
  ['a map', (keys) => mapOf(KeyComparatorHashMap, keys), "Map(1) [KeyComparatorHashMap] { 'a' => 1 }"],
  [
    'a linked map',
    (keys) => mapOf(KeyComparatorLinkedHashMap, keys),
    "Map(1) [KeyComparatorLinkedHashMap] { 'a' => 1 }",
  ],
  ['a set', (keys) => new KeyComparatorHashSet(ignoreCase, keys), "Set(1) [KeyComparatorHashSet] { 'a' }"],
  ['a view', (keys) => mapOf(KeyComparatorHashMap, keys).keySet(), "Set(1) { 'a' }"],
])('%s', (_name, create, shown) => {
  test('shows its contents in console.log', () => {
    expect(inspect(create('a'))).toBe(shown);
  });

  test('is never deeply equal to one with other contents', () => {
    notDeepStrictEqual(create('a'), create('b'));
    expect(create('a')).not.toEqual(create('b'));
  });

  test('works behind a Proxy', () => {
    const proxied = deepProxy(create('abc'));
    expect([proxied.delete('B'), proxied.has('A'), proxied.size, ...proxied.keys()]).toEqual([true, true, 2, 'a', 'c']);
  });
});

test('a map grows behind a Proxy', () => {
  const map = deepProxy(new KeyComparatorHashMap(comparators.number));
  for (let i = 0; i < 100; i++) map.set(i, -i);
  expect(map.clone().get(99)).toBe(-99);
});

test('maps that differ in one value are not deeply equal', () => {
  const [a, b] = [1, 2].map((value) => new KeyComparatorHashMap(ignoreCase, [['a', { value }]]));
  notDeepStrictEqual(a, b);
  expect(a).not.toEqual(b);
});
