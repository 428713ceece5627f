import { getRequestListener } from '@hono/node-server';
import { readEvents } from '@x/chunked-input';
import { writeEvents } from '@x/chunked-output';
import { outcomeOf, serve } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { gate } from '../gate.js';
import { recipe } from '../recipe.js';

const endMarker = '[DONE]';
const GOOD = [{ data: 'one' }, { data: 'two' }];
// Hono logs each stream that fails.
vi.spyOn(console, 'error').mockImplementation(() => {});
vi.stubEnv('OPENAI_API_KEY', 'a-test-key');

async function byRecipe(upstream) {
  const { relay } = await import(recipe('sending.md', "Relay a model's answer", upstream));
  return getRequestListener(relay, { overrideGlobalObjects: false });
}

/** With no signal passed anywhere: the output alone must stop the upstream. */
function bySendTo(upstream) {
  return async (_, response) => {
    writeEvents(readEvents(await fetch(upstream), { endMarker }), { endMarker }).sendTo(response);
  };
}

async function relayed(makeRelay, upstreamHandler) {
  const upstream = await serve(upstreamHandler);
  const { url } = await serve(await makeRelay(upstream.url));
  return { upstream, ask: (init) => fetch(url, { method: 'POST', body: 'Hello', ...init }) };
}

describe.each([
  ['the recipe', byRecipe],
  ['a relay on node:http', bySendTo],
])('%s', (_, makeRelay) => {
  it('passes on a whole answer', async () => {
    const { ask } = await relayed(makeRelay, (_, response) => writeEvents(GOOD, { endMarker }).sendTo(response));
    expect(await (await ask()).text()).toBe('data: one\n\ndata: two\n\ndata: [DONE]\n\n');
  });

  it("closes a silent upstream's connection when the client leaves", async () => {
    const answer = writeEvents({ keepAliveMs: 0 });
    answer.write(GOOD[0]);
    const { ask, upstream } = await relayed(makeRelay, (_, response) => answer.sendTo(response));
    const input = readEvents(await ask());
    expect(await input.read()).toMatchObject(GOOD[0]);
    input.close();
    await upstream.closed;
    await vi.waitFor(() => expect(answer.signal.aborted).toBe(true));
  });

  it.each([
    ['is cut inside an event', (response) => response.destroy(), 'data: thr'],
    ['ends without its marker', (response) => response.end(), ''],
  ])('gives the good events and then an error when the upstream %s', async (_, stop, tail) => {
    const { ask } = await relayed(makeRelay, (_, response) => {
      response.write(`data: one\n\ndata: two\n\n${tail}`, () => setTimeout(stop, 100, response));
    });
    expect(await outcomeOf(readEvents(await ask()))).toMatchObject({ chunks: GOOD, error: { code: 'SOURCE' } });
  });
});

describe('the recipe', () => {
  it.each([
    [429, 429],
    [401, 502],
  ])("answers the upstream's %d with %d, and none of its text", async (status, wanted) => {
    const { ask } = await relayed(byRecipe, (_, response) =>
      response.writeHead(status, { 'Retry-After': 7 }).end('org-1'),
    );
    const response = await ask();
    expect([response.status, response.headers.get('retry-after'), await response.text()]).toEqual([wanted, '7', '']);
  });

  it("closes the upstream's connection when the client leaves before its headers", async () => {
    const asked = gate();
    const { ask, upstream } = await relayed(byRecipe, asked.open);
    const leaving = new AbortController();
    asked.opened.then(() => leaving.abort());
    await expect(ask({ signal: leaving.signal })).rejects.toThrow('aborted');
    await upstream.closed;
  });
});
