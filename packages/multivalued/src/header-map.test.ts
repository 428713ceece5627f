import { ConcurrentModificationError, comparators } from '@x/hashmap-core';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HeaderMap } from './index.js';

const COOKIES = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2; Expires=Thu, 22 Oct 2026 07:28:00 GMT'];

describe('sources', () => {
  const json = [
    ['X-One', ['1', '3']],
    ['two', ['2']],
  ];

  test.each([
    [
      'pairs',
      [
        ['X-One', '1'],
        ['two', '2'],
        ['x-one', '3'],
      ],
    ],
    ['a record', { 'X-One': ['1', '3'], two: 2, absent: undefined }],
    ['rawHeaders', ['X-One', '1', 'two', '2', 'X-ONE', '3']],
    ['another HeaderMap', HeaderMap.fromJSON(json)],
  ])('%s keep their first spelling and their order', (_name, source) => {
    expect(new HeaderMap(source).toJSON()).toEqual(json);
  });

  test('copies have lists of their own, the empty ones too', () => {
    const headers = new HeaderMap({ a: '1', b: [] });
    for (const copy of [new HeaderMap(headers), headers.clone()]) {
      copy.add('A', '2');
      expect(`${copy}`).toBe('{a=[1, 2], b=[]}');
    }
    expect(headers.toRecord()).toEqual({ a: '1' });
  });

  test('values may go beyond Latin-1', () => {
    expect(new HeaderMap({ a: '日本語.txt' }).toRawHeaders()).toEqual(['a', '日本語.txt']);
  });

  test.each([
    [null, /headers, got null/],
    ['a: b', /headers, got string/],
    [['a', '1', 'b'], /value after each name/],
    [{ a: {} }, /string for a, got object/],
    [[[1, 'a']], /header name, got number/],
  ])('%j is refused', (source, message) => {
    expect(() => new HeaderMap(source)).toThrow(message);
  });
});

describe('names', () => {
  test('__proto__ is an ordinary one', () => {
    const record = new HeaderMap(JSON.parse('{"__proto__": ["1", "2"]}')).toRecord();
    expect(Object.entries(record)).toEqual([['__proto__', ['1', '2']]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(new HeaderMap().has('constructor')).toBe(false);
  });

  test("are accepted exactly where Fetch's Headers accepts them", () => {
    const accepts = (Class, name) => {
      try {
        return new Class([[name, '']]).has(name);
      } catch {
        return false;
      }
    };
    const names = Array.from({ length: 400 }, (_, unit) => `a${String.fromCharCode(unit)}b`);
    expect(names.filter((name) => accepts(HeaderMap, name))).toEqual(names.filter((name) => accepts(Headers, name)));
  });

  test('are matched by ASCII case alone', () => {
    const { equals, hash } = new HeaderMap().comparator;
    const names = fc.string({ unit: fc.constantFrom(...'kK\u212a^~@`À\u0140'), maxLength: 2 });
    fc.assert(
      fc.property(names, names, (a, b) => {
        expect(equals(a, b)).toBe(comparators.asciiIgnoreCase.equals(a, b));
        if (equals(a, b)) expect(hash(a)).toBe(hash(b));
      }),
      propertyRuns(3000),
    );
  });

  test('a new one fails an iterator, and a further line does not', () => {
    const headers = new HeaderMap({ a: '1', b: '2' });
    for (const name of headers.keys()) headers.add(name, '3');
    expect(() => headers.forEach(() => void headers.add('c', '4'))).toThrow(ConcurrentModificationError);
  });
});

describe.each([
  ['', 'x'],
  ['a b', 'x'],
  ['a:', 'x'],
  ['é', 'x'],
  ['a\n', 'x'],
  ['a', 'x\r\nInjected: 1'],
  ['a', 'x\n'],
  ['a', '\0'],
  ['a', 5n],
])('%o: %o', (name, value) => {
  test('is refused on every way in, and nothing changes', () => {
    const headers = new HeaderMap({ a: '1' });
    const attempts = [
      () => new HeaderMap([[name, value]]),
      () => new HeaderMap([name, value]),
      () => new HeaderMap({ [name]: [value] }),
      () => headers.add(name, value),
      () => headers.addFirst(name, value),
      () => headers.addAll(name, 'fine', value),
      () => headers.putSingle(name, value),
      () => headers.set(name, [value]),
      () => headers.putAll([[name, [value]]]),
      () =>
        headers.addAllFrom([
          ['fine', ['1']],
          [name, [value]],
        ]),
      () => headers.compute(name, () => [value]),
    ];
    for (const attempt of attempts) expect(attempt).toThrow(TypeError);
    expect(headers.toJSON()).toEqual([['a', ['1']]]);
  });
});

test('a name that is no token is simply absent, and null does not register it', () => {
  const headers = new HeaderMap({ key: '1' });
  expect(() => headers.add('a b', null)).toThrow(/token/);
  expect([headers.has('a b'), headers.get('\u212aey'), headers.delete('')]).toEqual([false, undefined, false]);
});

test.each(['x\r\ny', null])('%j pushed onto a live list is refused on every way out', (value) => {
  const headers = new HeaderMap({ a: '1' });
  headers.get('a').push(value);
  for (const way of ['toHeaders', 'toRawHeaders', 'toRecord', 'toJSON', 'toString']) {
    expect(() => headers[way]()).toThrow(/^Expected/);
  }
});

describe('getList', () => {
  test.each([
    [
      ['a, b', 'c'],
      ['a', 'b', 'c'],
    ],
    [[' a ,,\t, b c,'], ['a', 'b c']],
    [['a;q="x,y", "b"'], ['a;q="x,y"', '"b"']],
    [['"a\\",b", c'], ['"a\\",b"', 'c']],
    [['"a\\\\", b'], ['"a\\\\"', 'b']],
    [
      ['"open, a', 'b'],
      ['"open, a', 'b'],
    ],
    [['Ã\u00a0, b'], ['Ã\u00a0', 'b']],
    [[''], []],
    [['</a?ids=1,2>; rel="next, last" , </b,"c> ,<d,e>'], ['</a?ids=1,2>; rel="next, last"', '</b,"c>', '<d,e>']],
    [['<open, <a,b>'], ['<open', '<a,b>']],
    [['a<1, b>2, <5, >10'], ['a<1', 'b>2', '<5', '>10']],
  ])('splits %j into %j', (lines, members) => {
    expect(new HeaderMap({ List: lines }).getList('list')).toEqual(members);
  });

  test.each(['<', '<,', ' ', '<a> '])('gets through a long run of %j', (unit) => {
    expect(new HeaderMap({ a: `${unit.repeat(100_000)}x, last` }).getList('a').at(-1)).toBe('last');
  });

  test('is empty for an absent name, and leaves Set-Cookie whole', () => {
    const headers = new HeaderMap({ 'set-cookie': COOKIES });
    expect([headers.getList('x'), headers.getList('Set-Cookie')]).toEqual([[], COOKIES]);
  });
});

test('a record holds Set-Cookie as an array, even when there is one', () => {
  expect(new HeaderMap({ 'Set-Cookie': 'a=1', A: '1' }).toRecord()).toEqual({ 'Set-Cookie': ['a=1'], A: '1' });
});

test.each(['putAll', 'addAllFrom'])('%s copies the lists, so a request leaves its defaults alone', (fill) => {
  for (const defaults of [new HeaderMap({ Authorization: [] }), new Map([['Authorization', []]])]) {
    const request = new HeaderMap();
    request[fill](defaults);
    request.add('authorization', 'token');
    expect([defaults.get('Authorization'), `${request}`]).toEqual([[], '{Authorization=[token]}']);
  }
});

test('putAll replaces lines, and refuses a string in place of them', () => {
  const headers = new HeaderMap({ a: '1' });
  headers.putAll(new HeaderMap({ A: '2' }));
  expect(headers.get('a')).toEqual(['2']);
  expect(() => headers.putAll([['a', 'text']])).toThrow('Expected an array of values, got string');
});
