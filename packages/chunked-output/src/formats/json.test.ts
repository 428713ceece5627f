import { readJsonArray } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failingAfter, readsOf, textOf } from '../../test/helpers.js';
import { Broadcaster, writeEvents, writeJsonArray, writeNdjson, writeParts } from '../index.js';

const FAULT = new Error('a fault');
const BIG = 2n ** 64n;

describe('a bigint', () => {
  it('is written as its digits, wherever it is and whatever came before', async () => {
    const rows = [{ a: 1 }, { a: [BIG, -1n], b: '1n' }, { a: { toJSON: () => BIG } }, Object(2n), { a: 1 }, 0n];
    expect(await textOf(writeNdjson(rows))).toBe(`{"a":1}\n{"a":[${BIG},-1],"b":"1n"}\n{"a":${BIG}}\n2\n{"a":1}\n0\n`);
  });

  it('is written so in a part, around an array, and in a replay', async () => {
    expect(await textOf(writeParts([{ data: [BIG] }]))).toContain(`\r\n[${BIG}]\r\n`);
    const wrapped = writeJsonArray([], { path: ['r'], before: { a: 1n }, after: () => ({ b: 2n }) });
    expect(await textOf(wrapped)).toBe('{"a":1,"r":[],"b":2}\n');
    const room = new Broadcaster({ history: 1 });
    room.broadcast({ id: 1, data: '' });
    room.broadcast({ id: 2, data: { BIG } });
    const output = writeEvents();
    room.add(output, { lastEventId: '1' });
    room.closeAll();
    expect(await textOf(output)).toBe(`id: 2\ndata: {"BIG":${BIG}}\n\n`);
  });

  it('is left to its toJSON', async () => {
    onTestFinished(() => void delete BigInt.prototype.toJSON);
    BigInt.prototype.toJSON = function () {
      return `${this}`;
    };
    expect(await textOf(writeNdjson([[1n]]))).toBe('["1"]\n');
  });
});

describe('an array inside an object', () => {
  it.each([
    [{ path: [] }, '[1\n]\n'],
    [{ path: ['a', '"'] }, '{"a":{"\\"":[1\n]}}\n'],
    [{ path: ['a'], before: { a: undefined }, after: () => undefined }, '{"a":[1\n]}\n'],
    [{ path: ['a', 'b'], before: { b: 1 }, after: async () => ({ c: 2 }) }, '{"b":1,"a":{"b":[1\n]},"c":2}\n'],
  ])('is written for %j', async (options, body) => expect(await textOf(writeJsonArray([1], options))).toBe(body));

  it('calls after once the rows have ended, and not if they fail', async () => {
    let count = 0;
    function* rows() {
      while (count < 3) yield ++count;
    }
    const output = writeJsonArray(rows(), { path: ['rows'], after: () => ({ count }) });
    expect(await output.toResponse().json()).toEqual({ rows: [1, 2, 3], count: 3 });
    const after = vi.fn();
    await readsOf(writeJsonArray(failingAfter([1], FAULT), { path: ['rows'], after, onError: () => 0 }));
    expect(after).not.toHaveBeenCalled();
  });

  it.each([
    ['rejects', () => Promise.reject(FAULT), 'a fault'],
    ['throws', () => JSON.parse('{'), 'JSON'],
    ["repeats the path's key", () => ({ rows: 1 }), 'repeats the key "rows"'],
    ['repeats a key of before', () => ({ a: 1 }), 'repeats the key "a"'],
    ['gives no object', () => [1], 'members of an object'],
  ])('fails after its rows if after %s, whatever onError gives', async (_, after, message) => {
    const onError = vi.fn(() => 2);
    const output = writeJsonArray([1], { path: ['rows'], before: { a: 1 }, after, onError });
    const outcome = await outcomeOf(readJsonArray(output.toResponse(), { path: ['rows'] }));
    expect(outcome).toMatchObject({ chunks: [1], error: { code: 'SOURCE' } });
    expect(output.signal.reason.message).toContain(message);
    expect(onError.mock.calls).toEqual([[output.signal.reason]]);
  });

  it.each([
    { before: { a: 1 } },
    { path: [], after: () => ({}) },
    { path: 'rows' },
    { path: [0] },
    { path: ['a'], before: { a: 1 } },
    { path: ['a'], before: [1] },
    { path: ['a'], after: { b: 1 } },
  ])('is refused as %j', (options) => expect(() => writeJsonArray(options)).toThrow(TypeError));
});
