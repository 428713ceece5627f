import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { drain, everySplit, probe, utf8 } from '../../test/sources.js';
import * as full from '../index.js';
import * as mini from '../mini/index.js';

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

const reply = (body, type = 'text/event-stream') => new Response(body, { headers: { 'Content-Type': type } });
const status = (code, headers) => new Response(null, { status: code, headers });
const dropped = (text) => reply(probe([utf8(text), new Error('reset')]).stream);
const quietFor = (ms) =>
  reply(
    new ReadableStream(
      { pull: (stream) => new Promise((done) => setTimeout(done, ms)).then(() => stream.close()) },
      { highWaterMark: 0 },
    ),
  );
const offline = new TypeError('fetch failed');

describe.each([
  ['followEvents', full.followEvents],
  ["mini's followEvents", mini.followEvents],
])('%s', (_, followEvents) => {
  /** Answers each request with the next reply, and then with 204. */
  function start(replies, options) {
    const log = [];
    const requests = [];
    const delays = [];
    const connect = (request) => {
      const next = replies[requests.push(request) - 1] ?? status(204);
      if (next instanceof Error) throw next;
      return next;
    };
    const onRetry = ({ delayMs }) => void delays.push(delayMs);
    const read = async () => {
      for await (const { data } of followEvents(connect, { onOpen: () => void log.push('open'), onRetry, ...options }))
        log.push(data);
    };
    return { log, requests, delays, ended: read().catch((error) => error) };
  }

  async function follow(replies, options) {
    const following = start(replies, options);
    await vi.runAllTimersAsync();
    return { ...following, error: await following.ended };
  }

  it('resumes from the last id, and tells onOpen of each accepted connection', async () => {
    const replies = [
      dropped('id: é\ndata: a\n\nid: 2\ndata: cu'),
      offline,
      status(503),
      reply('retry: 7\n\n'),
      reply('\ufeffdata: b\n\n'),
    ];
    const { log, error, requests, delays } = await follow(replies, { lastEventId: '0' });
    expect([log, error]).toEqual([['open', 'a', 'open', 'open', 'b'], undefined]);
    expect(requests.map(({ headers }) => headers['Last-Event-ID'])).toEqual(['0', ...Array(5).fill('\xc3\xa9')]);
    expect(requests.every(({ signal }) => signal.aborted)).toBe(true);
    expect(delays).toEqual([1000, 2000, 4000, 80, 7]);
  });

  it.each([
    ['the end marker', [reply('data: a\n\n'), reply('data: end\n\n')], undefined],
    ['a failure before the marker', [reply(''), reply('error: x\n\ndata: end\n\n')], 'REMOTE'],
    ['status 404', [reply(''), status(404)], 'HTTP_STATUS'],
    ['a mistake', [reply(''), new ReferenceError('x')], 'SOURCE'],
    ['an empty page', [reply(''), reply('', 'text/html')], 'MALFORMED'],
    ['an id that cannot be sent', [reply(''), reply('id: \x01\n\n')], 'MALFORMED'],
  ])('stops at %s', async (_, replies, code) => {
    const { error, requests } = await follow(replies, { endMarker: 'end' });
    expect([error?.code, requests.length]).toEqual([code, 2]);
  });

  it('waits for an async onOpen, and fails with its error', async () => {
    const reason = new Error('Stop');
    const onOpen = () => new Promise((_, reject) => setTimeout(reject, 10, reason));
    expect(await follow([reply('data: a\n\n')], { onOpen })).toMatchObject({ log: [], error: reason });
  });

  it.each([
    ['application/json', '\ufeff \n{"result":'],
    ['application/x-ndjson', '['],
    ['text/html; charset=utf-8', '<h'],
  ])('refuses a reply in %s as soon as it starts as one', async (type, text) => {
    for (const pieces of everySplit(utf8(text))) {
      const source = probe(pieces, { open: true });
      const { log, error } = await follow([reply(source.stream, type)]);
      expect([log, error.code, source.cancelled]).toEqual([[], 'MALFORMED', true]);
    }
    expect((await follow([reply('\ndata: {}\n\n', type)])).log).toEqual(['open', '{}']);
  });

  it('resets the wait after a connection that stayed open for a second', async () => {
    const { delays } = await follow([quietFor(999), quietFor(999), quietFor(1000), quietFor(1000), offline]);
    expect(delays).toEqual([1000, 2000, 1000, 1000, 2000]);
  });

  it('tries at once when the browser is back online or visible, but not before Retry-After', async () => {
    const window = new EventTarget();
    const document = Object.assign(new EventTarget(), { visibilityState: 'hidden' });
    vi.stubGlobal('addEventListener', window.addEventListener.bind(window));
    vi.stubGlobal('removeEventListener', window.removeEventListener.bind(window));
    vi.stubGlobal('document', document);
    const { requests, ended } = start([offline, offline, status(503, { 'Retry-After': '5' })], { retryMs: 20_000 });
    const requestsAfter = async (target, type) => {
      await vi.advanceTimersByTimeAsync(1);
      target.dispatchEvent(new Event(type));
      await vi.advanceTimersByTimeAsync(1);
      return requests.length;
    };
    expect(await requestsAfter(window, 'online')).toBe(2);
    expect(await requestsAfter(document, 'visibilitychange')).toBe(2);
    document.visibilityState = 'visible';
    expect(await requestsAfter(document, 'visibilitychange')).toBe(3);
    expect(await requestsAfter(window, 'online')).toBe(3);
    await vi.advanceTimersByTimeAsync(5000);
    expect([requests.length, await ended, vi.getTimerCount()]).toEqual([4, undefined, 0]);
  });

  it.each([
    ['a request', () => new Promise(() => {})],
    ['a body', () => reply(probe([], { open: true }).stream)],
    ['the wait', () => offline],
  ])('stops at an abort during %s', async (_, first) => {
    const controller = new AbortController();
    const { ended, requests } = start([first()], { signal: controller.signal });
    await vi.advanceTimersByTimeAsync(10);
    controller.abort('Stop');
    expect([await ended, requests.length, requests[0].signal.aborted, vi.getTimerCount()]).toEqual([
      'Stop',
      1,
      true,
      0,
    ]);
  });
});

it('counts a quiet connection against maxRetries', async () => {
  const connect = vi.fn(() => quietFor(5000));
  const outcome = drain(full.followEvents(connect, { maxRetries: 2 }));
  await vi.runAllTimersAsync();
  expect([await outcome, connect.mock.calls.length]).toEqual([{ chunks: [] }, 3]);
});

it("refuses the full reader's options in /mini", () => {
  expect(() => mini.followEvents(() => null, { maxRetries: 1 })).toThrow('needs the full reader');
});
