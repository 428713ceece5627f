import { expect, it, vi } from 'vitest';
import { turn } from '../../test/helpers.js';
import { upTo } from '../../test/subscribing.js';
import { Page } from './page.js';
import { PageCache, PagePool } from './page-cache.js';

const at = (sequence, tag = 't') => ({ sequence, tag });
const pageAfter = (sequence, characters = 1000) =>
  new Page(
    at(sequence),
    upTo(10, sequence + 1).map((n) => at(n)),
    characters,
  );
const newPool = (limits = {}) => new PagePool({ totalBytes: 1e9, bytesPerLog: 1e9, concurrentReads: 2, ...limits });

it('finds a page from any of its positions, but not from another with the same number', () => {
  const cache = new PageCache(newPool(), vi.fn());
  const page = pageAfter(5);
  cache.add(page);
  expect([4, 5, 14, 15].map((n) => cache.find(at(n)))).toEqual([undefined, page, page, undefined]);
  expect([cache.find(at(5, 'lost')), cache.find(at(9, 'lost'))]).toEqual([undefined, undefined]);
});

it.each(['bytesPerLog', 'totalBytes'])('evicts the oldest pages at %s', (limit) => {
  const pool = newPool({ [limit]: 4 * pageAfter(0).memoryBytes });
  const [one, other] = [new PageCache(pool, vi.fn()), new PageCache(pool, vi.fn())];
  other.add(pageAfter(0));
  for (const n of upTo(20)) one.add(pageAfter(10 * n));
  const kept = upTo(20).filter((n) => one.find(at(10 * n)));
  expect([kept.length <= 4, kept.at(-1), !!other.find(at(0))]).toEqual([true, 19, limit === 'bytesPerLog']);
});

it('shares a read, limits the reads under way, and skips one whose entries have come meanwhile', async () => {
  const replies = [];
  const read = vi.fn(({ sequence }) => new Promise((resolve) => replies.push(() => resolve(pageAfter(sequence)))));
  const cache = new PageCache(newPool(), read);
  const loading = Promise.all([0, 0, 100, 5].map((n) => cache.load(at(n))));
  await turn();
  for (const reply of replies) reply();
  expect([(await loading).map(({ start }) => start.sequence), read.mock.calls.length]).toEqual([[0, 0, 100, 0], 2]);
});

it('spreads large pages over turns, and lets small ones pass', async () => {
  const cache = new PageCache(newPool(), vi.fn());
  cache.add(pageAfter(0, 600_000));
  cache.add(pageAfter(10, 100));
  const taken = [];
  const taking = [0, 0, 0, 10].map((n) => cache.take(at(n)).then(() => taken.push(n)));
  await Promise.all(taking);
  expect(taken).toEqual([0, 0, 10, 0]);
});

it('gives any run of its events from one encoding', () => {
  const page = pageAfter(0);
  const encode = vi.fn(({ sequence }) => `data: é\ndata: ${sequence}\n\n`);
  const whole = page.bytesBetween(at(0), at(10), encode);
  const part = page.bytesBetween(at(7), at(9), encode);
  expect(Buffer.from(part).toString()).toBe('data: é\ndata: 8\n\ndata: é\ndata: 9\n\n');
  expect([part.buffer === whole.buffer, encode.mock.calls.length]).toEqual([true, 10]);
});
