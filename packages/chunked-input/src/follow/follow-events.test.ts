import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { drain, probe } from '../../test/sources.js';
import { followEvents } from '../index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

const dropped = (text) => probe([text, new Error('reset')]).stream;
const status = (code, headers) => new Response(null, { status: code, headers });
const offline = new TypeError('fetch failed');

/** Answers each request with the next reply, and then with 204. */
async function follow(replies, options) {
  const requests = [];
  const retries = [];
  const connect = (request) => {
    const reply = replies[requests.push(request) - 1] ?? status(204);
    if (reply instanceof Error) throw reply;
    return reply;
  };
  const outcome = drain(followEvents(connect, { onRetry: (retry) => retries.push(retry), ...options }));
  await vi.runAllTimersAsync();
  const { chunks, error } = await outcome;
  return {
    data: chunks.map(({ data }) => data),
    error,
    requests,
    retries,
    delays: retries.map(({ delayMs }) => delayMs),
  };
}

function expectAbout(delays, least) {
  expect(
    delays.map((delay, i) => (delay >= least[i] && delay <= Math.ceil(least[i] * 1.25) ? least[i] : delay)),
  ).toEqual(least);
}

describe('followEvents', () => {
  it('resumes from the last whole event, and never delivers a cut one', async () => {
    const replies = [dropped('id: 1\ndata: a\n\nid: 2\ndata: cu'), 'id: 2\ndata: b\n', '\ufeffdata: c\n\nid: é\n\n'];
    const { data, error, requests } = await follow(replies, { flushLastEvent: true });
    expect([data, error]).toEqual([['a', 'c'], undefined]);
    expect(requests.map(({ lastEventId }) => lastEventId)).toEqual([undefined, '1', '1', 'é']);
    expect(requests.map(({ headers }) => headers['Last-Event-ID'])).toEqual([undefined, '1', '1', '\xc3\xa9']);
    expect(requests.every(({ signal }) => signal.aborted)).toBe(true);
  });

  it('goes on after an error with none of the events that were decoded together with the bad one', async () => {
    const validate = (value) => (value === '5' ? { issues: [{ message: 'no' }] } : { value });
    const first = Array.from({ length: 20 }, (_, id) => `id: ${id}\ndata: ${id}\n\n`).join('');
    const options = { schema: { '~standard': { validate } }, shouldRetry: () => true };
    expect((await follow([first, 'data: new\n\n'], options)).data).toEqual(['0', '1', '2', '3', '4', 'new']);
  });

  it('starts from a stored id', async () => {
    expect((await follow([], { lastEventId: '7' })).requests[0].headers['Last-Event-ID']).toBe('7');
  });

  it('backs off up to a bound, and starts over after an event', async () => {
    const { delays } = await follow([offline, offline, offline, offline, 'data: a\n\n'], {
      retryMs: 100,
      maxRetryMs: 500,
    });
    expectAbout(delays, [100, 200, 400, 500, 100]);
  });

  it('spreads its waits', async () => {
    expect(new Set((await follow(Array(20).fill('data: a\n\n'))).delays).size).toBeGreaterThan(1);
  });

  it('waits no less than retry and Retry-After ask', async () => {
    const inTenMinutes = new Date(Date.now() + 600_000).toUTCString();
    const replies = [
      status(503, { 'Retry-After': inTenMinutes }),
      'retry: 60000\n',
      status(429, { 'Retry-After': '90' }),
    ];
    const [first, ...rest] = (await follow(replies)).delays;
    expect(first).toBeGreaterThanOrEqual(599_000);
    expectAbout(rest, [60_000, 90_000]);
  });

  it.each([
    'Sun, 06 Nov 2033 08:49:37 GMT',
    'Sunday, 06-Nov-33 08:49:37 GMT',
    'Sun Nov  6 08:49:37 2033',
    'Sun, 06 Nov 2033 08:49:37',
    '2033-11-06T08:49:37',
    '2033-11-06T09:49:37+01:00',
  ])('reads the Retry-After date %j alike in every time zone', async (date) => {
    for (const zone of ['America/Los_Angeles', 'Asia/Tokyo']) {
      vi.stubEnv('TZ', zone);
      vi.setSystemTime(Date.UTC(2033, 10, 6, 8, 48, 37));
      expectAbout((await follow([status(503, { 'Retry-After': date })])).delays, [60_000]);
    }
  });

  it.each([
    'error sending request for url (http://localhost/): error trying to connect: tcp connect error',
    'error sending request from 127.0.0.1:50000 for http://localhost/ (127.0.0.1:80): connection reset',
  ])("retries an older Deno's %j", async (message) => {
    expect((await follow([new TypeError(message), 'data: a\n\n'])).data).toEqual(['a']);
  });

  it('retries the AbortError with which Node reports a stream that closed early', async () => {
    const cause = { code: 'ERR_STREAM_PREMATURE_CLOSE' };
    const closed = Object.assign(new Error('aborted', { cause }), { name: 'AbortError', code: 'ABORT_ERR' });
    expect((await follow([probe([closed]).stream, 'data: a\n\n'])).data).toEqual(['a']);
  });

  it('waits for an async onRetry before it reconnects', async () => {
    const steps = [];
    const onRetry = async () => {
      await new Promise((resolve) => setTimeout(resolve, 60_000));
      steps.push('refreshed');
    };
    const input = followEvents(() => (steps.push('connected') > 1 ? status(204) : ''), { onRetry });
    await Promise.all([input.toArray(), vi.runAllTimersAsync()]);
    expect(steps).toEqual(['connected', 'refreshed', 'connected']);
  });

  it('fails with the rejection of an async onRetry, even one that could be retried', async () => {
    const { error, requests } = await follow([status(503)], { onRetry: ({ error }) => Promise.reject(error) });
    expect([error.status, requests.length]).toEqual([503, 1]);
  });

  // In these two, Vitest itself fails the run if a rejection is left unhandled.
  it('neither reconnects nor crashes if it is closed while onRetry is at work', async () => {
    for (const settle of [() => {}, () => Promise.reject(new Error('late'))]) {
      const connect = vi.fn(() => '');
      const input = followEvents(connect, {
        onRetry: () =>
          Promise.resolve()
            .then(() => input.close())
            .then(settle),
      });
      await Promise.all([input.toArray(), vi.runAllTimersAsync()]);
      expect(connect).toHaveBeenCalledTimes(1);
    }
  });

  it('refuses a shouldRetry that rejects', async () => {
    const { error } = await follow([offline], { shouldRetry: () => Promise.reject(new Error('no')) });
    expect(error).toEqual(new TypeError('shouldRetry must not be async'));
  });

  it('reports the last error when maxRetries is used up', async () => {
    const { data, error, requests } = await follow([dropped('data: a\n\n'), offline, status(502)], { maxRetries: 2 });
    expect([data, error.status, requests.length]).toEqual([['a'], 502, 3]);
  });

  it('reconnects until the end marker, and not after it', async () => {
    const { data, error, requests } = await follow(['data: a\n\n', 'data: [DONE]\n\n'], { endMarker: '[DONE]' });
    expect([data, error, requests.length]).toEqual([['a'], undefined, 2]);
  });

  it('gives up on a silent response or body, and tries again', async () => {
    const silent = probe([], { open: true });
    const { data, retries } = await follow([new Promise(() => {}), silent.stream, 'data: a\n\n'], {
      idleTimeoutMs: 50,
    });
    expect([data, silent.cancelled]).toEqual([['a'], true]);
    expect(retries.map(({ error }) => error?.code)).toEqual(['IDLE_TIMEOUT', 'IDLE_TIMEOUT', undefined]);
  });

  it.each([
    ['a 401', status(401), 'HTTP_STATUS'],
    ['a page of HTML', '<html>', 'MALFORMED'],
    ['bad JSON', 'data: {\n\n', 'MALFORMED'],
    ['a mistake in connect', new ReferenceError('token is not defined'), 'SOURCE'],
    ['a connect that gives no source', 5, 'SOURCE'],
    ['a source that gives no bytes', [{}], 'SOURCE'],
  ])('does not retry after %s', async (_, reply, code) => {
    const { error, requests } = await follow([reply], { chunkType: 'application/json' });
    expect([error.code, requests.length]).toEqual([code, 1]);
  });

  it('does not retry a URL that cannot be parsed', async () => {
    await expect(followEvents(() => fetch('no url')).read()).rejects.toMatchObject({ code: 'SOURCE' });
  });

  it.each([{ body: 'a' }, { headers: { Key: 'a\nb' } }, { headers: { Key: '€' } }])(
    'does not retry a request that cannot be made: %j',
    async (init) => {
      const onRetry = () => expect.unreachable();
      const input = followEvents(() => new Request('http://localhost/', init), { onRetry });
      await expect(input.read()).rejects.toMatchObject({ code: 'SOURCE' });
    },
  );

  const typed = (type, body) => new Response(body, { headers: { 'Content-Type': type } });

  it.each([
    ['text/html', ''],
    ['text/html', '<html>\n: x\n'],
    ['text/html', 'Sign in'],
    ['application/json', '{"error":1}'],
    ['application/problem+json', '\n'],
  ])('does not retry a reply in %s that is %j', async (type, body) => {
    const { error, requests } = await follow([typed(type, body)]);
    expect([error.code, requests.length]).toEqual(['MALFORMED', 1]);
  });

  it('follows events that are declared as JSON', async () => {
    const replies = ['a', 'b'].map((data) => typed('application/json', `data: ${data}\n\n`));
    expect((await follow(replies)).data).toEqual(['a', 'b']);
  });

  it.each([
    ['only unknown lines', 'hello\n', 'MALFORMED'],
    ['bare JSON at its end', 'data: a\n\n{"error":1}\n', 'MALFORMED'],
    ['an error field at its end', 'error: busy\n\n', 'REMOTE'],
  ])('reconnects an event stream with %s, and tells onRetry', async (_, body, code) => {
    const { error, retries } = await follow([typed('text/event-stream', body), 'data: b\n\n']);
    expect([error, retries.map(({ error }) => error?.code)]).toEqual([undefined, [code, undefined]]);
  });

  it('does not reconnect after a failure that the end marker follows', async () => {
    const { error, requests } = await follow(['error: no\n\ndata: [DONE]\n\n'], { endMarker: '[DONE]' });
    expect([error.code, requests.length]).toEqual(['REMOTE', 1]);
  });

  it('takes a new id for progress, and the same id for none', async () => {
    const options = { maxRetries: 1, chunkType: 'application/json' };
    expect((await follow(['id: 1\ndata:\n\n', 'id: 2\n\n', 'id: 3\n\n'], options)).requests).toHaveLength(4);
    expect((await follow(['id: 1\n\n', 'id: 1\n\n', 'id: 1\n\n'], options)).requests).toHaveLength(2);
  });

  it('fails at once if no header can carry the id to resume from', async () => {
    const { data, error, requests } = await follow(['id: a\x01\ndata: 1\n\n']);
    expect([data, error.message, requests.length]).toEqual([['1'], expect.stringContaining('no header'), 1]);
  });

  it('leaves out the events in skipEvents', async () => {
    expect((await follow(['event: ping\ndata: .\n\ndata: a\n\n'], { skipEvents: ['ping'] })).data).toEqual(['a']);
  });

  it('gives shouldRetry the last word, unless that has none', async () => {
    const replies = () => [status(401), 'data: {\n\n', 'data: 1\n\n', status(503), status(502)];
    const shouldRetry = ({ status }) => (status === 503 ? undefined : status !== 502);
    const { data, error } = await follow(replies(), { shouldRetry, chunkType: 'application/json' });
    expect([data, error.status]).toEqual([[1], 502]);
    expect((await follow(replies(), { shouldRetry: async () => false })).error).toBeInstanceOf(TypeError);
  });

  it('does not go by the words of an error that has a code', async () => {
    const reset = Object.assign(new TypeError('URL of undefined is not a function'), { code: 'ECONNRESET' });
    const invalid = Object.assign(new Error('fetch failed'), { code: 'ERR_INVALID_CHAR' });
    const { error, requests } = await follow([reset, invalid]);
    expect([error.cause, requests.length]).toEqual([invalid, 2]);
  });

  it('shows readers the headers of the connection that an event came on', async () => {
    const replies = ['a', 'b'].map((node) => new Response('data: 1\n\n', { headers: { node } }));
    const readers = [{ canRead: () => true, readText: (_, { headers }) => headers.getFirst('node') }];
    expect((await follow(replies, { readers })).data).toEqual(['a', 'b']);
  });

  it('reconnects once if setParser is called just as the connection drops', async () => {
    let drop;
    const next = () => new Promise((_, reject) => (drop = reject));
    const source = { [Symbol.asyncIterator]: () => ({ next }) };
    const connect = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 10, source)));
    const input = followEvents(connect);
    input.read();
    await vi.runAllTimersAsync();
    drop(offline);
    input.setParser(input.getParser());
    await vi.runAllTimersAsync();
    input.close();
    expect(connect).toHaveBeenCalledTimes(2);
  });

  it('stops waiting on an abort', async () => {
    const controller = new AbortController();
    const { error, requests } = await follow([offline], {
      signal: controller.signal,
      onRetry: () => controller.abort('stop'),
    });
    expect([error, requests.length, vi.getTimerCount()]).toEqual(['stop', 1, 0]);
  });

  it('makes no request before the first read, and cancels a response that comes after close', async () => {
    const late = probe([], { open: true });
    const connect = vi.fn(() => new Promise((resolve) => setTimeout(resolve, 10, late.stream)));
    const input = followEvents(connect);
    expect(connect).not.toHaveBeenCalled();
    const waiting = input.read();
    input.close();
    await vi.runAllTimersAsync();
    expect([await waiting, late.cancelled]).toEqual([undefined, true]);
  });

  it('refuses wrong arguments at the call', () => {
    expect(() => followEvents('/events')).toThrow(TypeError);
    expect(() => followEvents(fetch, { maxRetries: -1 })).toThrow(RangeError);
    expect(() => followEvents(fetch, { lastEventId: '1\r\nX: 2' })).toThrow(RangeError);
  });
});
