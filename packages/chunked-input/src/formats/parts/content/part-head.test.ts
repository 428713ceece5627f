import { MediaType } from '@x/media-type';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PartHeads } from './part-head.js';

it("reads a browser's headers by the shortcut as it does in full, which a space before the colon forces", () => {
  const unit = fc.constantFrom(...'aaaaé..  ;=,"\\/:\r\n\0', 'C:', '%22', '=?utf-8?Q?a?=');
  const word = fc.string({ unit, maxLength: 3 });
  const type = fc.constantFrom(null, 'image/svg+xml', 'TEXT/Plain', 'broken', 'text/plain; charset=latin1');
  const parse = (block) => new PartHeads(MediaType.TEXT_PLAIN).parse(block);
  const property = fc.property(word, fc.option(word), type, (name, filename, type) => {
    const names = `name="${name}"${filename === null ? '' : `; filename="${filename}"`}`;
    const rest = `: form-data; ${names}\r\n${type === null ? '' : `Content-Type: ${type}\r\n`}`;
    expect(parse(`Content-Disposition${rest}`)).toEqual(parse(`Content-Disposition ${rest}`));
  });
  fc.assert(property, propertyRuns(1000));
});
