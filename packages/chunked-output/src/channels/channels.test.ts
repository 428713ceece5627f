import { expect, it, onTestFinished, vi } from 'vitest';
import { testChannels } from '../../test/channel-rules.js';
import { upTo } from '../../test/subscribing.js';
import { hashOf } from './channel-ids.js';
import { Channels } from './channels.js';

testChannels((options) => {
  const channels = new Channels(options);
  onTestFinished(() => channels.shutdown());
  return { here: channels, there: channels };
});

it('refuses wrong arguments at the call', () => {
  for (const options of [{ history: -1 }, { history: 1.5 }, { ttlMs: 0 }])
    expect(() => new Channels(options)).toThrow(RangeError);
  const channels = new Channels({ events: { note: 'text' } });
  expect(() => channels.publish('', { event: 'note', data: '' })).toThrow(/name must be/);
  expect(() => channels.publish('a', { event: 'other', data: '' })).toThrow(/does not list/);
  expect(() => channels.publish('a', { event: 'note', data: '', id: 1 })).toThrow(/must not have one/);
  const subscribing = (names, options?) => () => channels.subscribe(names, { lastEventId: null, ...options });
  for (const names of ['a', [''], [1], new Array(1)]) expect(subscribing(names)).toThrow(TypeError);
  for (const names of [[], upTo(33).map(String)]) expect(subscribing(names)).toThrow(RangeError);
  expect(subscribing(['a'], { replay: -1 })).toThrow(RangeError);
  expect(subscribing(['a'], { onGap: {} })).toThrow(TypeError);
  expect(() => channels.subscribe(['a'], {})).toThrow(/lastEventId/);
});

it('ends an output that was made ready and then never sent', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const channels = new Channels();
  const [unsent, sent] = await Promise.all([0, 1].map(() => channels.subscribe(['a'], { lastEventId: null })));
  await Promise.all([unsent.ready(), sent.ready()]);
  sent.toResponse();
  await vi.advanceTimersByTimeAsync(10_000);
  expect([unsent.isClosed(), sent.isClosed()]).toEqual([true, false]);
});

it('gives similar names different hashes', () => {
  expect(new Set(upTo(50_000).map((n) => hashOf(`channel:{user:${n}}`))).size).toBe(50_000);
});
