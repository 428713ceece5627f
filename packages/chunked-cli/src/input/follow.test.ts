import { text } from 'node:stream/consumers';
import { serve } from '@x/testing';
import { expect, it } from 'vitest';
import { chunkcat } from '../../test/chunkcat.js';

const events = (response) => response.writeHead(200, { 'Content-Type': 'text/event-stream' });
const ended = (body) => (response) => events(response).end(body);
const dropped = (body) => (response) => events(response).write(body, () => response.destroy());
const silent = (body) => (response) => events(response).write(body);
const refused = (status) => (response) => response.writeHead(status).end();

/** Answers each request with the next reply, and then with 204. */
async function follow(replies, args = [], input = '') {
  const requests = [];
  const { url, closed } = await serve(async (request, response) => {
    const { accept, 'last-event-id': id } = request.headers;
    const seen = { accept, id: id && `${Buffer.from(id, 'latin1')}`, body: await text(request) };
    (replies[requests.push(seen) - 1] ?? refused(204))(response);
  });
  const { status, out, err } = await chunkcat(['--follow', '--retry-ms', '0', ...args, url], input);
  await closed;
  const data = (out.match(/.+/g) ?? []).map((line) => JSON.parse(line).data);
  return { status, data, err, requests, ids: requests.map(({ id }) => id) };
}

it('resumes from the last whole event, and says why it reconnects', async () => {
  const replies = [dropped('id: é\ndata: a\n\nid: 2\ndata: cu'), refused(503), ended('id: 2\ndata: b\n\n')];
  const { status, data, ids, err } = await follow(replies);
  expect([status, data, ids]).toEqual([0, ['a', 'b'], [undefined, 'é', 'é', '2']]);
  expect(err).toMatch(/^chunkcat: reconnecting in [\d.]+ s after SOURCE.*\nchunkcat: reconnecting .* status 503.*\n$/);
});

it('says nothing of it with -s', async () => {
  expect(await follow([refused(503), ended('data: a\n\n')], ['-s'])).toMatchObject({ status: 0, data: ['a'], err: '' });
});

it('resumes after an event that it skipped', async () => {
  const { data, ids } = await follow([ended('data: a\n\nid: 1\nevent: ping\ndata:\n\n')], ['--skip-event', 'ping']);
  expect([data, ids]).toEqual([['a'], [undefined, '1']]);
});

it('sends the same body each time, and asks for events', async () => {
  const { requests } = await follow([ended('')], ['--json', '@-'], '{}');
  expect(requests).toEqual(Array(2).fill({ accept: 'text/event-stream', id: undefined, body: '{}' }));
});

it.each([[['--last-event-id', 'é']], [['-H', 'Last-Event-ID: é']]])('starts from %j', async (args) => {
  const { ids } = await follow([ended('id: 8\ndata: a\n\n'), ended('id\ndata: b\n\n')], args);
  expect(ids).toEqual(['é', '8', undefined]);
});

it.each([
  [['--end-marker', 'b'], ['a']],
  [
    ['--limit', '2'],
    ['a', 'b'],
  ],
])('stops at %j', async (args, data) => {
  const result = await follow([ended('data: a\n\n'), silent('data: b\n\n')], args);
  expect(result).toMatchObject({ status: 0, data, requests: { length: 2 } });
});

it('fails at once on a status that another try cannot mend', async () => {
  expect(await follow([refused(401)])).toMatchObject({ status: 1, requests: { length: 1 } });
});

it('gives up after --max-retries, and waits no longer than --max-retry-ms', async () => {
  const result = await follow(Array(20).fill(refused(502)), ['--max-retries', '12', '--max-retry-ms', '1']);
  expect(result).toMatchObject({ status: 1, requests: { length: 13 } });
});

it('reconnects after --idle-timeout-ms with no response or no data', async () => {
  const { status, data, err } = await follow([() => {}, silent('data: a\n\n')], ['--idle-timeout-ms', '300']);
  expect([status, data]).toEqual([0, ['a']]);
  expect(err).toMatch(/IDLE_TIMEOUT.*\n.*IDLE_TIMEOUT/);
});
