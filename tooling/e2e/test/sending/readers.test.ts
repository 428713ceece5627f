import { text } from 'node:stream/consumers';
import { Broadcaster, writeEvents, writeJsonArray, writeJsonSeq, writeNdjson, writeParts } from '@x/chunked-output';
import { httpGet, outcomeOf, serve } from '@x/testing';
import { EventSourceParserStream } from 'eventsource-parser/stream';
import { meros as merosForFetch } from 'meros/browser';
import { meros as merosForNode } from 'meros/node';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CHROMIUM, launchChromium } from '../chromium.js';
import { describeWith, start } from '../programs.js';

const VALUES = [{ name: 'Zoë 🙂', deep: ['\u001e\r\n--'] }, 42, null, 'text', [], true];
const EVENTS = [
  { event: 'note', id: 'a', data: ' one\n\ndata: two' },
  { event: 'note', id: 'b', data: '' },
  { event: 'note', id: 'c', data: ':東京\n' },
];

const urlOf = async (output) => (await serve((_, response) => output.sendTo(response))).url;

it('eventsource-parser reads our events', async () => {
  const { body } = await fetch(await urlOf(writeEvents(EVENTS)));
  const events = body
    .pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream({ onError: 'terminate' }));
  expect(await outcomeOf(events)).toEqual({ chunks: EVENTS });
});

it.each([
  ['fetch', async (url) => merosForFetch(await fetch(url))],
  ['node:http', async (url) => merosForNode(await httpGet(url))],
])('meros over %s reads each part before the next is written', async (_, read) => {
  const output = writeParts({ chunkType: 'application/json' });
  const parts = await read(await urlOf(output));
  for (const data of VALUES) {
    output.write({ data, headers: { 'X-Note': 'n' } });
    expect((await parts.next()).value).toMatchObject({ json: true, body: data, headers: { 'x-note': 'n' } });
  }
  output.close();
  expect((await parts.next()).done).toBe(true);
});

describeWith('jq', () => {
  it.each([
    [writeJsonSeq, ['--seq', '.']],
    [writeNdjson, ['.']],
    [writeJsonArray, ['.[]']],
  ])('reads the output of %o', async (write, args) => {
    const jq = start('jq', ['--compact-output', ...args]);
    (await httpGet(await urlOf(write(VALUES)))).pipe(jq.stdin);
    const lines = (await text(jq.stdout)).replaceAll('\u001e', '').trimEnd().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toEqual(VALUES);
  });
});

describeWith(CHROMIUM, () => {
  it('resumes its EventSource, whether it was cut off before its first event or after', async () => {
    const room = new Broadcaster({ history: 10 });
    const connections = [];
    const { url } = await serve((request, response) => {
      if (request.url !== '/events')
        return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
      const output = writeEvents({ keepAliveMs: 10 });
      output.write({ event: 'hello', data: '', retry: 20 });
      connections.push({ output, isResumed: room.add(output, { lastEventId: request.headers['last-event-id'] }) });
      output.sendTo(response);
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(url);
    await page.evaluate(`
      seen = [];
      source = new EventSource('/events');
      source.addEventListener('note', ({ type, lastEventId, data }) => seen.push({ event: type, id: lastEventId, data }));`);

    await vi.waitFor(() => expect(room.size).toBe(1), 10_000);
    for (const [i, event] of EVENTS.entries()) {
      connections.at(-1).output.abort();
      room.broadcast(event);
      await vi.waitFor(async () => expect(await page.evaluate('seen')).toEqual(EVENTS.slice(0, i + 1)), 10_000);
    }
    expect(connections.map(({ isResumed }) => isResumed)).toEqual([true, true, true, true]);
    await page.evaluate('source.close()');
    await vi.waitFor(() => expect(room.size).toBe(0), 10_000);
  });
});
