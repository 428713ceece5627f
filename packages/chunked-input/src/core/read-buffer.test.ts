import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { utf8 } from '../../test/sources.js';
import { ReadBuffer } from './read-buffer.js';

function filled(bytes) {
  const buffer = new ReadBuffer(Number.POSITIVE_INFINITY);
  buffer.push(bytes);
  return buffer;
}

describe('the window', () => {
  it('gives text as it moves and grows, and none for half a character', () => {
    const buffer = filled(utf8('0123456789'));
    buffer.skip(4);
    buffer.push(utf8('é\ufffd'));
    expect([buffer.text(1, 3), buffer.text(5, 11), buffer.text(7, 11)]).toEqual(['56', '9é\ufffd', undefined]);
  });

  it('lets go of the storage that one large chunk needed', () => {
    const buffer = filled(new Uint8Array(4_000_000));
    while (buffer.refill());
    expect(buffer.storage.length).toBeGreaterThanOrEqual(4_000_000);
    buffer.skip(buffer.length - 1);
    buffer.push(utf8('next'));
    expect(buffer.storage.length).toBeLessThan(100_000);
    expect(buffer.text(0, 5)).toBe('\0next');
  });

  it('finds what indexOf finds, and nothing before or beyond itself', () => {
    const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '-'), minLength, maxLength });
    const bodies = fc.array(fc.oneof(text(0, 9), fc.nat(12)), { maxLength: 12 });
    const property = fc.property(text(1, 12), bodies, fc.nat(3), fc.nat(5), (pattern, bits, skipped, from) => {
      const body = `abc${bits.map((bit) => (typeof bit === 'string' ? bit : pattern.slice(0, bit))).join('')}`;
      const buffer = filled(utf8(body + pattern));
      buffer.skip(skipped);
      buffer.length -= pattern.length;
      expect(buffer.indexOf(utf8(pattern), from)).toBe(body.slice(skipped).indexOf(pattern, from));
    });
    fc.assert(property, propertyRuns());
  });
});
