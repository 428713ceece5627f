import { readChunks } from '@x/chunked-input';
import { httpGet, outcomeOf, serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { aborted, failingAfter } from '../../test/helpers.js';
import { writeEvents, writeLines } from '../index.js';

const FAULT = new Error('a fault');
const listenersOf = (response) => ['close', 'drain', 'error'].map((event) => response.listenerCount(event));

/** Sends an output to the first request, and gives what came of `sendTo`. */
async function sending(output, prepare = (_response) => {}) {
  let report;
  const outcome = new Promise((resolve) => {
    report = resolve;
  });
  const { url, closed } = await serve(async (_, response) => {
    prepare(response);
    const before = listenersOf(response);
    const error = await output.sendTo(response).catch((error) => error);
    report({ error, leftListeners: String(listenersOf(response)) !== String(before) });
  });
  return { url, outcome, closed };
}

describe('sendTo', () => {
  const CLEAN = { error: undefined, leftListeners: false };

  it('resolves at the end', async () => {
    const { url, outcome } = await sending(writeLines(['a']));
    expect([await (await fetch(url)).text(), await outcome]).toEqual(['a\n', CLEAN]);
  });

  it('resolves when the client leaves', async () => {
    const { url, outcome } = await sending(writeEvents());
    (await httpGet(url)).destroy();
    expect(await outcome).toEqual(CLEAN);
  });

  it('rejects with a failure, which the client sees after the good chunks', async () => {
    const { url, outcome } = await sending(writeLines(failingAfter(['a'], FAULT)));
    expect(await outcomeOf(readChunks(await fetch(url)))).toMatchObject({ chunks: ['a'], error: { code: 'SOURCE' } });
    expect(await outcome).toEqual({ error: FAULT, leftListeners: false });
  });

  it('resolves when onError has told the client', async () => {
    const { url, outcome } = await sending(writeLines(failingAfter(['a'], FAULT), { onError: () => 'sorry' }));
    expect([await (await fetch(url)).text(), await outcome]).toEqual(['a\nsorry\n', CLEAN]);
  });

  it('breaks the connection of a client that it drops', async () => {
    const output = writeLines({ maxQueuedBytes: 1000 });
    const { url, outcome } = await sending(output);
    const input = readChunks(await fetch(url));
    while (!output.isClosed()) output.write('a');
    expect([(await outcomeOf(input)).error.code, await outcome]).toEqual(['SOURCE', CLEAN]);
  });

  it('answers HEAD with the headers, and stops the producer', async () => {
    const output = writeEvents();
    const { url, outcome } = await sending(output);
    expect((await fetch(url, { method: 'HEAD' })).headers.get('content-type')).toBe('text/event-stream');
    expect([await outcome, output.signal.aborted]).toEqual([CLEAN, true]);
  });

  it('keeps the status, cookies and caching rules that were set on the response', async () => {
    const { url } = await sending(writeLines([], { headers: { 'Set-Cookie': 'b=2' } }), (response) => {
      response.setHeader('Set-Cookie', 'a=1').setHeader('Cache-Control', 'no-store').statusCode = 201;
    });
    const { status, headers } = await fetch(url);
    expect([status, headers.getSetCookie()]).toEqual([201, ['a=1', 'b=2']]);
    expect(headers.get('cache-control')).toBe('no-store, no-cache, no-transform');
  });

  it('sends only the body if the headers have gone', async () => {
    const { url } = await sending(writeLines(['a']), (response) => response.writeHead(202));
    const response = await fetch(url);
    expect([response.status, await response.text()]).toEqual([202, 'a\n']);
  });

  it('stops when other code ends the response', async () => {
    const output = writeLines();
    const { url } = await serve((_, response) => {
      output.sendTo(response);
      output.write('late');
      response.end();
    });
    expect(await (await fetch(url)).text()).toBe('');
    await aborted(output.signal);
  });

  it("refuses what is not Node's response, and leaves the output usable", async () => {
    const output = writeLines(['a']);
    expect(() => output.sendTo({ raw: {} })).toThrow('reply.raw');
    expect(await output.toResponse().text()).toBe('a\n');
  });
});
