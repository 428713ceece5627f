import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { answerTo, notIds, ODD_NAMES, subscribe, upTo } from './subscribing.js';

const onGap = (name) => ({ event: 'reload', data: name });

export const publishAll = (channels, name, values) =>
  Promise.all(values.map((data) => channels.publish(name, { data })));

/** The first event of an output, as it is sent. */
async function firstEvent(channels, names, lastEventId?, options = {}) {
  const reader = (await channels.subscribe(names, { lastEventId, ...options })).toReadableStream().getReader();
  let text = '';
  while (!text.includes('data')) text += Buffer.from((await reader.read()).value);
  await reader.cancel();
  return /^id: .*?\n\n/ms.exec(text)[0];
}

export const startingId = async (...args) => /^id: (.*)/.exec(await firstEvent(...args))[1];

/** `open(options)` gives two `Channels` that share their channels, as those of two processes would. */
export function testChannels(open) {
  it('gives a newcomer what is published from then on, in the order of the calls', async () => {
    const { here, there } = await open({ history: 3000 });
    await here.publish('a', { data: -1 });
    const clients = await Promise.all([subscribe(here, ['a']), subscribe(there, ['a'])]);
    await Promise.all([publishAll(here, 'a', upTo(1200)), publishAll(there, 'a', upTo(1200, 1200))]);
    const [first, second] = await Promise.all(clients.map((client) => client.take(2400)));
    expect(first).toEqual(second);
    const numbers = first.map(({ data }) => Number(data));
    expect([numbers.filter((n) => n < 1200), numbers.filter((n) => n >= 1200)]).toEqual([upTo(1200), upTo(1200, 1200)]);
    expect(new Set(first.map(({ id }) => id)).size).toBe(2400);
  });

  it('does not give a newcomer an event that was published just before, though not awaited', async () => {
    const { here } = await open();
    await here.publish('a', { data: 0 });
    await startingId(here, ['a']);
    const [, client] = await Promise.all([here.publish('a', { data: 1 }), subscribe(here, ['a'])]);
    await here.publish('a', { data: 2 });
    expect(await client.numbers(1)).toEqual([2]);
  });

  it('holds no more for a stalled client of many channels than for a client of one', async () => {
    const { here, there } = await open({ history: 5 });
    const stalled = await subscribe(there, ['a', ...upTo(31).map(String)], '', { onGap });
    await here.publish('a', { data: 0 });
    await stalled.take(1);
    for (const _ of upTo(100)) await here.publish('a', { data: 'x'.repeat(4000) });
    await here.publish('a', { data: 'last' });
    let event;
    do [event] = await stalled.take(1);
    while (event.data.startsWith('x'));
    expect(event.event).toBe('reload');
  });

  it('sends each event to hundreds of clients', async () => {
    const { here, there } = await open();
    const clients = await Promise.all(upTo(250).map(() => subscribe(there, ['a'])));
    for (const n of upTo(3)) {
      const reading = Promise.all(clients.map((client) => client.numbers(1)));
      await here.publish('a', { data: n });
      expect((await reading).flat()).toEqual(Array(250).fill(n));
    }
  });

  it('starts with a position, from which a client resumes before its first event', async () => {
    const { here, there } = await open();
    expect(await firstEvent(here, ['a', 'b'])).toMatch(/^id: [!-~]+\nevent: chunked-position\ndata: \n\n$/);
    const id = await startingId(here, ['a', 'b']);
    await here.publish('b', { data: 1 });
    expect(await (await subscribe(there, ['a', 'b'], id)).numbers(1)).toEqual([1]);
  });

  it('resumes every channel from any one id, in any order of the names', async () => {
    const { here, there } = await open();
    const names = ['a', 'b', 'c'];
    const client = await subscribe(there, names);
    await Promise.all(upTo(30).map((n) => here.publish(names[n % 3], { event: names[n % 3], data: n })));
    const events = await client.take(30);
    const inChannels = (some) =>
      names.map((name) => some.filter(({ event }) => event === name).map(({ data }) => data));
    for (const [n, { id }] of events.entries()) {
      const resumed = await (await subscribe(here, names.toReversed(), id)).take(29 - n);
      expect(inChannels(resumed)).toEqual(inChannels(events.slice(n + 1)));
    }
  });

  it('joins a channel that is new to the client as a newcomer, with its replay', async () => {
    const { here, there } = await open();
    const id = await startingId(here, ['old', 'dropped']);
    await Promise.all([
      publishAll(here, 'old', [1, 2, 3]),
      publishAll(here, 'new', [11, 12, 13]),
      publishAll(here, 'dropped', [0]),
    ]);
    const client = await subscribe(there, ['old', 'new', 'new'], id, { replay: 2 });
    expect(await client.numbers(5)).toEqual([1, 2, 3, 12, 13]);
    await here.publish('old', { data: 4 });
    expect(await client.numbers(1)).toEqual([4]);
  });

  it('replays no more than there is, and resumes a replay that was cut at its start', async () => {
    const { here, there } = await open({ history: 3 });
    await publishAll(here, 'a', upTo(5));
    const id = await startingId(there, ['a'], '', { replay: 100 });
    expect(await (await subscribe(there, ['a'], id)).numbers(3)).toEqual([2, 3, 4]);
  });

  it('carries 32 channels in an id of at most 2,048 characters', async () => {
    const { here, there } = await open();
    const names = [...ODD_NAMES, ...upTo(32 - ODD_NAMES.length).map((n) => `${'long'.repeat(100)}${n}`)];
    const id = await startingId(there, names);
    await Promise.all(names.map((name, data) => here.publish(name, { data })));
    const events = await (await subscribe(there, names, id)).take(32);
    expect(events.map(({ data }) => Number(data))).toEqual(upTo(32));
    for (const event of events) expect(event.id).toMatch(/^[!-~]{1,2048}$/);
  });

  it('has a gap only beyond history, and goes on from now', async () => {
    const { here, there } = await open({ history: 5 });
    const id = await startingId(there, ['a', 'quiet']);
    await publishAll(here, 'a', upTo(5));
    expect(await (await subscribe(there, ['a', 'quiet'], id)).numbers(5)).toEqual(upTo(5));
    await here.publish('a', { data: 5 });
    expect(await answerTo(there, ['a', 'quiet'], id)).toEqual([410, '']);
    const client = await subscribe(there, ['a', 'quiet'], id, { onGap });
    await here.publish('a', { data: 6 });
    expect(await client.take(2)).toMatchObject([{ event: 'reload', data: 'a' }, { data: '6' }]);
  });

  it('lets no id pass a gap before the client has been told', async () => {
    const { here } = await open();
    const names = ['a', 'b'];
    const cutAtStart = await startingId(here, names, 'nonsense', { onGap });
    const [a, b] = await (await subscribe(here, names, cutAtStart, { onGap })).take(2);
    expect([a.data, b.data]).toEqual(names);
    expect(await (await subscribe(here, names, a.id, { onGap })).take(1)).toMatchObject([
      { event: 'reload', data: 'b' },
    ]);
    expect((await here.subscribe(names, { lastEventId: b.id })).status).toBe(200);
  });

  it('takes nonsense for a gap, and never reaches another channel by an id', async () => {
    const { here, there } = await open();
    const id = await startingId(here, ['a', 'b']);
    const secret = await startingId(here, ['secret']);
    await here.publish('secret', { data: 'secret' });
    const forged = id.replace(/\.[^,]+/, /\..*/.exec(secret)[0]);
    for (const text of [...notIds(id), forged, id.replace('.0.', '.1.')]) {
      expect([text, (await there.subscribe(['a', 'b'], { lastEventId: text })).status]).toEqual([text, 410]);
    }
    const client = await subscribe(there, ['a'], secret);
    await here.publish('a', { data: 1 });
    expect(await client.numbers(1)).toEqual([1]);
  });

  it('tells an open output that has fallen behind, or else breaks it', async () => {
    const { here, there } = await open({ history: 10 });
    const [told, broken] = await Promise.all([subscribe(there, ['a'], '', { onGap }), subscribe(there, ['a'])]);
    await here.publish('a', { data: 0 });
    await Promise.all([told.take(1), broken.take(1)]);
    await publishAll(
      here,
      'a',
      upTo(400, 1).map((n) => `${n} ${'x'.repeat(10_000)}`),
    );
    const received = [];
    for (let [event] = await told.take(1); event.event !== 'reload'; [event] = await told.take(1))
      received.push(event.data);
    await here.publish('a', { data: 401 });
    expect(await told.numbers(1)).toEqual([401]);
    const { data, isBroken } = await broken.rest();
    expect(isBroken).toBe(true);
    for (const texts of [received, data])
      expect(texts.map((text) => Number.parseInt(text, 10))).toEqual(upTo(texts.length, 1));
  });

  it('awaits onGap, and gives 410 if it has no event to send', async () => {
    const { here } = await open();
    const client = await subscribe(here, ['a'], '?', { onGap: async (name) => onGap(name) });
    expect(await client.take(1)).toMatchObject([{ event: 'reload' }]);
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const onGap of [() => {}, () => ({}), () => Promise.reject(1)]) {
      expect(await answerTo(here, ['a'], '?', { onGap })).toEqual([410, '']);
    }
    expect(log).toHaveBeenCalledTimes(2);
    log.mockRestore();
  });

  it('delivers live events, large ones too, with no history', async () => {
    const { here, there } = await open({ history: 0 });
    const client = await subscribe(there, ['a']);
    const ids = [];
    for (const data of ['small', 'x'.repeat(1_000_000)]) {
      const [[event]] = await Promise.all([client.take(1), here.publish('a', { data })]);
      expect(event.data).toBe(data);
      ids.push(event.id);
    }
    const outputs = await Promise.all(ids.map((lastEventId) => there.subscribe(['a'], { lastEventId })));
    expect(outputs.map(({ status }) => status)).toEqual([410, 200]);
  });

  it('lets a client keep up with a loop that awaits each publish', async () => {
    const { here, there } = await open({ history: 200 });
    const client = await subscribe(there, ['a']);
    await here.publish('a', { data: 0 });
    await client.take(1);
    const reading = client.take(600);
    for (const n of upTo(600)) await here.publish('a', { data: `${n} ${'x'.repeat(3000)}` });
    expect((await reading).map(({ data }) => Number.parseInt(data, 10))).toEqual(upTo(600));
  });

  it('keeps a quiet channel while it has a subscriber, and removes it ttlMs after the last', async () => {
    const { here, there } = await open({ ttlMs: 1200 });
    const [kept, removed] = [await startingId(here, ['kept']), await startingId(here, ['removed'])];
    const client = await subscribe(there, ['kept']);
    const reading = client.take(1);
    await sleep(1800);
    await here.publish('kept', { data: 1 });
    await reading;
    expect(await (await subscribe(here, ['kept'], kept)).numbers(1)).toEqual([1]);
    expect(await answerTo(here, ['removed'], removed)).toEqual([410, '']);
  });

  it('stores what was published before a shutdown, and then breaks its outputs', async () => {
    const { here, there } = await open();
    const client = await subscribe(here, ['a']);
    await here.publish('a', { data: 0 });
    await client.take(1);
    let isStored = false;
    here.publish('a', { data: 1 }).then(() => (isStored = true));
    const shutdown = here.shutdown();
    await expect(here.publish('a', { data: 2 })).rejects.toThrow(/shutdown/);
    const [{ isBroken }] = await Promise.all([client.rest(), shutdown]);
    expect([isStored, isBroken]).toEqual([true, true]);
    const late = await subscribe(here, ['a']);
    expect([late.output.status, await late.rest()]).toEqual([200, { data: [], isBroken: true }]);
    await there.shutdown();
  });
}
