import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { comparators, KeyComparatorHashMap, KeyComparatorLinkedHashMap } from './index.js';

/** A native Map, moved and trimmed by hand. */
function createModel({ accessOrder = false, maxSize = Infinity }) {
  const entries = new Map();
  const evicted = [];
  const get = (key) => {
    const value = entries.get(key);
    if (accessOrder && entries.delete(key)) entries.set(key, value);
    return value;
  };
  const put = (key, value) => {
    const previous = get(key);
    entries.set(key, value);
    if (entries.size > maxSize) {
      const [eldest] = entries;
      evicted.push(eldest);
      entries.delete(eldest[0]);
    }
    return previous;
  };
  return { entries, evicted, get, put };
}

const same = (actual, wanted) => Object.is(actual, wanted) || expect(actual).toBe(wanted);

function apply(map, model, { kind, from, count }, stamp) {
  const keys = [null, undefined].slice(0, from % 3).concat(Array.from({ length: count }, (_, i) => from + i));
  if (kind === 'put') for (const key of keys) same(map.put(key, stamp), model.put(key, stamp));
  if (kind === 'get') for (const key of keys) same(map.get(key), model.get(key));
  if (kind === 'has') for (const key of keys) same(map.has(key), model.entries.has(key));
  if (kind === 'delete') for (const key of keys) same(map.delete(key), model.entries.delete(key));
  if (kind === 'sweep') {
    const doomed = new Set(keys);
    const expected = model.entries.keys();
    const iterator = map.keys();
    for (const key of iterator) {
      same(key, expected.next().value);
      if (doomed.has(key) && model.entries.delete(key)) iterator.remove();
    }
    expect(expected.next().done).toBe(true);
  }
  if (kind === 'clear' && count % 4 === 0) {
    map.clear();
    model.entries.clear();
  }
}

const steps = (span) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom('put', 'put', 'put', 'get', 'has', 'delete', 'sweep', 'clear', 'clone'),
      from: fc.nat(span / 4),
      count: fc.oneof(fc.nat(4), fc.noBias(fc.nat(span))),
    }),
    { maxLength: 30, size: 'max' },
  );

const sizing = {
  initialCapacity: fc.constantFrom(undefined, 0, 1, 1000),
  loadFactor: fc.constantFrom(undefined, 0.01, 0.5, 1, 50),
};

describe.each([
  ['a good hash, over several pages', comparators.number, 4000, 15],
  ['a good hash', comparators.number, 120, 100],
  ['a constant hash', { equals: (a, b) => a === b, hash: () => 7 }, 120, 60],
])('with %s', (_name, comparator, span, runs) => {
  const followsModel = (Class, options) =>
    fc.assert(
      fc.property(fc.record(options), steps(span), (chosen, sequence) => {
        const evicted = [];
        const model = createModel(chosen);
        let map = new Class(comparator, { ...chosen, onEvict: (...entry) => evicted.push(entry) });
        for (const [stamp, step] of sequence.entries()) {
          if (step.kind === 'clone') map = map.clone();
          apply(map, model, step, stamp);
          same(map.size, model.entries.size);
          same([...map].join(' '), [...model.entries].join(' '));
        }
        same(evicted.join(' '), model.evicted.join(' '));
      }),
      propertyRuns(runs),
    );

  test('the map behaves as a native Map', () => {
    followsModel(KeyComparatorHashMap, sizing);
  });

  test('the linked map behaves as a native Map that is reordered and trimmed', () => {
    const maxSize = fc.constantFrom(undefined, 0, 1, span / 2);
    followsModel(KeyComparatorLinkedHashMap, { ...sizing, accessOrder: fc.boolean(), maxSize });
  });
});
