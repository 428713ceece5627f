import { describe, expect, it } from 'vitest';
import { MediaType, negotiate, parseAccept, rankOffers } from './index.js';

const rangesOf = (header) => parseAccept(header).map(({ range, q }) => `${range} ${q}`);

describe('parseAccept', () => {
  it('orders ranges by q, then by how specific they are, then as written', () => {
    expect(rangesOf('z/z;q=0, a/b;q=0.5, */*, a/*, a/*+json, c/d, a/b, a/b;x=1')).toEqual([
      'a/b;x=1 1',
      'c/d 1',
      'a/b 1',
      'a/*+json 1',
      'a/* 1',
      '*/* 1',
      'a/b 0.5',
      'z/z 0',
    ]);
  });

  it('takes q as the weight wherever it stands, in either case', () => {
    expect(rangesOf('a/b;x=1;Q=0.5;y=2')).toEqual(['a/b;x=1;y=2 0.5']);
  });

  it('reads the lines of a repeated header as one', () => {
    expect(rangesOf(['a/b;q=0.1', 'c/d'])).toEqual(['c/d 1', 'a/b 0.1']);
  });

  it.each([[undefined], [null], [[]]])('reads the absent header %j as */*', (header) => {
    expect(rangesOf(header)).toEqual(['*/* 1']);
  });

  it("takes the bare * and the q=.2 of Java's HttpURLConnection", () => {
    expect(rangesOf('text/html, image/gif, *; q=.2, */*; q=.2')).toEqual([
      'text/html 1',
      'image/gif 1',
      '*/* 0.2',
      '*/* 0.2',
    ]);
  });

  it('keeps commas and weights that stand inside quotes', () => {
    expect(rangesOf('a/b;x="1,\\",;q=0", c/d')).toEqual(['a/b;x="1,\\",;q=0" 1', 'c/d 1']);
  });

  it.each([
    '',
    'junk',
    '/',
    '*/html',
    'x/y;q=2',
    'x/y;q=-1',
    'x/y;q=1e-1',
    'x/y;q=',
    'x/y;q = 0',
    'x/y;p="open',
    'x"/y',
  ])('skips the broken range %j and keeps its neighbours', (broken) => {
    expect(rangesOf(`a/b, ${broken}, c/d`)).toEqual(['a/b 1', 'c/d 1']);
  });
});

describe('negotiate', () => {
  // The section's table prints 0.7 for the last row, a slip (erratum 7138): only text/plain has that weight.
  it.each([
    ['text/plain;format=flowed', 1],
    ['text/plain', 0.7],
    ['text/html', 0.3],
    ['image/jpeg', 0.5],
    ['text/plain;format=fixed', 0.4],
    ['text/html;level=3', 0.3],
  ])('weighs %s at %d in the example of RFC 9110, 12.5.1', (offer, q) => {
    const accept = 'text/*;q=0.3, text/plain;q=0.7, text/plain;format=flowed, text/plain;format=fixed;q=0.4, */*;q=0.5';
    // The first offer wins a tie, so winning from first place and losing from second pins the weight.
    expect(negotiate(`${accept}, x/rival;q=${q}`, [offer, 'x/rival'])).toBe(offer);
    expect(negotiate(`${accept}, x/rival;q=${q}`, ['x/rival', offer])).toBe('x/rival');
  });

  it('returns the offer as it was passed', () => {
    const offer = new MediaType('a', 'b');
    expect(negotiate('a/*', new Set(['c/d', offer]))).toBe(offer);
    expect(negotiate('a/*', ['A/B; X="1"'])).toBe('A/B; X="1"');
  });

  it('gives a tie to the earlier offer, whatever the order or the precision of the ranges', () => {
    expect(negotiate('c/d, a/*', ['a/b', 'c/d'])).toBe('a/b');
  });

  it('refuses what the most specific range gives q=0', () => {
    expect(negotiate('*/*, a/b;q=0', ['a/b'])).toBeUndefined();
    expect(negotiate('a/*;q=0, a/b;q=0.1', ['a/c', 'a/b'])).toBe('a/b');
    expect(negotiate('a/*, a/*+json;q=0', ['a/b+json', 'a/c'])).toBe('a/c');
  });

  it('finds nothing when no offer is accepted, or there is none', () => {
    expect(negotiate('a/b;v=2', ['a/b', 'a/b;v=1', 'c/d'])).toBeUndefined();
    expect(negotiate('*/*', [])).toBeUndefined();
  });

  it.each([undefined, null, '', 'junk', '*'])('takes the first offer for the header %j', (accept) => {
    expect(negotiate(accept, ['a/b', 'c/d'])).toBe('a/b');
  });

  it('takes an offer that names no charset to be in UTF-8', () => {
    const offers = ['text/html', 'application/json'];
    expect(negotiate('application/json;charset=UTF-8', offers)).toBe('application/json');
    expect(negotiate('application/json;charset=gbk', offers)).toBeUndefined();
    expect(negotiate('text/html;charset=utf-8', ['text/html;charset=gbk'])).toBeUndefined();
  });

  it('lets a range that names the offer exactly outweigh one that assumes its charset', () => {
    expect(negotiate('a/b;charset=utf-8, a/b;q=0', ['a/b'])).toBeUndefined();
  });

  it("refuses bad offers, which are the server's own mistake", () => {
    expect(() => negotiate('*/*', ['a/b', 'json'])).toThrow('Invalid media type "json"');
    expect(() => negotiate('*/*', 'a/b')).toThrow('The offers must be a list, not string');
  });
});

describe('rankOffers', () => {
  const [html, json, plain] = ['text/html', 'application/json', 'text/plain'];

  it.each([
    ['application/json, text/plain, */*', [json, plain, html]],
    ['text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8', [html, json, plain]],
    ['text/plain, application/json', [json, plain]],
    ['*/*, application/*, text/plain', [plain, json, html]],
    ['text/html;q=0.5, */*', [json, plain, html]],
    ['*/*, text/*;q=0, text/plain;q=0.1', [json, plain]],
    ['text/html;charset=utf-8, application/json', [html, json]],
    ['image/*', []],
    ['junk', [html, json, plain]],
    [undefined, [html, json, plain]],
  ])('ranks for %j', (accept, ranked) => {
    expect(rankOffers(accept, [html, json, plain])).toEqual(ranked);
  });

  it('puts a match of parameters first, gives the offers as passed, and leaves their list alone', () => {
    const offers = Object.freeze(['A/B', MediaType.parse('a/b;v=2')]);
    const ranked = rankOffers('a/b, a/b;v=2', offers);
    expect(ranked[0]).toBe(offers[1]);
    expect(ranked[1]).toBe('A/B');
  });

  it('refuses a bad offer', () => {
    expect(() => rankOffers('*/*', ['json'])).toThrow('Invalid media type "json"');
  });
});
