import { describe, expect, it, vi } from 'vitest';
import { failingAfter, readsOf, textOf, turns } from '../../test/helpers.js';
import { writeJsonArray, writeLines } from '../index.js';

const FAULT = new Error('a fault');

describe('ready()', () => {
  it('takes one chunk from the source, and loses none', async () => {
    let count = 0;
    function* rows() {
      while (count < 3) yield ++count;
    }
    const output = writeJsonArray(rows());
    await Promise.all([output.ready(), output.ready(), turns(5)]);
    expect(count).toBe(1);
    expect(await output.toResponse().json()).toEqual([1, 2, 3]);
  });

  it.each([
    ['a source that is empty', () => writeLines([])],
    ['no source', () => writeLines()],
    ['a first chunk that fills the queue', () => writeLines(['x'.repeat(100_000)])],
  ])('resolves for %s', (_, make) => expect(make().ready()).resolves.toBeUndefined());

  it.each([
    ['the source fails', () => failingAfter([], FAULT), 'a fault'],
    ['the first chunk is refused', () => ['a\nb'], 'CR or LF'],
  ])('rejects without onError if %s, and the body can then only fail', async (_, source, message) => {
    const onError = vi.fn(() => 'sorry');
    const output = writeLines(source(), { onError });
    await expect(output.ready()).rejects.toThrow(message);
    await expect(output.ready()).rejects.toThrow(message);
    const { reads, error } = await readsOf(output);
    expect([reads.join(''), error.cause, onError.mock.calls]).toEqual(['', output.signal.reason, []]);
  });

  it('leaves a later failure to onError', async () => {
    const output = writeLines(failingAfter(['a'], FAULT), { onError: () => 'sorry' });
    await output.ready();
    expect(await textOf(output)).toBe('a\nsorry\n');
  });

  it('leaves a failure to onError once the output has been sent', async () => {
    const output = writeLines(failingAfter([], FAULT), { onError: () => 'sorry' });
    output.ready();
    expect(await textOf(output)).toBe('sorry\n');
  });

  it('rejects, and stops a silent source, when the client leaves', async () => {
    const cancel = vi.fn();
    const leaving = new AbortController();
    const ready = writeLines(new ReadableStream({ cancel }), { signal: leaving.signal }).ready();
    leaving.abort(FAULT);
    await expect(ready).rejects.toBe(FAULT);
    expect(cancel).toHaveBeenCalledOnce();
  });
});
