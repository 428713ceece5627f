import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { cutAt, utf8 } from '../../../test/sources.js';
import { ReadBuffer } from '../../core/read-buffer.js';
import { EACH, readJsonArray, readJsonEntries } from '../../index.js';

const text = fc.string({ unit: fc.constantFrom(...'"\\{}[],: a1é🙂'), maxLength: 5 });
const json = fc.jsonValue({ maxDepth: 2, stringUnit: text }).map((value) => JSON.parse(JSON.stringify(value)));
const page = fc.record({ before: json, members: fc.array(fc.tuple(text, json), { maxLength: 20, size: 'max' }) });
const pages = fc.array(page, { maxLength: 4 });
const cuts = fc.array(fc.nat(1500), { maxLength: 4 });

async function logOf(read, pieces, options) {
  const log = [];
  await read(pieces, { path: [EACH, 'm'], onSibling: (value, path) => log.push([path, value]), ...options })
    .forEach((chunk) => void log.push(chunk))
    .catch(({ code, index, offset, message }) => log.push({ code, index, offset, message }));
  return log;
}

describe.each([
  ['readJsonArray', readJsonArray, '[]', (_, value) => value, (_, data) => data],
  ['readJsonEntries', readJsonEntries, '{}', (key, value) => `${key}: ${value}`, (key, data) => ({ key, data })],
])('%s', (_, read, [open, close], writeMember, chunkOf) => {
  const write = (all, indent) => {
    const spell = (value) => JSON.stringify(value, null, indent);
    const members = (page) => page.members.map(([key, value]) => writeMember(spell(key), spell(value)));
    return `[${all.map((page) => `{"b":${spell(page.before)},"m":${open}${members(page)}${close}}`)}]`;
  };

  it('gives generated siblings and members back in order, under random splits', async () => {
    const property = fc.asyncProperty(pages, fc.nat(1), cuts, async (all, indent, at) => {
      const expected = all.flatMap(({ before, members }, i) => [
        [[i, 'b'], before],
        ...members.map(([key, value]) => chunkOf(key, value)),
      ]);
      expect(await logOf(read, cutAt(utf8(write(all, indent)), at))).toEqual(expected);
    });
    await fc.assert(property, propertyRuns(100));
  });

  it('gives the same results for a mutated document with groups as without', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\\{}[],:x')), { maxLength: 2 });
    const options = fc.record(
      {
        maxChunkBytes: fc.integer({ min: 10, max: 300 }),
        onInvalid: fc.constant(() => {}),
        endMarker: fc.constant('null'),
      },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(pages, edits, cuts, options, async (all, changes, at, options) => {
      const bytes = [...utf8(write(all))];
      for (const [place, removed, inserted] of changes) bytes.splice(place % bytes.length, removed, ...utf8(inserted));
      const pieces = cutAt(Uint8Array.from(bytes), at);
      // No group is made if the caller passes readers, even none.
      expect(await logOf(read, pieces, options)).toEqual(await logOf(read, pieces, { ...options, readers: [] }));
    });
    await fc.assert(property, propertyRuns(200));
  });

  it.each([
    ['good', () => '{"id":1}', 0.1],
    ['broken at every tenth member', (i) => (i % 10 === 9 ? '{id}' : '{"id":1}'), 1.1],
  ])('keeps the work of JSON.parse linear when pages are %s', async (_, member, callsPerMember) => {
    const members = Array.from({ length: 100 }, (_, i) => writeMember(`"${i}"`, member(i)));
    const body = `[${Array(50).fill(`{"m":${open}${members}${close}}`)}]`;
    const parse = vi.spyOn(JSON, 'parse');
    await read(body, { path: [EACH, 'm'], onInvalid() {} }).toArray();
    const lengths = parse.mock.calls.map(([text]) => text.length);
    parse.mockRestore();
    expect(lengths.reduce((sum, length) => sum + length) / body.length).toBeLessThan(3.1);
    expect(lengths.length / 5000).toBeLessThan(2 * callsPerMember);
  });
});

it('does not search the buffer again for each short array that ends differently from the first', async () => {
  const body = `[[{},{}],${Array(1000).fill('[{},{} ]')}]`;
  const indexOf = vi.spyOn(ReadBuffer.prototype, 'indexOf');
  const rows = await readJsonArray(body, { path: [EACH] }).toArray();
  const searches = indexOf.mock.calls.length;
  indexOf.mockRestore();
  expect(rows).toHaveLength(2002);
  expect(searches).toBeLessThan(10);
});
