import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { readEvents } from '@x/chunked-input';
import { httpGet, serve } from '@x/testing';
import { expect, it, onTestFinished } from 'vitest';
import { freePort, start } from '../programs.js';
import { recipe } from '../recipe.js';
import { upTo } from './clients.js';

const SERVER = fileURLToPath(new URL('crowd-server.js', import.meta.url));
const [STEADY, FLAKY, STALLED] = [880, 100, 20];
const EVENTS = 1000;

/** Reads every event, and after each `cutEvery` cuts its connection with whatever is still in it. */
async function client(url, cutEvery) {
  const tally = { count: 0, connections: 0 };
  for (let lastEventId = ''; tally.count < EVENTS; tally.connections++) {
    const input = readEvents(await httpGet(url, { 'Last-Event-ID': lastEventId }));
    await input.forEach(({ data, id }) => {
      if (Number.parseInt(data, 10) !== tally.count++)
        throw new Error(`Event ${tally.count - 1} was ${data.slice(0, 9)}`);
      lastEventId = id;
      if (tally.count % cutEvery === 0 || tally.count === EVENTS) input.close();
    });
  }
  return tally;
}

it('of 1,000 clients, drops the stalled, and gives the rest each event once and in order, in bounded memory', async () => {
  const port = await freePort();
  const server = start(process.execPath, [
    '--expose-gc',
    SERVER,
    ...[port, STEADY + FLAKY + STALLED, EVENTS].map(String),
  ]);
  const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
  await lines.next();
  const url = `http://127.0.0.1:${port}`;

  const stalled = await Promise.all(upTo(STALLED).map(() => httpGet(`${url}/stalled`)));
  onTestFinished(() => stalled.forEach((response) => response.destroy()));
  const [steady, flaky] = await Promise.all([
    Promise.all(upTo(STEADY).map(() => client(url, EVENTS))),
    Promise.all(upTo(FLAKY).map(() => client(url, 67))),
  ]);
  server.stdin.end();
  const { dropped, unresumed, memory } = JSON.parse((await lines.next()).value);

  expect(steady).toEqual(Array(STEADY).fill({ count: EVENTS, connections: 1 }));
  expect(flaky).toEqual(Array(FLAKY).fill({ count: EVENTS, connections: 15 }));
  expect([dropped, unresumed]).toEqual([Array(STALLED).fill('/stalled'), 0]);
  await expect(readEvents(stalled[0]).forEach(() => {})).rejects.toMatchObject({ code: 'SOURCE' });
  // The clients were sent over 300 MiB.
  expect(Math.max(...memory) - memory[0]).toBeLessThan(16);
}, 120_000);

it('the recipe sends the state to a new client, what was missed to one that resumes, and the state if it cannot', async () => {
  const { setScore, watch } = await import(recipe('sending.md', 'Broadcast, and resume'));
  const { url } = await serve(watch);
  const connect = async (id) =>
    readEvents(await httpGet(url, id && { 'Last-Event-ID': id }), { chunkType: 'application/json' });

  setScore('red', 1);
  const input = await connect(undefined);
  expect(await input.read()).toMatchObject({ event: 'scores', data: { red: 1 } });
  setScore('red', 2);
  const { id } = await input.read();
  input.close();
  setScore('blue', 1);
  expect(await (await connect(id)).read()).toMatchObject({ event: 'score', data: { team: 'blue', score: 1 } });
  expect(await (await connect('from-another-life')).read()).toMatchObject({
    event: 'scores',
    data: { red: 2, blue: 1 },
  });
});
