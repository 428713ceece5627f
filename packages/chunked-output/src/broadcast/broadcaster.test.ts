import { readChunks, readEvents } from '@x/chunked-input';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readsOf, textOf, turn, turns } from '../../test/helpers.js';
import { Broadcaster, writeEvents, writeJsonArray, writeLines, writeNdjson, writeParts } from '../index.js';

const KIB = 'x'.repeat(1023);

function join(room, output, options?) {
  room.add(output, options);
  return output;
}

/** What a client that comes with an id is told and sent. */
async function resume(room, lastEventId, options?) {
  const output = writeEvents(options);
  const isResumed = room.add(output, { lastEventId });
  output.close();
  const input = readEvents(output.toResponse());
  const data = (await input.toArray()).map((event) => event.data);
  return { isResumed, data, lastEventId: input.lastEventId };
}

describe('a broadcast', () => {
  it('reaches each member in its own format, and is encoded once for each', async () => {
    const room = new Broadcaster();
    const toJSON = vi.fn(() => 1);
    const outputs = [writeNdjson(), writeNdjson(), writeJsonArray(), writeLines()].map((output) => join(room, output));
    room.broadcast({ toJSON });
    outputs.push(join(room, writeJsonArray()), join(room, writeLines({ chunkType: 'application/json' })));
    room.broadcast('a');
    room.closeAll();
    const wanted = ['1\n"a"\n', '1\n"a"\n', '[1\n,"a"\n]\n', '1\na\n', '["a"\n]\n', '"a"\n'];
    expect(await Promise.all(outputs.map(textOf))).toEqual(wanted);
    expect([toJSON.mock.calls.length, room.size]).toEqual([3, 0]);
  });

  it('gives each member its own events when they join and leave within one turn', async () => {
    const room = new Broadcaster();
    const [first, second] = [writeLines(), writeLines()];
    const texts = Promise.all([first, second].map(textOf));
    await turns(3);
    for (const output of [first, second]) room.add(output);
    room.broadcast('both');
    room.remove(second);
    room.broadcast('first');
    room.remove(first);
    room.add(second);
    room.broadcast('other');
    for (const output of [first, second]) output.close();
    expect(await texts).toEqual(['both\nfirst\n', 'both\nother\n']);
  });

  it('of a part is encoded once, though each member has its own boundary', async () => {
    const room = new Broadcaster();
    const toJSON = vi.fn(() => 1);
    const outputs = [join(room, writeParts()), join(room, writeParts())];
    room.broadcast({ data: { toJSON } });
    room.closeAll();
    for (const output of outputs) expect(await readChunks(output.toResponse()).toArray()).toMatchObject([{ data: 1 }]);
    expect(toJSON).toHaveBeenCalledOnce();
  });

  it('that one format cannot carry throws, and reaches nobody', async () => {
    const room = new Broadcaster();
    const outputs = [join(room, writeNdjson()), join(room, writeLines())];
    expect(() => room.broadcast('a\nb')).toThrow(TypeError);
    room.closeAll();
    expect(await Promise.all(outputs.map(textOf))).toEqual(['', '']);
  });

  it("that holds one member's boundary fails that member alone", async () => {
    const room = new Broadcaster();
    const unlucky = join(room, writeParts({ contentType: 'multipart/mixed;boundary=b' }));
    join(room, writeParts());
    room.broadcast({ data: '--b' });
    expect([room.size, (await readsOf(unlucky)).error.cause.name]).toEqual([1, 'TypeError']);
  });
});

describe('members', () => {
  it('are added once, and stay open when removed', async () => {
    const onClose = vi.fn();
    const room = new Broadcaster({ onClose });
    const output = writeLines();
    expect([room.add(output), room.add(output), room.size]).toEqual([true, true, 1]);
    room.broadcast('a');
    expect([room.remove(output), room.remove(output), output.isClosed()]).toEqual([true, false, false]);
    room.broadcast('b');
    output.close();
    expect([await textOf(output), room.add(output), room.size, onClose.mock.calls]).toEqual(['a\n', false, 0, []]);
  });

  it('leave every broadcaster as soon as their client has gone', async () => {
    const [onClose, onException] = [vi.fn(), vi.fn()];
    const rooms = [1, 2].map(() => new Broadcaster({ onClose, onException }));
    const output = join(rooms[0], join(rooms[1], writeLines()));
    await output.toReadableStream().cancel();
    expect(rooms.map(({ size }) => size)).toEqual([0, 0]);
    expect([onClose.mock.calls, onException.mock.calls]).toEqual([[[output], [output]], []]);
  });

  it('that stall are dropped, and hold nobody up', async () => {
    const calls = [];
    const room = new Broadcaster({
      onException: (output, error) => calls.push([output, error.name]),
      onClose: (output) => calls.push([output]),
    });
    const [stalled, reading] = [1, 2].map(() => join(room, writeLines({ maxQueuedBytes: 10_000 })));
    const text = textOf(reading);
    for (let i = 0; i < 100; i++) {
      room.broadcast(KIB);
      await turn();
    }
    expect(calls).toEqual([[stalled, 'RangeError'], [stalled]]);
    room.closeAll();
    expect((await text).length).toBe(102_400);
  });

  it('all see one order when a drop leads to another broadcast', async () => {
    const room = new Broadcaster();
    const first = join(room, writeLines());
    join(room, writeLines({ maxQueuedBytes: 1 })).signal.addEventListener('abort', () => room.broadcast('left'));
    const last = join(room, writeLines());
    for (const line of ['a', 'b']) room.broadcast(line);
    room.closeAll();
    expect([await textOf(first), await textOf(last)]).toEqual(['a\nleft\nb\n', 'a\nleft\nb\n']);
  });

  it('come to no harm from a callback that throws', async () => {
    const error = new Error('in onClose');
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const room = new Broadcaster({ onClose: () => Promise.reject(error) });
    const outputs = [join(room, writeLines()), join(room, writeLines())];
    room.closeAll();
    expect(await Promise.all(outputs.map(textOf))).toEqual(['', '']);
    expect(log.mock.calls).toEqual([[error], [error]]);
    log.mockRestore();
  });
});

describe('shutdown', () => {
  it('waits until every body has been read, also one that was closed earlier or joins meanwhile', async () => {
    const room = new Broadcaster();
    const [early, member, late] = [writeLines(), writeLines(), writeLines()];
    const responses = [early, member, late].map((output) => output.toResponse());
    for (const output of [early, member]) room.add(output);
    room.broadcast('a');
    early.close();
    const done = vi.fn();
    const shutdown = room.shutdown().then(done);
    room.add(late);
    for (const index of [1, 0, 2]) {
      await turns(5);
      expect(done).not.toHaveBeenCalled();
      expect(await responses[index].text()).toBe(index === 2 ? '' : 'a\n');
    }
    await shutdown;
    expect([room.size, room.add(writeLines())]).toEqual([0, true]);
  });

  it('does not wait for an output that was never sent', async () => {
    const room = new Broadcaster();
    const output = join(room, writeLines({ endMarker: 'Z' }));
    await room.shutdown();
    expect(await textOf(output)).toBe('Z\n');
  });

  it('drops a client that takes nothing for 5 seconds', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    const room = new Broadcaster();
    const output = join(room, writeLines());
    output.toResponse();
    const shutdown = room.shutdown();
    vi.advanceTimersByTime(4999);
    await turns(3);
    expect(output.signal.aborted).toBe(false);
    vi.advanceTimersByTime(1);
    await shutdown;
    expect(output.signal.reason.name).toBe('TimeoutError');
  });
});

describe('another copy of the package', () => {
  it('can supply members, media types and headers', async () => {
    vi.resetModules();
    const other = await import('../index.js');
    const { MediaType } = await import('@x/media-type');
    expect(other.Broadcaster).not.toBe(Broadcaster);
    const room = new Broadcaster({ history: 5 });
    room.broadcast({ id: 1, data: 'a' });
    room.broadcast({ id: 2, data: 'b' });
    const output = join(room, other.writeEvents({ headers: { A: '1' } }), { lastEventId: '1' });
    const text = textOf(output);
    await room.shutdown();
    expect(await text).toBe('id: 2\ndata: b\n\n');
    const { headers } = writeLines({ headers: output.headers, contentType: MediaType.parse('text/csv') }).toResponse();
    expect([headers.get('a'), headers.get('content-type')]).toEqual(['1', 'text/csv']);
  });

  it('is named as the cause if its outputs do not fit', () => {
    expect(() => new Broadcaster().add({ sendTo() {} })).toThrow('incompatible version of @x/chunked-output');
  });
});

describe('a history', () => {
  it('replays exactly what followed an id, or says that it cannot know', () => {
    const ids = fc.array(fc.constantFrom(...'abcdefgh'));
    const property = fc.asyncProperty(fc.integer({ min: 1, max: 6 }), ids, fc.nat(), async (history, ids, pick) => {
      const room = new Broadcaster({ history });
      ids.forEach((id, i) => room.broadcast({ id, data: i }));
      const id = ids[pick % ids.length] ?? 'none';
      const place = ids.lastIndexOf(id);
      const isKept = place >= 0 && ids.length - 1 - place <= history;
      const { isResumed, data } = await resume(room, id);
      expect(data).toEqual(isResumed ? [...ids.keys()].slice(place + 1).map(String) : []);
      // An id that came again is in doubt for as long as its last use was still kept.
      const earlier = ids.slice(0, Math.max(place, 0)).lastIndexOf(id);
      expect(isResumed).toBe(isKept && (earlier < 0 || place - earlier > history + 1));
    });
    return fc.assert(property, propertyRuns());
  });

  it('lets a client resume that was cut off before its first event', async () => {
    const room = new Broadcaster({ history: 2 });
    const { lastEventId } = await resume(room, null);
    for (const data of 'ab') room.broadcast({ data, id: '' });
    expect(await resume(room, lastEventId)).toMatchObject({ isResumed: true, data: ['a', 'b'] });
    expect(await resume(room, undefined)).toMatchObject({ isResumed: true, data: [] });
  });

  it.each(['zoë-1', '東京', '😀'])('resumes from %s, as text and as UTF-8 read as Latin-1', async (id) => {
    const room = new Broadcaster({ history: 5 });
    room.broadcast({ id, data: 'a' });
    room.broadcast({ data: 'b' });
    for (const header of [id, Buffer.from(id).toString('latin1')]) {
      expect(await resume(room, header)).toMatchObject({ isResumed: true, data: ['b'] });
    }
  });

  it('does not guess when a header could mean either of two ids', async () => {
    const room = new Broadcaster({ history: 5 });
    for (const id of ['é', 'Ã©']) room.broadcast({ id, data: id });
    expect(await resume(room, 'Ã©')).toMatchObject({ isResumed: false, data: [] });
  });

  it('knows no id from another broadcaster, and keeps the client as a member', async () => {
    const [before, after] = [1, 2].map(() => new Broadcaster({ history: 5 }));
    for (const room of [before, after]) room.broadcast({ data: 'a' });
    const { lastEventId } = await resume(before, undefined);
    for (const room of [after, new Broadcaster()]) {
      expect([room.add(writeEvents(), { lastEventId }), room.size]).toEqual([false, 1]);
    }
  });

  it('replays data as it was when broadcast, by the options of the new output', async () => {
    const room = new Broadcaster({ history: 5 });
    const [state, buffer] = [{ n: 1 }, Buffer.from('1')];
    for (const event of [{ id: 0, data: '' }, { data: state }, { data: buffer }, { data: 'a' }]) room.broadcast(event);
    state.n++;
    buffer.fill('2');
    expect((await resume(room, '0', { chunkType: 'application/json' })).data).toEqual(['{"n":1}', '1', '"a"']);
  });

  it('keeps no event that was refused', async () => {
    const room = new Broadcaster({ history: 5 });
    room.broadcast({ id: 'first', data: 1 });
    for (const bad of [{ data: 1, event: 'a\n' }, { data: Symbol() }, 'text'])
      expect(() => room.broadcast(bad)).toThrow(TypeError);
    expect(await resume(room, 'first')).toMatchObject({ isResumed: true, data: [] });
  });

  it('cannot resume an output that refuses a missed event, and leaves it open', async () => {
    const room = new Broadcaster({ history: 5 });
    for (const [id, event] of ['old', 'old', 'new', 'old'].entries()) room.broadcast({ id, event, data: `${id}` });
    const [before, after] = [0, 1].map(() => writeEvents({ events: { old: 'text' } }));
    expect([room.add(before, { lastEventId: '0' }), room.add(after, { lastEventId: '2' })]).toEqual([false, true]);
    room.broadcast({ id: 4, event: 'old', data: '4' });
    room.closeAll();
    expect((await textOf(before)).match(/data: .*/g)).toEqual(['data: 4']);
    expect((await textOf(after)).match(/data: .*/g)).toEqual(['data: 3', 'data: 4']);
  });

  describe('with a replay larger than the queue', () => {
    function replay() {
      const room = new Broadcaster({ history: 2000 });
      for (let id = 0; id <= 2000; id++) room.broadcast({ id, data: KIB });
      return { room, output: join(room, writeEvents({ maxQueuedBytes: 10_000 }), { lastEventId: '0' }) };
    }

    it('keeps a client that gains on it', async () => {
      const { room, output } = replay();
      let next = 1;
      for await (const { id } of readEvents(output.toResponse())) {
        expect(id).toBe(String(next));
        if (next % 20 === 0 && next <= 2000) room.broadcast({ id: 2000 + next / 20, data: KIB });
        if (next++ === 2100) room.closeAll();
      }
      expect(next).toBe(2101);
    });

    it('still drops one that stalls', () => {
      const { room, output } = replay();
      for (let i = 0; i < 12; i++) room.broadcast({ data: KIB });
      expect(output.signal.reason.name).toBe('RangeError');
    });
  });
});

it.each([
  [() => new Broadcaster({ history: -1 }), RangeError],
  [() => new Broadcaster({ history: Number.POSITIVE_INFINITY }), RangeError],
  [() => new Broadcaster({ onClose: 'x' }), TypeError],
  [() => new Broadcaster().add({}), TypeError],
  [() => new Broadcaster().add(writeEvents(), 'an id'), TypeError],
  [() => new Broadcaster({ history: 1 }).add(writeNdjson()), TypeError],
])('refuses %s', (make, type) => expect(make).toThrow(type));
