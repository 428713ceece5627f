import { expect, it } from 'vitest';
import { slotOf } from './cluster-slot.js';

it("gives the check value of the cluster specification's CRC", () => {
  expect(slotOf('123456789')).toBe(0x31c3);
});

it('hashes only what is in the first braces, unless they are empty or not closed', () => {
  expect(['a{key}b', '{key}{other}', '}{key}'].map(slotOf)).toEqual(Array(3).fill(slotOf('key')));
  expect(slotOf('a{{key}}')).toBe(slotOf('{key'));
  for (const key of ['{}{key}', 'a{key']) expect(slotOf(key)).not.toBe(slotOf('key'));
});
