import { gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { expect, it } from 'vitest';
import { chunkcat, success } from '../../test/chunkcat.js';

const TEXT = '1\n22\n333\n';
const ROWS = success('1', '22', '333');

/** Answers with a file or the range that was asked for. After `most` bytes it cuts the connection, or stalls. */
const sending =
  ({ file = Buffer.from(TEXT), most = Infinity, stalls = false, ignoresRange = false, ...headers } = {}) =>
  (request, response) => {
    const start = ignoresRange ? 0 : Number(/\d+/.exec(request.headers.range ?? '0'));
    const rest = file.subarray(start);
    const range = start > 0 && { 'Content-Range': `bytes ${start}-${file.length - 1}/${file.length}` };
    response.writeHead(range ? 206 : 200, { ETag: '"a"', 'Content-Length': rest.length, ...range, ...headers });
    if (rest.length <= most) response.end(rest);
    else response.write(rest.subarray(0, most), () => stalls || response.socket.end());
  };
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();

/** Answers each request with the next reply, and then always with the last. */
async function download(replies, flags = '-s --retry 1') {
  const requests = [];
  const { url } = await serve((request, response) => {
    (replies[requests.push(request) - 1] ?? replies.at(-1))(request, response);
  });
  const result = await chunkcat(['--retry-ms', '0', ...flags.split(' '), url]);
  return { ...result, requests, ranges: requests.map(({ headers }) => headers.range) };
}

it('goes on from the next byte, and counts only the retries that bring none', async () => {
  const ranges = [undefined, 'bytes=3-', 'bytes=6-'];
  expect(await download([sending({ most: 3 })])).toMatchObject({ ...ROWS, ranges });
});

it.each([{}, { 'Content-Encoding': 'gzip' }])('resumes below decompression, with %j', async (headers) => {
  const result = await download([sending({ file: gzipSync(TEXT), most: 2, ...headers })], '-s --retry 1 --compressed');
  expect(result).toMatchObject(ROWS);
  expect(result.requests[0].headers['accept-encoding']).toBe('identity');
});

it('says why it tries again, and takes the format from the response that succeeded', async () => {
  const replies = [status(503, { 'Content-Type': 'text/html' }), sending({ 'Content-Type': 'text/csv' })];
  const { out, err } = await download(replies, '--retry 1');
  expect([out, err]).toEqual(['"1"\n"22"\n"333"\n', expect.stringMatching(/^chunkcat: reconnecting .* 503.*\n$/)]);
});

it('skips what it has printed if the server ignores the range', async () => {
  expect(await download([sending({ most: 3 }), sending({ ignoresRange: true })])).toMatchObject(ROWS);
});

it('tries again after --idle-timeout-ms', async () => {
  const replies = [() => {}, sending({ most: 3, stalls: true }), sending()];
  expect(await download(replies, '-s --retry 9 --idle-timeout-ms 100')).toMatchObject(ROWS);
});

it("starts each try at the user's URL, and not at one that it was redirected to", async () => {
  const to = (Location) => status(302, { Location });
  const result = await download([to('/old'), sending({ most: 3 }), to('/new'), sending()]);
  expect(result).toMatchObject({ ...ROWS, requests: ['/', '/old', '/', '/new'].map((url) => ({ url })) });
});

it.each([
  ['the file changes', [sending({ most: 3 }), sending({ ETag: '"b"' })], 2, /^chunkcat: SOURCE: .*ETag was "a"/],
  ['the server gives no validator', [sending({ most: 3, ETag: 'W/"a"' })], 1, /^chunkcat: SOURCE: .*cannot be resumed/],
  ['the retries are used up', [sending({ most: 3 }), status(503)], 2, /^chunkcat: HTTP_STATUS: .*503/],
])('fails after the whole chunks if %s', async (_, replies, length, message) => {
  const err = expect.stringMatching(message);
  expect(await download(replies)).toMatchObject({ status: 1, out: '1\n', err, requests: { length } });
});

it.each([
  ['a 404', status(404), '--retry 3'],
  ['a bad redirect', status(302, { Location: 'ftp://a/' }), '--retry 3'],
  ['--retry 0', status(503), '--retry 0'],
])('does not try again after %s', async (_, reply, flags) => {
  expect(await download([reply], flags)).toMatchObject({ status: 1, requests: { length: 1 } });
});

it('ends at --max-time while it waits as the server asked', async () => {
  const result = await download([status(503, { 'Retry-After': '86400' })], '-s --retry 2 -m 0.3');
  expect(result).toMatchObject({ status: 1, err: expect.stringContaining('--max-time') });
});

it('ends quietly at status 204, and at --limit', async () => {
  expect(await download([status(204)])).toMatchObject(success());
  expect(await download([sending({ most: 3, stalls: true })], '--retry 1 -n 1')).toMatchObject(success('1'));
});
