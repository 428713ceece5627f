import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatContentDisposition as format, parseContentDisposition as parse } from './index.js';

const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });
const AWKWARD = [...'a. ;,="\'*()%\r\n\té猫😀', 'filename=', 'UTF-8'];

describe('a download', () => {
  it('is an attachment unless told otherwise', () => {
    expect([format(), format({}), format({ type: undefined, filename: undefined })]).toEqual(
      Array(3).fill('attachment'),
    );
    expect(format({ type: 'Inline', filename: 'a.pdf' })).toBe('inline; filename="a.pdf"');
  });

  it.each(['a.csv', "Bob's (1), final; v=2.csv", 'a/b', '', '/'])('writes the plain name %j once', (filename) => {
    expect(format({ filename })).toBe(`attachment; filename="${filename}"`);
  });

  it.each([
    ['猫.csv', '_.csv', '%E7%8C%AB.csv'],
    ['한.csv', '_.csv', '%ED%95%9C.csv'],
    ['Müller.pdf', 'Muller.pdf', 'M%C3%BCller.pdf'],
    ['A\u0308.jpg', 'A.jpg', 'A%CC%88.jpg'],
    ["😀 it's (*)", "_ it's (*)", '%F0%9F%98%80%20it%27s%20%28%2A%29'],
    ['75%.pdf', '75_.pdf', '75%25.pdf'],
    ['a%20b', 'a_20b', 'a%2520b'],
    ['"a"\\', '_a__', '%22a%22%5C'],
    ['=?utf-8?Q?a?=', '_?utf-8?Q?a?=', '%3D%3Futf-8%3FQ%3Fa%3F%3D'],
    ['a\r\nSet-Cookie: b', 'a__Set-Cookie: b', 'a%0D%0ASet-Cookie%3A%20b'],
    ['cut\ud83d', 'cut_', 'cut%EF%BF%BD'],
  ])('writes %j in ASCII, and then exactly', (filename, fallback, exact) => {
    expect(format({ filename })).toBe(`attachment; filename="${fallback}"; filename*=UTF-8''${exact}`);
  });

  it('is printable ASCII, and is read back, whatever the names', () => {
    const names = fc.oneof(textOf(...AWKWARD, '%22', '=?utf-8?Q?a?='), fc.string({ unit: 'binary' }));
    // The parser removes directories and drives.
    const filenames = names.filter((name) => !/[/\\:]|^\.\.? *$/.test(name));
    fc.assert(
      fc.property(names, filenames, (name, filename) => {
        const header = format({ name, filename });
        expect(header).toMatch(/^[ -~]+$/);
        expect(parse(header)).toMatchObject({ type: 'attachment', name, filename });
      }),
      propertyRuns(500),
    );
  });
});

describe("a form's part", () => {
  it('escapes only a quote, CR and LF', () => {
    expect(format({ type: 'form-data', name: 'a"\r\n', filename: '猫\\ 5%\n.png' })).toBe(
      'form-data; name="a%22%0D%0A"; filename="猫\\ 5%%0A.png"',
    );
    expect(format({ type: 'FORM-DATA', name: '' })).toBe('form-data; name=""');
  });

  it("is written as the runtime's FormData writes it", async () => {
    const [name, filename] = ['say "é"\r\n\\', '"猫"; 5%\n.png'];
    const form = new FormData();
    form.append(name, new Blob(['x']), filename);
    expect(await new Response(form).text()).toContain(`: ${format({ type: 'form-data', name, filename })}\r\n`);
  });

  it('is one line, and is read back, whatever the names', () => {
    const filenames = textOf(...AWKWARD).filter((name) => !/^\.\.? *$/.test(name));
    fc.assert(
      fc.property(textOf(...AWKWARD, '\\'), filenames, (name, filename) => {
        const header = format({ type: 'form-data', name, filename });
        expect(header).not.toMatch(/[\r\n]/);
        expect(parse(header)).toMatchObject({ type: 'form-data', name, filename });
      }),
      propertyRuns(500),
    );
  });
});

it.each([
  ['a.csv', TypeError, 'A content disposition must be an object such as { filename }, not string'],
  [null, TypeError, 'not null'],
  [{ filename: 5 }, TypeError, 'The filename must be a string, not number'],
  [{ name: null }, TypeError, 'The name must be a string, not null'],
  [{ type: 'inline; a=b' }, RangeError, 'A disposition type must be an HTTP token, not "inline; a=b"'],
  [{ type: '' }, RangeError, 'HTTP token'],
])('refuses %j', (disposition, type, message) => {
  expect(() => format(disposition)).toThrow(type);
  expect(() => format(disposition)).toThrow(message);
});
