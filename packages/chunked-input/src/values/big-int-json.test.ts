import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { briefly } from '../../test/outcome.js';
import { bigIntJson, readEvents, readJsonArray, readNdjson } from '../index.js';

const options = { readers: [bigIntJson] };
const parse = (text) => readNdjson(text, options).read();

describe('bigIntJson', () => {
  it.each([
    ['9007199254740991', 9007199254740991],
    ['9007199254740992', 9007199254740992n],
    ['-9007199254740993', -9007199254740993n],
    ['9007199254740993.0', 9007199254740992],
    ['0.12345678901234567890', 0.12345678901234568],
    ['10000000000000000000e1', 1e20],
    ['1e-10000000000000000000', 0],
    [`1${'0'.repeat(400)}`, 10n ** 400n],
    ['["\\"9007199254740993\\\\",9007199254740993]', ['"9007199254740993\\', 9007199254740993n]],
    ['{"a":9007199254740993,"a":"9007199254740995"}', { a: '9007199254740995' }],
  ])('reads %s', async (text, value) => {
    expect(await parse(text)).toEqual(value);
  });

  it('keeps __proto__ an ordinary key', async () => {
    expect(Object.entries(await parse('{"__proto__":9007199254740993}'))).toEqual([['__proto__', 9007199254740993n]]);
  });

  it('takes any depth that JSON.parse does', async () => {
    let value = await parse(`${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}`);
    while (Array.isArray(value)) [value] = value;
    expect(value).toBe(9007199254740993n);
  });

  it('refuses what JSON.parse does, though quotes would mend it', async () => {
    expect(await briefly(readNdjson, '{9007199254740993:1}\n', options)).toEqual(['MALFORMED']);
  });

  it('accepts exactly what JSON.parse does, and differs from it only by rounding', () => {
    const pieces = ['9007199254740993', '12345678901234567890', ...'-0.e"\\[]{},: '];
    const outcome = (read, text) => {
      try {
        return JSON.stringify(read(text), (_key, value) => (typeof value === 'bigint' ? Number(value) : value));
      } catch {
        return 'refused';
      }
    };
    const property = fc.property(
      fc.array(fc.constantFrom(...pieces, ...pieces.slice(0, 2), '{"a":', '"]'), { maxLength: 7 }),
      (parts) => {
        expect(outcome(bigIntJson.readText, parts.join(''))).toBe(outcome(JSON.parse, parts.join('')));
      },
    );
    fc.assert(property, propertyRuns(20_000));
  });

  it('serves any format, and leaves text alone', async () => {
    expect(await briefly(readJsonArray, '[1,9007199254740993]', options)).toEqual([1, 9007199254740993n]);
    expect(await briefly(readEvents, 'data: 9007199254740993\n\n', options)).toEqual(['9007199254740993']);
  });

  it('is JSON.parse for all else', async () => {
    const isSafe = (json) => !/\d{16}/.test(json.replace(/\.\d+/g, ''));
    const property = fc.asyncProperty(fc.json().filter(isSafe), fc.bigInt({ min: 2n ** 53n }), async (json, big) => {
      expect(await parse(`[${json},${big}]`)).toEqual([JSON.parse(json), big]);
    });
    await fc.assert(property, propertyRuns());
  });
});
