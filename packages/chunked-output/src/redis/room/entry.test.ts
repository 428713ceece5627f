import { expect, it } from 'vitest';
import { parseEntries, toStoredEvent } from './entry.js';

it('stores a string as text, and anything else as raw data that is never quoted again', () => {
  expect(['a', { id: 2n ** 63n }, Uint8Array.of(0xc3, 0xa9)].map((data) => toStoredEvent({ data }))).toMatchObject([
    { type: 'text', data: 'a' },
    { type: 'raw', data: '{"id":9223372036854775808}' },
    { type: 'raw', data: 'é' },
  ]);
});

it('reads an entry whose strings are Buffers, and ignores a field that it does not know', () => {
  const fields = ['previous', '5-1', 'event', 'n', 'retry', '7', 'type', 'text', 'data', 'é', 'later', 'x'];
  expect(parseEntries([[Buffer.from('6-2'), fields.map((text) => Buffer.from(text))]])).toMatchObject([
    { time: 6, sequence: 2, previousId: '5-1', message: { chunk: { id: '6-2', event: 'n', retry: 7, data: 'é' } } },
  ]);
});
