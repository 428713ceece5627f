import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { search } from './search.js';

it("finds what Buffer's indexOf finds, for short and long patterns", () => {
  const filler = fc.tuple(fc.constantFrom('\n', '-', 'x'), fc.nat(60)).map(([byte, count]) => byte.repeat(count));
  const pattern = fc.integer({ min: 1, max: 12 }).map((length) => '\n--boundary!'.slice(0, length));
  fc.assert(
    fc.property(fc.array(fc.oneof(filler, pattern)), pattern, fc.nat(40), (pieces, wanted, from) => {
      const bytes = Buffer.from(pieces.join(''));
      expect(search(bytes, Buffer.from(wanted), from)).toBe(bytes.indexOf(wanted, from));
    }),
    propertyRuns(1000),
  );
});
