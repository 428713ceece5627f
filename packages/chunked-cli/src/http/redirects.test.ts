import { serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { chunkcat, lacks } from '../../test/chunkcat.js';
import { curl, echo, echoed } from '../../test/curl.js';

/** A URL that redirects. `HERE` in the location is its own origin. */
async function redirecting(status, location) {
  const { url } = await serve((request, response) => {
    if (request.url !== '/from') return echo(request, response);
    const bytes = Buffer.from(location.replace('HERE', url)).toString('latin1');
    response.writeHead(status, { location: bytes }).end();
  });
  return `${url}/from`;
}

describe.skipIf(lacks('curl'))('as in curl', () => {
  it.each([301, 302, 303, 307, 308])('status %i keeps or drops the body, and keeps the headers', async (status) => {
    const args = ['-L', '-d', 'a', '-H', 'X-Key: k', '-H', 'Accept:', '-u', 'a:b', await redirecting(status, '/to')];
    expect(echoed(await chunkcat(args))).toEqual(echoed(await curl(args)));
  });

  it.each(['/to', 'HERE/to'])("a URL's password goes on to %s", async (location) => {
    const args = ['-L', (await redirecting(302, location)).replace('//', '//a:%@')];
    expect(echoed(await chunkcat(args)).headers.authorization).toEqual([`Basic ${btoa('a:%')}`]);
    expect(echoed(await chunkcat(args))).toEqual(echoed(await curl(args)));
  });

  it.each(['/café/東', '/caf%C3%A9', '/a?q=é'])('the Location %s is encoded once', async (location) => {
    const args = ['-L', await redirecting(302, location)];
    const [ours, theirs] = [echoed(await chunkcat(args)), echoed(await curl(args))];
    expect(decodeURI(ours.url)).toBe(decodeURI(location));
    expect(ours.url.toLowerCase()).toBe(theirs.url.toLowerCase());
  });
});

it('sends another origin only named standard headers', async () => {
  const { url: elsewhere } = await serve(echo);
  const secret = ['Content-Key', 'Accept-Token', 'Range-Key', 'User-Agent-Key', 'X-Key', 'Cookie', 'Host'];
  const headers = [...secret, 'Accept-Language', 'Content-Type', 'Range'].flatMap((name) => ['-H', `${name}: v`]);
  const url = (await redirecting(307, elsewhere)).replace('//', '//c:d@');
  expect(echoed(await chunkcat([...headers, '-u', 'a:b', '-d', 'a', url])).headers).toEqual({
    accept: ['*/*'],
    'accept-language': ['v'],
    'content-length': ['1'],
    'content-type': ['v'],
    host: [new URL(elsewhere).host],
    range: ['v'],
    'user-agent': ['its own'],
  });
});

it('turns even -X POST into a GET at a 302, with no header of the body', async () => {
  const args = ['-X', 'POST', '-H', 'Content-Encoding: identity', '--json', '1', await redirecting(302, '/to')];
  const { method, headers } = echoed(await chunkcat(args));
  expect([method, Object.keys(headers).sort()]).toEqual(['GET', ['accept', 'host', 'user-agent']]);
});

it.each([
  ['/from', 'redirected more than 10 times'],
  ['file:///a', 'no http or https URL: file:///a'],
  ['http://', 'no http or https URL: http://'],
])('gives up on a redirect to %s, even with --follow', async (location, message) => {
  const url = await redirecting(302, location);
  for (const args of [[url], ['--follow', url]]) {
    expect(await chunkcat(args)).toEqual({ status: 1, out: '', err: expect.stringContaining(message) });
  }
});
