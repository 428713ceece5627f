import { KeyComparatorHashMap } from '@x/hashmap-core';
import { expect, it } from 'vitest';
import { MediaType } from './index.js';

it('makes equal media types one key of a KeyComparatorHashMap', () => {
  const handlers = new KeyComparatorHashMap(MediaType.comparator);
  handlers.set(MediaType.parse('text/html;charset=utf-8;level=1'), 'first');
  handlers.set(MediaType.TEXT_HTML, 'plain');
  handlers.set(new MediaType('TEXT', 'html', { level: '1', charset: 'UTF-8' }), 'second');

  expect([...handlers].map(([type, handler]) => `${type} ${handler}`)).toEqual([
    'text/html;charset=utf-8;level=1 second',
    'text/html plain',
  ]);
  expect(handlers.get(new MediaType('text', 'html'))).toBe('plain');
  expect(handlers.has(MediaType.parse('text/html;level=1'))).toBe(false);
});
