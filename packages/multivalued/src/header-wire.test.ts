import { once } from 'node:events';
import { get } from 'node:http';
import { serve } from '@x/testing';
import { describe, expect, test } from 'vitest';
import { HeaderMap } from './index.js';

const COOKIES = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2; Expires=Thu, 22 Oct 2026 07:28:00 GMT'];
const sent = new HeaderMap({ 'X-Sent': ['"a,b"', 'c'] });

function appendEach(response, headers) {
  for (const [name, value] of headers.flatEntries()) response.appendHeader(name, value);
  return response;
}

describe.each([
  ['toRecord', (response, headers) => response.writeHead(200, headers.toRecord())],
  [
    'toRecord after a setHeader',
    (response, headers) => response.setHeader('Via', 'x').writeHead(200, headers.toRecord()),
  ],
  ['toRawHeaders', (response, headers) => response.writeHead(200, headers.toRawHeaders())],
  ['appendHeader', appendEach],
])('through a node:http server that answers by %s', (_way, answer) => {
  async function echoUrl() {
    const { url } = await serve((request, response) => {
      const headers = new HeaderMap({ 'Set-Cookie': COOKIES });
      headers.addAll('X-Echoed', new HeaderMap(request.rawHeaders).getList('X-Sent'));
      answer(response, headers).end();
    });
    return url;
  }

  test('fetch sends lists and receives both cookies whole', async () => {
    const received = new HeaderMap((await fetch(await echoUrl(), { headers: sent.toHeaders() })).headers);
    expect([received.get('Set-Cookie'), received.getList('x-echoed')]).toEqual([COOKIES, ['"a,b"', 'c']]);
    expect(new Response('', { headers: received.toHeaders() }).headers.getSetCookie()).toEqual(COOKIES);
  });

  test("Node's client also receives the spelling, the order and the lines", async () => {
    const [response] = await once(get(await echoUrl(), { headers: sent.toRecord() }), 'response');
    const received = new HeaderMap(response.resume().rawHeaders);
    received.delete('Via');
    expect(received.toJSON().slice(0, 2)).toEqual([
      ['Set-Cookie', COOKIES],
      ['X-Echoed', ['"a,b"', 'c']],
    ]);
  });
});

test('appendHeader keeps a cookie that middleware has set', async () => {
  const { url } = await serve((_request, response) => {
    appendEach(response.setHeader('Set-Cookie', 'session=0'), new HeaderMap({ 'Set-Cookie': COOKIES })).end();
  });
  expect((await fetch(url)).headers.getSetCookie()).toEqual(['session=0', ...COOKIES]);
});
