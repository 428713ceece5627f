import { describe, expect, it, vi } from 'vitest';
import { bytes, readsOf, textOf, turn, turns } from '../../test/helpers.js';
import { memberOf } from '../chunked-output.js';
import { writeLines } from '../index.js';

const KEY = Symbol.for('@x/chunked-output/writer/1');

function replayOf(...pieces) {
  const next = vi.fn(async () => {
    await turn();
    const piece = pieces.shift();
    if (piece instanceof Error) throw piece;
    return piece && bytes(piece);
  });
  return { next, stop: vi.fn() };
}

describe.each([
  ['this copy', (output) => memberOf(output)],
  ['another copy', (output) => memberOf({ [KEY]: output[KEY] })],
  ['version 1.0.0', (output) => memberOf({ [KEY]: Object.assign(output[KEY], { pushReplay: undefined }) })],
])('a replay to an output of %s', (_, memberFor) => {
  it('keeps its place, and does not count against maxQueuedBytes', async () => {
    const output = writeLines({ maxQueuedBytes: 10, endMarker: 'Z' });
    const member = memberFor(output);
    const replays = [replayOf('b'.repeat(20), 'c'), replayOf('e')];
    member.pushRaw('a');
    member.pushReplay(replays[0]);
    member.pushRaw('d');
    member.pushReplay(replays[1]);
    const text = textOf(output);
    await turns(3);
    member.dropIfBehind();
    member.close();
    expect(await text).toBe(`a${'b'.repeat(20)}cdeZ\n`);
    expect(replays.flatMap(({ stop }) => stop.mock.calls)).toEqual([]);
  });

  it('breaks the body where it fails, even after close', async () => {
    const fault = new Error('away');
    const output = writeLines({ endMarker: 'Z' });
    const member = memberFor(output);
    const replays = [replayOf('a', fault), replayOf('c')];
    member.pushReplay(replays[0]);
    member.pushRaw('b');
    member.pushReplay(replays[1]);
    member.close();
    const { reads, error } = await readsOf(output);
    expect([reads.join(''), error.cause, output.signal.reason]).toEqual(['a', fault, fault]);
    expect(replays.map(({ stop }) => stop.mock.calls.length)).toEqual([1, 1]);
  });
});

it("a replay is read at the client's pace, and stopped when the client leaves", async () => {
  const output = writeLines();
  const replay = replayOf(...Array(9).fill('x'.repeat(100_000)));
  memberOf(output).pushReplay(replay);
  const reader = output.toReadableStream().getReader();
  await turns(5);
  expect(replay.next).not.toHaveBeenCalled();
  await reader.read();
  await turns(20);
  expect(replay.next).toHaveBeenCalledOnce();
  await reader.cancel();
  expect(replay.stop).toHaveBeenCalledOnce();
});

it('waiting for a replay is no stall', async () => {
  const output = writeLines({ sendTimeoutMs: 1000 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  memberOf(output).pushReplay({ next: () => new Promise(() => {}), stop() {} });
  output.close();
  await output.toReadableStream().getReader().read();
  await turns(3);
  const timers = vi.getTimerCount();
  vi.useRealTimers();
  expect(timers).toBe(0);
});
