import { readEvents } from '@x/chunked-input';
import { typeErrors } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { textOf } from '../../test/helpers.js';
import { Broadcaster, writeEvents } from '../index.js';

const events = { message: z.string(), delta: z.object({ text: z.string() }), failed: 'text' };
const CHUNKS = [{ data: 'a\nb' }, { event: 'delta', data: { text: 'c' } }, { event: 'failed', data: '"d"' }];
const BODY = 'data: "a\\nb"\n\nevent: delta\ndata: {"text":"c"}\n\nevent: failed\ndata: "d"\n\n';

describe('the events option', () => {
  it("sends even a string as JSON under a schema, and as it is under 'text'", async () => {
    expect(await textOf(writeEvents(CHUNKS, { events }))).toBe(BODY);
  });

  it('relays what the reader gives under the same map', async () => {
    expect(await textOf(writeEvents(readEvents(BODY, { events }), { events }))).toBe(BODY);
  });

  it('does not run the schemas', async () => {
    expect(await textOf(writeEvents([{ data: 1 }], { events }))).toBe('data: 1\n\n');
  });

  it.each(['other', 'constructor', '__proto__'])('refuses an event named %s, which is not listed', (event) => {
    expect(() => writeEvents({ events }).write({ event, data: 1 })).toThrow(`does not list "${event}"`);
  });

  it("applies each member's own map to a broadcast and to a replay", async () => {
    const room = new Broadcaster({ history: 2 });
    room.broadcast({ id: 1, data: '' });
    room.broadcast({ id: 2, data: 'a' });
    const outputs = [{ events }, { events: { message: 'text' } }].map((options) => writeEvents(options));
    for (const output of outputs) room.add(output, { lastEventId: '1' });
    room.broadcast({ id: 3, data: 'b' });
    room.closeAll();
    expect(await Promise.all(outputs.map(textOf))).toEqual([
      'id: 2\ndata: "a"\n\nid: 3\ndata: "b"\n\n',
      'id: 2\ndata: a\n\nid: 3\ndata: b\n\n',
    ]);
  });

  it.each([{ events: 'text' }, { events: null }, { events: { a: 'json' } }, { events, chunkType: 'text/plain' }])(
    'is refused as %o',
    (options) => expect(() => writeEvents(options)).toThrow(TypeError),
  );

  it('types the chunks', () => {
    expect(typeErrors(new URL('../../test/typed-events.ts', import.meta.url))).toBe('');
  }, 60_000);

  it('makes the compiler name a wrong field', () => {
    const lines = typeErrors(new URL('../../test/wrong-events.ts', import.meta.url))
      .trim()
      .split('\n');
    const fields = lines.flatMap((line) => /wrong or missing field: ([\w.]+)/.exec(line)?.[1] ?? []);
    expect(fields).toEqual(['data.text', 'data.text', 'event', 'id', 'evnt']);
    // The exit status, and three lines for each mistake.
    expect(lines).toHaveLength(1 + 3 * fields.length);
  }, 60_000);
});

describe('the start of an event stream', () => {
  async function* late() {
    await new Promise((resolve) => setTimeout(resolve, 20));
    yield { data: 1 };
  }

  it.each([
    ['a comment if there is nothing to send yet', () => writeEvents(late()), ':\n\ndata: 1\n\n'],
    ['the first event if there is one', () => writeEvents([{ data: 1 }]), 'data: 1\n\n'],
    ['its end if it is empty', () => writeEvents([]), ''],
    ['retryMs if that is given', () => writeEvents(late(), { retryMs: 0 }), 'retry: 0\n\ndata: 1\n\n'],
  ])('is %s', async (_, write, wanted) => expect(await textOf(write())).toBe(wanted));

  it.each([
    [-1, RangeError],
    [1.5, RangeError],
    ['1', TypeError],
  ])('refuses a retryMs of %o', (retryMs, type) => expect(() => writeEvents({ retryMs })).toThrow(type));
});
