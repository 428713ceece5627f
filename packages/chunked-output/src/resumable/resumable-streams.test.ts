import { expect, it, onTestFinished } from 'vitest';
import { testStreams } from '../../test/stream-rules.js';
import { ResumableStreams } from './resumable-streams.js';

testStreams((options) => {
  const streams = new ResumableStreams(options);
  onTestFinished(() => streams.shutdown());
  return { here: streams, there: streams };
});

it('refuses wrong arguments at the call', () => {
  for (const options of [
    null,
    { store: {} },
    { ttlMs: '1' },
    { endMarker: 1 },
    { onException: 1 },
    { events: { a: 1 } },
  ]) {
    expect(() => new ResumableStreams(options)).toThrow(TypeError);
  }
  for (const options of [
    { ttlMs: 0 },
    { leaseMs: 0.5 },
    { ttlMs: Number.POSITIVE_INFINITY },
    { maxBytes: Number.NaN },
  ]) {
    expect(() => new ResumableStreams(options)).toThrow(RangeError);
  }
  const streams = new ResumableStreams();
  for (const id of ['', undefined, 7]) {
    for (const method of ['start', 'subscribe', 'cancel', 'state'])
      expect(() => streams[method](id)).toThrow(/id must be/);
  }
  expect(() => streams.start('a', [])).toThrow(/function/);
  for (const options of [undefined, {}]) expect(() => streams.subscribe('a', options)).toThrow(/lastEventId/);
  const subscribing = (options) => () => streams.subscribe('a', { lastEventId: null, ...options });
  expect(subscribing({ endMarker: '[DONE]' })).toThrow(/does not take endMarker/);
  expect(subscribing({ keepAliveMs: -1 })).toThrow(RangeError);
  expect(subscribing({ onError: 1 })).toThrow(TypeError);
  expect(() => streams.shutdown({ graceMs: -1 })).toThrow(RangeError);
});
