import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { drain, probe } from '../../test/sources.js';
import { followChunks, readNdjson } from '../index.js';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const dropped = (text) => probe([text, new Error('reset')]).stream;
const status = (code, headers) => new Response(null, { status: code, headers });

/** Reads each reply in turn as NDJSON, and then gives `null`. */
async function follow(replies, readOptions, options) {
  const lasts = [];
  const retries = [];
  const open = async ({ last }) => {
    const reply = replies[lasts.push(last) - 1];
    if (reply instanceof Error) throw reply;
    return reply === undefined ? null : readNdjson(reply, readOptions);
  };
  const outcome = drain(followChunks(open, { onRetry: (retry) => retries.push(retry), ...options }));
  await vi.runAllTimersAsync();
  return { ...(await outcome), lasts, retries };
}

describe('followChunks', () => {
  it('goes on from the last chunk after an end, a cut and a failed request', async () => {
    const thrown = Object.assign(new Error('busy'), { response: status(503, { 'Retry-After': '60' }) });
    const { chunks, error, lasts, retries } = await follow([
      '1\n',
      dropped('2\n3'),
      new TypeError('fetch failed'),
      thrown,
      '3\n{',
    ]);
    expect([chunks, error, lasts]).toEqual([[1, 2, 3], undefined, [undefined, 1, 2, 2, 2, 3]]);
    expect(retries.map(({ error }) => error?.code)).toEqual([
      undefined,
      'SOURCE',
      'SOURCE',
      'HTTP_STATUS',
      'TRUNCATED',
    ]);
    expect(retries[3].delayMs).toBeGreaterThanOrEqual(60_000);
  });

  it.each([
    ['an end marker', '2\nend\n', { endMarker: 'end' }, [1, 2]],
    ['the last chunk', '2\n3\n', { isLast: (n) => n === 2 }, [1, 2]],
    ['status 204', status(204), {}, [1]],
    ['status 204 in place of the end marker', status(204), { endMarker: 'end' }, [1]],
  ])('ends at %s', async (_, reply, readOptions, expected) => {
    const { chunks, error, lasts } = await follow(['1\n', reply, '9\n'], readOptions);
    expect([chunks, error, lasts.length]).toEqual([expected, undefined, 2]);
  });

  it.each([
    [status(410), 'HTTP_STATUS'],
    ['x\n', 'MALFORMED'],
    [new ReferenceError('x'), 'SOURCE'],
    [new DOMException('x', 'AbortError'), 'SOURCE'],
  ])('fails at what another request would not cure: %#', async (reply, code) => {
    const { error, lasts } = await follow([reply, '1\n']);
    expect([error.code, lasts.length]).toEqual([code, 1]);
  });

  it('counts maxRetries since the last chunk', async () => {
    const { chunks, error, lasts } = await follow(['', '1\n', status(503), '2\n'], {}, { maxRetries: 1 });
    expect([chunks, error.status, lasts.length]).toEqual([[1], 503, 3]);
  });

  it('closes the input when the loop is left, or the signal aborts', async () => {
    const source = probe(['1\n'], { open: true });
    for await (const _ of followChunks(() => readNdjson(source.stream))) break;
    expect(source.cancelled).toBe(true);

    const quiet = probe([], { open: true });
    const controller = new AbortController();
    const outcome = drain(followChunks(() => readNdjson(quiet.stream), { signal: controller.signal }));
    await quiet.starved;
    controller.abort('Stop');
    expect([(await outcome).error, quiet.cancelled]).toEqual(['Stop', true]);
  });

  it('gives no further chunk after an abort in the loop', async () => {
    const controller = new AbortController();
    const chunks = followChunks(() => readNdjson('1\n2\n'), { signal: controller.signal })[Symbol.asyncIterator]();
    await chunks.next();
    controller.abort('Stop');
    await expect(chunks.next()).rejects.toBe('Stop');
  });

  it('does not wait for an input that comes after an abort, and closes it', async () => {
    const late = probe([], { open: true });
    const controller = new AbortController();
    const open = () => new Promise((resolve) => setTimeout(() => resolve(readNdjson(late.stream)), 100));
    const outcome = drain(followChunks(open, { signal: controller.signal }));
    controller.abort('Stop');
    expect((await outcome).error).toBe('Stop');
    await vi.runAllTimersAsync();
    expect(late.cancelled).toBe(true);
  });

  it.each([undefined, new Response('1\n')])('refuses a function that gives no input: %#', async (value) => {
    expect((await drain(followChunks(() => value))).error).toBeInstanceOf(TypeError);
  });
});
