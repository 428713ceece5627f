import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { utf8 } from '../../test/sources.js';
import { ByteWindow } from './byte-window.js';
import { PatternSearch } from './pattern-search.js';

function fill(window, bytes) {
  window.push(bytes);
  window.refill();
  return window;
}

describe('text', () => {
  it('follows the window as it moves, grows and stops being ASCII', () => {
    const window = fill(new ByteWindow(), utf8('0123456789'.repeat(3)));
    expect(window.text(1, 3)).toBe('12');
    window.skip(4);
    expect(window.text(1, 3)).toBe('56');
    fill(window, utf8('ab'));
    expect(window.text(25, 28)).toBe('9ab');
    fill(window, utf8('écd'));
    expect([window.text(28, 31), window.text(30, 32), window.text(29, 31)]).toEqual(['éc', 'cd', undefined]);
  });
});

describe('PatternSearch', () => {
  it('finds what indexOf finds, and nothing before or beyond the window', () => {
    const text = (minLength, maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '-'), minLength, maxLength });
    const property = fc.property(text(1, 4), text(3, 40), fc.nat(3), fc.nat(5), (pattern, body, skipped, from) => {
      const window = fill(new ByteWindow(), utf8(body + pattern));
      window.skip(skipped);
      window.length -= pattern.length;
      expect(new PatternSearch(utf8(pattern)).find(window, from)).toBe(body.slice(skipped).indexOf(pattern, from));
    });
    fc.assert(property, propertyRuns());
  });
});
