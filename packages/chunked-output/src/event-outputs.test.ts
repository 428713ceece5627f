import { serve } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { bytes, readsOf, textOf } from '../test/helpers.js';
import { writerOf } from './chunked-output.js';
import { brokenOutput, statusOutput } from './event-outputs.js';
import { EncodedEvents } from './formats/events.js';
import { writeEvents } from './index.js';

const CACHING = { 'Cache-Control': 'public, max-age=60', 'CDN-Cache-Control': 'max-age=60' };
const OPTIONS = { endMarker: 'end', retryMs: 5, headers: { ...CACHING, 'X-Own': '1' } };

it('an ordinary output has status 200', () => expect(writeEvents().status).toBe(200));

describe.each([
  [
    'toResponse',
    (output) =>
      output.toResponse({ status: 201, statusText: 'Made', headers: { ...CACHING, 'Content-Type': 'text/plain' } }),
  ],
  [
    'sendTo',
    async (output) => {
      const { url } = await serve((_, response) => {
        response.setHeaders(new Headers({ ...CACHING, 'Content-Type': 'text/plain' }));
        output.sendTo(Object.assign(response, { statusCode: 201, statusMessage: 'Made' }));
      });
      return fetch(url);
    },
  ],
])('%s', (_, send) => {
  it.each([
    [204, undefined, null, ''],
    [404, undefined, null, ''],
    [410, { state: 'failed' }, 'application/json', '{"state":"failed"}'],
  ])("sends %d in place of the application's status, for no cache to keep", async (status, body, type, text) => {
    const output = statusOutput(status, OPTIONS, body);
    const response = await send(output);
    const header = (name) => response.headers.get(name);
    expect([output.status, response.status, await response.text()]).toEqual([status, status, text]);
    expect(response.statusText).not.toBe('Made');
    expect([header('content-type'), header('x-own'), header('cdn-cache-control')]).toEqual([type, '1', null]);
    expect(header('cache-control')).toBe('no-store, no-transform');
    await writerOf(output).finished;
  });
});

it('a refusal breaks a response whose status has gone out', async () => {
  let sent;
  const { url } = await serve((_, response) => {
    sent = statusOutput(404).sendTo(response.writeHead(200));
  });
  await expect(fetch(url).then((response) => response.text())).rejects.toThrow();
  await expect(sent).rejects.toThrow('404 cannot be sent');
});

it('a broken output is a 200 that fails, with no onError and no end marker', async () => {
  const onError = vi.fn();
  const output = brokenOutput('away', { ...OPTIONS, onError });
  expect(await readsOf(output)).toMatchObject({ reads: ['retry: 5\n\n:\n\n'], error: { cause: 'away' } });
  expect([output.status, onError.mock.calls]).toEqual([200, []]);
});

it('a source can break its connection after the events so far', async () => {
  const onError = vi.fn();
  function* events() {
    yield { data: 1 };
    writerOf(output).breakConnection('away');
  }
  const output = writeEvents(events(), { endMarker: 'end', onError });
  expect(await readsOf(output)).toMatchObject({ reads: ['data: 1\n\n'], error: { cause: 'away' } });
  expect([output.signal.reason, onError.mock.calls]).toEqual(['away', []]);
});

it('encoded events are sent as they are', async () => {
  const chunks = [new EncodedEvents(bytes('data: 1\n\ndata: 2\n\n')), new EncodedEvents('data: 3\n\n')];
  expect(await textOf(writeEvents(chunks, { events: { other: 'text' } }))).toBe('data: 1\n\ndata: 2\n\ndata: 3\n\n');
});
