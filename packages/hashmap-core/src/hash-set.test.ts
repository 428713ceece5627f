import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConcurrentModificationError, comparators, KeyComparatorHashSet } from './index.js';

const setOf = (letters) => new KeyComparatorHashSet(comparators.ignoreCase, letters);

test('holds each value once, in its first spelling', () => {
  const set = setOf('aBAb').add('C').add('c').add(null);
  expect([set.size, set.has('b'), set.delete('A'), set.delete('A')]).toEqual([4, true, true, false]);
  expect(JSON.stringify(set)).toBe('["B","C",null]');
  expect([...set.entries()][0]).toEqual(['B', 'B']);
  set.clear();
  expect(set.isEmpty()).toBe(true);
});

test('fails fast, but lets removeIf remove', () => {
  const set = setOf('abc');
  expect(() => set.forEach((value) => void set.delete(value))).toThrow(ConcurrentModificationError);
  expect([set.removeIf((value) => value === 'b'), ...set]).toEqual([1, 'c']);
});

test('the set operations judge any other set by this comparator, and change neither', () => {
  const letters = fc.array(fc.constantFrom(...'abcdABCD'), { maxLength: 6 });
  const folded = (values) => [...values].map((value) => value.toLowerCase()).sort();
  const kinds = fc.constantFrom(
    setOf,
    (values) => new Set(values),
    (values) => new Map(values.map((value) => [value, 0])),
  );
  fc.assert(
    fc.property(letters, letters, kinds, (left, right, create) => {
      const [mine, other] = [setOf(left), create(right)];
      const [a, b] = [folded(left), folded(right)];
      const where = (rule) => [...'abcd'].filter((letter) => rule(a.includes(letter), b.includes(letter)));
      expect(folded(mine.union(other))).toEqual(where((x, y) => x || y));
      expect(folded(mine.intersection(other))).toEqual(where((x, y) => x && y));
      expect(folded(mine.difference(other))).toEqual(where((x, y) => x && !y));
      expect(folded(mine.symmetricDifference(other))).toEqual(where((x, y) => x !== y));
      expect(mine.isSubsetOf(other)).toBe(where((x, y) => x && !y).length === 0);
      expect(mine.isSupersetOf(other)).toBe(where((x, y) => y && !x).length === 0);
      expect(mine.isDisjointFrom(other)).toBe(where((x, y) => x && y).length === 0);
      expect([[...mine], [...other]]).toEqual([[...setOf(left)], [...create(right)]]);
    }),
    propertyRuns(),
  );
});

test("results keep the comparator and this set's spelling", () => {
  const shared = setOf('ABC').intersection(new Set('cb'));
  expect([...shared, shared.has('c')]).toEqual(['C', 'B', true]);
});

test('an endless set is asked, never listed', () => {
  const vowels = { size: Infinity, has: (letter) => 'aeiou'.includes(letter), keys: () => expect.unreachable() };
  const set = setOf('abe');
  expect([[...set.intersection(vowels)], [...set.difference(vowels)]]).toEqual([['a', 'e'], ['b']]);
  expect([set.isSubsetOf(vowels), set.isSupersetOf(vowels), set.isDisjointFrom(vowels)]).toEqual([false, false, false]);
});

test.each([[['a']], [null], [{ has() {}, keys() {} }]])('refuses %j as the other set', (other) => {
  expect(() => setOf('a').union(other)).toThrow(/size, has and keys/);
  expect(() => setOf('a').isSubsetOf(other)).toThrow(TypeError);
});

test('equals takes any set with the same values by the rules of both', () => {
  const others = [
    setOf('BA'),
    new Set('ba'),
    new Set('AB'),
    setOf('a'),
    setOf('ac'),
    new Set([1, 2]),
    ['a', 'b'],
    null,
  ];
  expect(others.filter((other) => setOf('ab').equals(other))).toEqual(others.slice(0, 2));
  expect(setOf('').equals(new Map())).toBe(false);
});

test('equal sets have one hash code, whatever their comparators', () => {
  const sets = fc
    .tuple(fc.constantFrom('ignoreCase', 'string', 'identity'), fc.array(fc.constantFrom('a', 'A', 'b', null)))
    .map(([name, values]) => new KeyComparatorHashSet(comparators[name], values));
  fc.assert(
    fc.property(sets, sets, (a, b) => {
      expect(a.equals(b)).toBe(b.equals(a));
      if (a.equals(b)) expect(a.hashCode()).toBe(b.hashCode());
    }),
    propertyRuns(1000),
  );
});

test('sets are keys by comparators.natural, and those of one size hash apart', () => {
  const sets = new KeyComparatorHashSet(comparators.natural, ['ab', 'BA', 'ac', 'bc'].map(setOf));
  expect(new Set([...sets].map((set) => set.hashCode())).size).toBe(3);
  expect([sets.size, sets.has(setOf('CA'))]).toEqual([3, true]);
});
