// The objects here are written out by hand, with the names that version 1.0.0 uses. They must not follow a rename.
import { describe, expect, it, vi } from 'vitest';
import { bytes, textOf } from '../../test/helpers.js';
import { Broadcaster, writeEvents, writeJsonArray, writeLines } from '../index.js';

const KEY = Symbol.for('@x/chunked-output/writer/1');

describe('a broadcaster of 1.0.0', () => {
  it('can encode, queue, join and close', async () => {
    const output = writeJsonArray();
    const writer = output[KEY];
    const onClosed = vi.fn();
    const join = vi.fn((pieces) => Buffer.concat(pieces));
    expect(output[KEY]).toBe(writer);
    expect(writer.format).toMatchObject({ name: 'application/json', encodingKey: '[true,null]' });
    writer.closeListeners.add(onClosed);
    writer.sender.join = join;
    for (const chunk of [1, 2]) writer.push(bytes(writer.format.encode(chunk)), chunk);
    writer.sender.push(' ');
    expect([writer.isOpen, !!writer.sender.sink]).toEqual([true, false]);
    writer.close();
    expect(await textOf(output)).toBe('[1\n,2\n ]\n');
    await writer.sender.finished;
    expect([writer.isOpen, !!writer.sender.sink, join.mock.calls.length]).toEqual([false, true, 1]);
    expect(onClosed.mock.calls).toEqual([[undefined]]);
  });

  it('can exempt a replay, and drop a client that is behind', () => {
    const writer = writeLines({ maxQueuedBytes: 1 })[KEY];
    writer.sender.push('replay');
    writer.sender.exemptReplay();
    writer.dropIfBehind();
    expect(writer.isOpen).toBe(true);
    writer.sender.push('more');
    writer.dropIfBehind();
    expect(writer.isOpen).toBe(false);
  });

  it('can fail an output, and give it a timeout', async () => {
    const output = writeEvents();
    const writer = output[KEY];
    const onClosed = vi.fn();
    writer.closeListeners.add(onClosed);
    const stream = output.toReadableStream();
    writer.fail('a reason');
    writer.sender.setDefaultTimeout(1);
    await expect(stream.getReader().closed).rejects.toMatchObject({ cause: { name: 'TimeoutError' } });
    expect([writer.format.name, onClosed.mock.calls]).toEqual(['events', [[{ reason: 'a reason' }]]]);
  });
});

it('a broadcaster asks of an output of 1.0.0 only what that has', async () => {
  const calls = [];
  const record =
    (name) =>
    (...args) =>
      void calls.push([name, ...args]);
  const writer = {
    format: { name: 'events', encodingKey: '', encode: ({ data }) => data },
    isOpen: true,
    closeListeners: new Set(),
    push: record('push'),
    dropIfBehind: record('dropIfBehind'),
    close() {
      this.isOpen = false;
      for (const listener of this.closeListeners) listener();
    },
    sender: {
      sink: {},
      finished: Promise.resolve(),
      push: record('sender.push'),
      exemptReplay: record('exemptReplay'),
      setDefaultTimeout: record('setDefaultTimeout'),
    },
  };
  const output = { [KEY]: writer };
  const room = new Broadcaster({ history: 5 });
  room.broadcast({ id: 1, data: 'a' });
  room.add(output);
  expect(room.remove(output)).toBe(true);
  room.add(output, { lastEventId: '1' });
  room.broadcast({ id: 2, data: 'b' });
  await room.shutdown();
  expect(calls).toEqual([
    ['setDefaultTimeout', undefined],
    ['sender.push', 'id: 1\n\n'],
    ['setDefaultTimeout', undefined],
    ['exemptReplay'],
    ['dropIfBehind'],
    ['push', bytes('b'), { id: '2', data: 'b' }],
    ['setDefaultTimeout', 5000],
  ]);
  expect([room.size, writer.sender.join([bytes('a'), bytes('b')])]).toEqual([0, bytes('ab')]);
});
