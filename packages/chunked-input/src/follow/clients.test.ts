import { httpGet, serve } from '@x/testing';
import axios from 'axios';
import got from 'got';
import ky from 'ky';
import { request } from 'undici';
import { describe, expect, it } from 'vitest';
import { drain } from '../../test/sources.js';
import { followEvents } from '../index.js';

describe.each([
  ['fetch', (url, { headers, signal }) => fetch(url, { headers, signal })],
  ['http.get', (url, { headers }) => httpGet(url, headers)],
  ['ky', (url, { headers, signal }) => ky(url, { headers, signal, retry: 0 })],
  ['axios', (url, { headers, signal }) => axios.get(url, { headers, signal, responseType: 'stream' })],
  ['a got stream', (url, { headers, signal }) => got.stream(url, { headers, signal })],
  ["undici's request", (url, { headers, signal }) => request(url, { headers, signal })],
])('followEvents through %s', (_, send) => {
  async function follow(url, extraHeaders) {
    const retries = [];
    const connect = ({ headers, signal }) => send(url, { headers: { ...headers, ...extraHeaders }, signal });
    const onRetry = ({ error, delayMs }) => retries.push([error?.status ?? error?.code, delayMs >= 1000]);
    const { chunks, error } = await drain(followEvents(connect, { retryMs: 1, maxRetries: 4, onRetry }));
    return { data: chunks.map(({ data }) => data), error, retries };
  }

  it('goes on after a drop, a refused socket and a 503, and stops at a 401', async () => {
    const ids = [];
    const answers = [
      (response) => response.write('id: 1\ndata: a\n\n', () => setTimeout(() => response.destroy(), 100)),
      (response) => response.destroy(),
      (response) => response.writeHead(503, { 'Retry-After': '1' }).end(),
      (response) => response.writeHead(401, { 'Content-Type': 'application/json' }).end('{"why":"expired"}'),
    ];
    const { url } = await serve(({ headers }, response) => answers[ids.push(headers['last-event-id']) - 1](response));
    const { data, error, retries } = await follow(url);
    expect([data, ids]).toEqual([['a'], [undefined, '1', '1', '1']]);
    expect(error).toMatchObject({ code: 'HTTP_STATUS', status: 401, body: '{"why":"expired"}' });
    expect(retries).toEqual([
      ['SOURCE', false],
      ['SOURCE', false],
      [503, true],
    ]);
  });

  it('stops at 204', async () => {
    const { url } = await serve((_, response) => response.writeHead(204).end());
    expect(await follow(url)).toEqual({ data: [], error: undefined, retries: [] });
  });

  it.each([
    ['no URL', () => 'no url', {}],
    ['an unknown scheme', (url) => url.replace('http', 'htp'), {}],
    ['a header name with a space', (url) => url, { 'a b': '1' }],
  ])('fails at once on %s', async (_, misspell, headers) => {
    const { url } = await serve((_, response) => response.writeHead(204).end());
    const { error, retries } = await follow(misspell(url), headers);
    expect([error?.code, retries]).toEqual(['SOURCE', []]);
  });
});
