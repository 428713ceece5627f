import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { comparators, KeyComparatorHashMap, KeyComparatorLinkedHashMap } from './index.js';

const calls = readFileSync(new URL('../fixtures/java-maps.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const sorted = (entries) => entries.map((entry) => JSON.stringify(entry)).sort();

function replay(map, checkState) {
  const steps = calls.filter((step) => step.map === map.constructor.name);
  expect(steps).toHaveLength(200);
  for (const step of steps) {
    expect(map[step.call](...step.args), JSON.stringify(step)).toBe(step.result ?? undefined);
    checkState(step);
  }
}

test("answers and counts modifications as Jersey's KeyComparatorHashMap does", () => {
  const map = new KeyComparatorHashMap(comparators.ignoreCase);
  replay(map, ({ entries, modCount }) => {
    expect(sorted([...map])).toEqual(sorted(entries));
    expect(map.getModCount()).toBe(modCount);
  });
});

test("answers and orders as Jersey's KeyComparatorLinkedHashMap does in access order", () => {
  const map = new KeyComparatorLinkedHashMap(comparators.ignoreCase, { accessOrder: true });
  replay(map, ({ entries }) => expect([...map]).toEqual(entries));
});
