import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { aborted } from './helpers.js';
import { answerTo, eventually, manualSource, notIds, numbered, ODD_NAMES, subscribe, upTo } from './subscribing.js';

const tellState = ({ state }) => ({ event: 'ended', data: state });

/** `open(options)` gives two `ResumableStreams` that share their streams, as those of two processes would. */
export function testStreams(open) {
  async function running(options = {}) {
    const exceptions = [];
    const { here, there } = await open({ onException: (...given) => exceptions.push(given), ...options });
    const source = manualSource();
    const { finished } = await here.start('a', source.produce);
    return { here, there, source, finished, exceptions };
  }

  it('sends each event as it comes, and then the end marker', async () => {
    const { there, source, finished } = await running({ endMarker: '[DONE]' });
    const client = await subscribe(there, 'a');
    for (const n of upTo(5)) {
      source.push(n);
      expect(await client.numbers(1)).toEqual([n]);
    }
    expect([client.output.status, await there.state('a')]).toEqual([200, 'running']);
    source.end();
    expect(await client.rest()).toEqual({ data: ['[DONE]'], isBroken: false });
    await finished;
    expect([await there.state('a'), source.signal.aborted]).toEqual(['done', false]);
  });

  it('runs with nobody listening, and resumes from every id', async () => {
    const { here, there } = await open({ endMarker: 'end' });
    await (await here.start('a', async () => numbered(1200))).finished;
    const events = await (await subscribe(there, 'a')).take(1201);
    expect(new Set(events.map(({ id }) => id)).size).toBe(1201);
    for (const n of [0, 1, 498, 499, 500, 1198, 1199]) {
      const { data } = await (await subscribe(there, 'a', events[n].id)).rest();
      expect(data.join()).toBe([...upTo(1199 - n, n + 1), 'end'].join());
    }
    expect(await answerTo(there, 'a', events[1200].id)).toEqual([204, '']);
  });

  it('gives every event once to clients that join while it runs', async () => {
    const { here, there, source } = await running();
    const clients = [];
    for (const n of upTo(30)) {
      source.push(...upTo(40, n * 40));
      clients.push(subscribe(n % 2 ? here : there, 'a').then((client) => client.rest()));
      await sleep(n % 3);
    }
    source.end();
    for (const { data, isBroken } of await Promise.all(clients)) {
      expect([data.join(), isBroken]).toEqual([upTo(1200).join(), false]);
    }
  });

  it('keeps any text and any size of event as it was', async () => {
    const { there, source } = await running();
    const texts = [
      '',
      '\n',
      'a\n\nid: 1\n\n',
      ' é🙂\u2028',
      '\ufeff\0',
      'x'.repeat(70_000),
      '猫'.repeat(400_000),
      'last',
    ];
    const live = await subscribe(there, 'a');
    source.push(...texts);
    source.end();
    expect((await live.rest()).data).toEqual(texts);
    expect((await (await subscribe(there, 'a')).rest()).data).toEqual(texts);
  });

  it('encodes by the events map or the chunk type', async () => {
    const schema = { '~standard': {} };
    const events = [
      { event: 'json', data: 'a', retry: 5 },
      { event: 'text', data: 'a', id: '' },
    ];
    const { here } = await open({ events: { json: schema, text: 'text' } });
    await here.start('a', () => events);
    const [, body] = await answerTo(here, 'a', null, { retryMs: 9 });
    expect(body.replace(/^(id: .*\n|:\n\n)/gm, '')).toBe(
      'retry: 9\n\nevent: json\nretry: 5\ndata: "a"\n\nevent: text\ndata: a\n\n',
    );
    const typed = (await open({ chunkType: 'application/json' })).here;
    await typed.start('b', () => [{ data: 'a' }]);
    expect((await (await subscribe(typed, 'b')).rest()).data).toEqual(['"a"']);
  });

  it('calls the function once for an id, even after the stream has failed', async () => {
    const { here, there } = await open({ onException: () => {} });
    const produce = vi.fn(() => Promise.reject(new Error('no')));
    const results = await Promise.all(upTo(6).map((n) => (n % 2 ? here : there).start('a', produce)));
    await Promise.all(results.map(({ finished }) => finished));
    expect(results.filter(({ isNew }) => isNew)).toHaveLength(1);
    expect([(await there.start('a', produce)).isNew, produce.mock.calls.length]).toEqual([false, 1]);
    expect(await there.state('a')).toBe('failed');
  });

  it.each([
    ['throws', /secret/, () => Promise.reject(new Error('secret'))],
    ['gives no data', /object with data/, () => ({})],
    ['gives an id', /must not have one/, () => ({ data: 1, id: 0 })],
    ['gives the end marker', /end marker/, () => ({ data: 'end' })],
    ['gives a reserved name', /reserved/, () => ({ event: 'chunked-position', data: '' })],
    ['passes maxBytes in UTF-8', /maxBytes/, () => ({ data: '猫'.repeat(400) })],
  ])('fails after the good events if its source %s', async (_, message, next) => {
    const exceptions = [];
    const onException = (...given) => exceptions.push(given);
    const { here, there } = await open({ endMarker: 'end', maxBytes: 1000, onException });
    let isReleased = false;
    const { finished } = await here.start('a', async function* () {
      try {
        yield* numbered(2);
        yield await next();
      } finally {
        isReleased = true;
      }
    });
    const client = await subscribe(there, 'a');
    const [, last] = await client.take(2);
    expect(await client.rest()).toEqual({ data: [], isBroken: true });
    await finished;
    expect([exceptions, isReleased]).toEqual([
      [['a', expect.objectContaining({ message: expect.stringMatching(message) })]],
      true,
    ]);
    expect(client.output.signal.reason).toMatchObject({ state: 'failed', message: 'The stream failed' });
    expect(await answerTo(there, 'a', last.id)).toEqual([410, '{"state":"failed"}']);
  });

  it('fails if the function gives no source, and logs that by default', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { here } = await open({ onException: undefined });
    await (await here.start('%s\n', () => 'text')).finished;
    expect(log.mock.calls).toEqual([[expect.any(String), '"%s\\n"', expect.any(TypeError)]]);
    log.mockRestore();
  });

  it('is cancelled from elsewhere while its source is silent', async () => {
    const { there, source, finished, exceptions } = await running({ endMarker: 'end', leaseMs: 600_000 });
    const client = await subscribe(there, 'a', '', { onError: tellState });
    source.push(0);
    await client.take(1);
    expect(await Promise.all([there.cancel('a'), there.cancel('a')])).toEqual([true, false]);
    await Promise.all([aborted(source.signal), finished]);
    expect(await client.rest()).toEqual({ data: ['cancelled'], isBroken: false });
    expect([source.isCancelled, exceptions, await there.state('a')]).toEqual([true, [], 'cancelled']);
  });

  it('stops a source that comes only after the cancel, and ignores what an aborted one throws', async () => {
    const onException = vi.fn();
    const { here, there } = await open({ onException });
    const late = manualSource();
    const starts = await Promise.all([
      here.start('late', (signal) => aborted(signal).then(() => late.produce(signal))),
      here.start('throws', (signal) => sleep(600_000, [], { signal })),
    ]);
    await Promise.all([there.cancel('late'), there.cancel('throws'), ...starts.map(({ finished }) => finished)]);
    expect([late.isCancelled, onException.mock.calls]).toEqual([true, []]);
  });

  it('leaves an unknown id unknown', async () => {
    const { here, there } = await open();
    expect([await there.cancel('a'), await there.state('a'), await answerTo(there, 'a')]).toEqual([
      false,
      undefined,
      [404, ''],
    ]);
    expect((await here.start('a', () => [])).isNew).toBe(true);
  });

  it('gives the event from onError once, and then 410', async () => {
    const { there, source, finished } = await running();
    const first = await subscribe(there, 'a');
    source.push(0);
    const [{ id }] = await first.take(1);
    source.fail(new Error('secret'));
    await finished;
    const onError = vi.fn(tellState);
    const [end] = await (await subscribe(there, 'a', id, { onError })).take(1);
    expect([end.event, end.data, onError.mock.calls.length]).toEqual(['ended', 'failed', 1]);
    expect(await answerTo(there, 'a', end.id, { onError })).toEqual([410, '{"state":"failed"}']);

    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const useless = [
      () => {},
      () => ({}),
      () => ({ id: 1, data: 1 }),
      async () => ({ data: 1 }),
      () => Promise.reject(1),
    ];
    for (const onError of useless) expect((await answerTo(there, 'a', id, { onError }))[0]).toBe(410);
    expect(log).toHaveBeenCalledTimes(3);
    log.mockRestore();
  });

  it('gives 204 for a stream that is done and empty, and lets no refusal be cached', async () => {
    const { here } = await open();
    await (await here.start('a', () => [])).finished;
    for (const [id, status] of Object.entries({ a: 204, b: 404 })) {
      const output = await here.subscribe(id, { lastEventId: null, headers: { 'Cache-Control': 'max-age=60' } });
      const response = output.toResponse({ status: 201 });
      expect([output.status, response.status]).toEqual([status, status]);
      expect(response.headers.get('Cache-Control')).toMatch(/^no-store/);
    }
  });

  it('gives 404 for an id that is not from the stream', async () => {
    const { here, there, source } = await running();
    await here.start('b', () => numbered(1));
    source.push(0);
    const [[{ id }], [other]] = await Promise.all(
      ['a', 'b'].map(async (name) => (await subscribe(there, name)).take(1)),
    );
    for (const text of [other.id, id.replace(/^1/, '2'), `${id}-done`, `${id}-running`, ...notIds(id)]) {
      expect([text, (await there.subscribe('a', { lastEventId: text })).status]).toEqual([text, 404]);
    }
    expect((await there.subscribe('a', { lastEventId: [id] })).status).toBe(200);
  });

  it('keeps streams apart, whatever their ids', async () => {
    const { here, there } = await open();
    for (const [data, id] of ODD_NAMES.entries()) await here.start(id, () => [{ data }]);
    for (const [n, id] of ODD_NAMES.entries())
      expect((await (await subscribe(there, id)).rest()).data).toEqual([`${n}`]);
  });

  it('keeps a silent stream for longer than its lease and its ttlMs', async () => {
    const { there, source } = await running({ leaseMs: 1500, ttlMs: 300 });
    const client = await subscribe(there, 'a');
    await sleep(2200);
    source.push(0);
    expect([await client.numbers(1), await there.state('a')]).toEqual([[0], 'running']);
  });

  it('is abandoned if its process stands still for the lease, and takes nothing after that', async () => {
    const { there, source, finished } = await running({ leaseMs: 700 });
    const client = await subscribe(there, 'a', undefined, { onError: tellState });
    source.push(0);
    await client.take(1);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 900);
    source.push(1);
    await Promise.all([aborted(source.signal), finished]);
    expect(await client.rest()).toEqual({ data: ['abandoned'], isBroken: false });
    expect(await (await subscribe(there, 'a')).rest()).toEqual({ data: ['0'], isBroken: true });
  });

  it('forgets a stream after ttlMs, and gives its successor other ids', async () => {
    const { here, there, source } = await running({ ttlMs: 200 });
    const client = await subscribe(there, 'a');
    source.push(0);
    const [{ id }] = await client.take(1);
    source.end();
    await eventually(async () => expect(await there.state('a')).toBeUndefined());
    const next = manualSource();
    expect((await here.start('a', next.produce)).isNew).toBe(true);
    next.push(1, 2);
    expect(await (await subscribe(there, 'a')).numbers(2)).toEqual([1, 2]);
    expect(await answerTo(there, 'a', id)).toEqual([404, '']);
  });

  it('feeds a slow client at its pace, without dropping it or holding up the producer', async () => {
    const { here, there } = await open();
    const source = manualSource();
    const { finished } = await here.start('a', source.produce);
    const slow = await subscribe(there, 'a', undefined, { maxQueuedBytes: 1000 });
    source.push('first');
    await slow.take(1);
    source.push(...upTo(600).map((n) => `${n} `.repeat(2500)));
    source.end();
    await finished;
    const { data, isBroken } = await slow.rest();
    expect([data.map((text) => Number.parseInt(text, 10)), isBroken]).toEqual([upTo(600), false]);
  });

  it('never sends the end marker for an output that the application closes', async () => {
    const { there, source } = await running({ endMarker: 'end' });
    const client = await subscribe(there, 'a');
    source.push(0);
    await client.take(1);
    client.output.close();
    expect([await client.rest(), source.signal.aborted]).toEqual([{ data: [], isBroken: false }, false]);
  });

  it('abandons its streams at a shutdown, and breaks its outputs with no last event', async () => {
    const { here, there, source, finished, exceptions } = await running({ endMarker: 'end' });
    const onError = vi.fn(tellState);
    const client = await subscribe(here, 'a', undefined, { onError });
    const unsent = await here.subscribe('a', { lastEventId: undefined });
    source.push(0);
    await client.take(1);
    const [rest] = await Promise.all([client.rest(), here.shutdown(), finished]);
    expect([rest, onError.mock.calls, exceptions]).toEqual([{ data: [], isBroken: true }, [], []]);
    expect([source.signal.aborted, await there.state('a')]).toEqual([true, 'abandoned']);
    await expect(here.start('b', () => [])).rejects.toThrow(/shutdown/);
    await expect(unsent.toResponse().text()).rejects.toThrow();
    const late = await subscribe(here, 'unknown');
    expect([late.output.status, await late.rest()]).toEqual([200, { data: [], isBroken: true }]);
  });

  it('lets a stream and its outputs finish within graceMs, and then waits no longer', async () => {
    const { here, there, source } = await running({ endMarker: 'end' });
    const shutdown = here.shutdown({ graceMs: 600_000 });
    await expect(here.start('b', () => [])).rejects.toThrow(/shutdown/);
    const client = await subscribe(here, 'a');
    source.push(...upTo(3000));
    source.end();
    const { data, isBroken } = await client.rest();
    await shutdown;
    expect([data.join(), isBroken, await there.state('a')]).toEqual([`${upTo(3000)},end`, false, 'done']);
  });

  it('ends a shutdown after graceMs, whatever a source or a client does', async () => {
    const { here, there } = await open();
    await here.start('stuck', () => new Promise(() => {}));
    await (await here.start('long', () => upTo(100).map(() => ({ data: 'x'.repeat(10_000) })))).finished;
    const frozen = await subscribe(here, 'long');
    await frozen.take(1);
    const racing = here.start('racing', () => new Promise(() => {})).catch(() => {});
    await Promise.all([here.shutdown({ graceMs: 50 }), racing]);
    expect([await there.state('stuck'), await there.state('racing')]).toEqual(['abandoned', 'abandoned']);
    expect((await frozen.rest()).isBroken).toBe(true);
  });
}
