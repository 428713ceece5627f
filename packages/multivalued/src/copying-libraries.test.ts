import { comparators, KeyComparatorHashMap, KeyComparatorHashSet, KeyComparatorLinkedHashMap } from '@x/hashmap-core';
import { produce } from 'immer';
import _ from 'lodash';
import { autorun, observable, runInAction } from 'mobx';
import { describe, expect, test } from 'vitest';
import { reactive, toRaw } from 'vue';
import { HeaderMap, MultivaluedHashMap, readonlyView } from './index.js';

const { identity, ignoreCase, structural } = comparators;
const setList = (map, key) => map.set(key, ['1']);

describe.each([
  ['a map', () => new KeyComparatorHashMap(ignoreCase), setList],
  ['a cache', () => new KeyComparatorLinkedHashMap(ignoreCase, { accessOrder: true }), setList],
  ['a set', () => new KeyComparatorHashSet(ignoreCase), (set, key) => set.add(key)],
  ['a multimap', () => new MultivaluedHashMap(), setList],
  ['a case-blind multimap', () => new MultivaluedHashMap({ comparator: ignoreCase }), setList],
  ['a HeaderMap', () => new HeaderMap(), setList],
])('%s', (_name, create, add) => {
  const holding = (keys) => [...keys].reduce(add, create());
  const keysOf = (collection) => [...collection.keys()].join('');

  test.each([
    ['itself', (collection) => collection],
    // On Node, lodash empties any native Map that is behind a proxy.
    ["Vue's state", (collection) => (collection.comparator ? reactive(collection) : toRaw(reactive(collection)))],
  ])("is copied by lodash's cloneDeep, from %s", (_from, wrap) => {
    const original = holding('ab');
    const copy = _.cloneDeep(wrap(original));
    expect([copy.constructor, copy.equals(original)]).toEqual([original.constructor, true]);
    add(copy, 'c').delete('a');
    copy.get?.('b').push('2');
    expect([copy.has('b'), copy.has('c'), copy.size]).toEqual([true, true, 2]);
    expect(original.toJSON()).toEqual(holding('ab').toJSON());
  });

  test("is equal, by lodash's isEqual, to a copy and to one that was filled alike", () => {
    const original = holding('ab');
    const others = [_.cloneDeep(original), original.clone(), holding('ab'), holding('ac'), holding('a')];
    expect(others.map((other) => _.isEqual(original, other))).toEqual([true, true, true, false, false]);
  });

  test('is equal to one with another history by isEqualWith and equals', () => {
    const other = holding('cba');
    other.delete('c');
    const byEquals = (a, b) => a?.equals?.(b);
    expect(_.isEqualWith({ held: holding('ab') }, { held: other }, byEquals)).toBe(true);
    expect(_.isEqualWith({ held: holding('ac') }, { held: other }, byEquals)).toBe(false);
  });

  test('is one value to MobX, which sees a changed clone take its place', () => {
    const state = observable({ held: holding('a') });
    const seen = [];
    const stop = autorun(() => seen.push(keysOf(state.held)));
    runInAction(() => add(state.held, 'b'));
    expect(seen).toEqual(['a']);
    runInAction(() => {
      state.held = add(state.held.clone(), 'c');
    });
    stop();
    expect(seen).toEqual(['a', 'abc']);
  });

  test('is not drafted by Immer, so a recipe changes a clone', () => {
    const before = { held: holding('a') };
    const after = produce(before, (draft) => {
      expect(draft.held).toBe(before.held);
      draft.held = add(draft.held.clone(), 'b');
    });
    expect([keysOf(before.held), keysOf(after.held)]).toEqual(['a', 'ab']);
  });
});

test('lodash copies and compares a read-only view', () => {
  const map = new MultivaluedHashMap([['a', 1]]);
  const copy = _.cloneDeep(readonlyView(map));
  expect(_.isEqual(copy, readonlyView(map))).toBe(true);
  map.add('a', 2);
  expect([copy.get('a'), _.isEqual(copy, readonlyView(map))]).toEqual([[1], false]);
});

test('cloneDeep copies keys too, so clone is the way for those matched by identity', () => {
  const key = {};
  const map = new KeyComparatorHashMap(identity, [[key, 1]]);
  expect([_.cloneDeep(map).has(key), map.clone().has(key)]).toEqual([false, true]);
});

describe('structuredClone', () => {
  const keys = [Uint8Array.of(1), new Date(5), NaN, undefined];
  const entries = keys.map((key, i) => [key, [i]]);

  test('refuses a comparator, and drops the class of a multimap that has none', () => {
    expect(() => structuredClone(new KeyComparatorHashMap(structural))).toThrow(/could not be cloned/);
    expect(() => structuredClone(new HeaderMap())).toThrow(/could not be cloned/);
    expect(structuredClone(new MultivaluedHashMap())).not.toBeInstanceOf(MultivaluedHashMap);
  });

  test.each([
    ['a map', (json) => new KeyComparatorHashMap(structural, json), entries],
    ['a set', (json) => new KeyComparatorHashSet(structural, json), keys],
    ['a multimap', (json) => MultivaluedHashMap.fromJSON(json, { comparator: structural }), entries],
  ])("carries the keys of %s's toJSON that JSON text cannot", (_name, open, contents) => {
    const original = open(contents);
    expect(open(structuredClone(original.toJSON())).equals(original)).toBe(true);
    const fromText = open(JSON.parse(JSON.stringify(original)));
    expect(keys.filter((key) => fromText.has(key))).toEqual([]);
  });
});
