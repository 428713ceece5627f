import { createServer } from 'node:http';
import { createServer as createTcpServer } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { chunkcat, file, folder, lacks, success } from '../../test/chunkcat.js';
import { curl, echo, echoed, listen, realChunkcat } from '../../test/curl.js';
import { parseTarget } from '../arguments/target.js';

const body = `@${file('body', Buffer.from('a=\xff\r\nb\0\n', 'latin1'))}`;
const headers = `@${file('headers', 'X-A: 1\r\n\r\nAccept:\nX-B;\nX-C: voilà\nX-A: 2')}`;
const echoServer = (path) => listen(createServer({ requireHostHeader: false }, echo), path);

describe.skipIf(lacks('curl'))('the request is the one that curl sends', () => {
  async function expectSame(args, input = '') {
    expect(echoed(await chunkcat(args, input))).toEqual(echoed(await curl(args, input)));
  }

  it.each([
    [[]],
    [['-s', '-S', '-N', '-L']],
    [['--silent', '--show-error', '--no-buffer', '--location', '--fail']],
    [['--fail-with-body']],
    [['-fsSL']],
    [['-sf']],
    [['-f', '-N']],
    [['-sNXPUT', '-dé']],
    [['-X', 'DELETE']],
    [['-X', 'GET', '-d', 'a']],
    [['-d', '']],
    [['-d', '-1', '--data', 'b=\n']],
    [['-d', 'a', '-d', '', '-d', 'b']],
    [['-d', `@${file('line', 'b=2')}`]],
    [['--data-raw', '@a', '--data-binary', body, '-d', 'c']],
    [['--data-binary', '@-'], 'a\r\nb\n'],
    [['--json', '{"a":', '--json', '"é"}']],
    [['--json', body]],
    [['--json', '@-'], '{\n}\n'],
    [['-d', 'a', '--json', '1', '-d', 'b']],
    [['--json', '1', '-H', 'accept: a/b', '-H', 'Content-Type: c/d']],
    [['--json', '1', '-H', 'Accept:', '-H', 'Content-Type:']],
    [['-u', 'zoë:p:%41 ']],
    [['-u', 'a:b', '--user', 'key:']],
    [['-u', 'a:b', '-H', 'Authorization: Bearer c']],
    [['-u', 'a:b', '-H', 'Authorization:']],
    [['-H', 'X-A: 1', '-H', 'x-a:2', '-H', 'X-B: voilà', '-H', 'X-C: a;']],
    [['-H', 'Accept:', '-H', 'User-Agent: ', '-H', 'X-Absent:']],
    [['-H', 'X-A: 1', '-H', 'X-A:']],
    [['-H', 'X-Empty;']],
    [['-H', 'Host:']],
    [['-H', 'Host: other']],
    [['-H', 'Transfer-Encoding: chunked', '-d', 'a']],
    [['-H', 'Expect: 100-continue', '-H', 'Accept:']],
    [['-H', 'Expect: 100-continue', '-H', 'Accept:', '-d', 'a']],
    [['-H', headers]],
    [['-H', '@-'], 'X-A: 1\nX-B: 2\n'],
    [['--compressed', '-H', 'Accept-Encoding: gzip']],
  ])('with %j', async (args, input = '') => {
    await expectSame([...args, `http://${await echoServer()}/a?b=c#d`], input);
  });

  it.each([
    'http://a:100%@HOST',
    'http://a:%zz%4@HOST',
    'http://a%40b:%ff%3A%25@HOST',
    'http://name@HOST',
    'http://a:b@HOST -u c:d',
    'HOST/path',
    '-f HOST',
    '--request POST --url http://HOST/a --header X-A:1 --data b',
  ])('to %s', async (args) => {
    await expectSame(args.replace('HOST', await echoServer()).split(' '));
  });

  it('on a Unix socket, whatever the host and the proxy', async () => {
    const path = join(folder, 'own.sock');
    await echoServer(path);
    const host = await listen(createServer((_, response) => response.end('"not the socket"')));
    const args = ['--unix-socket', path, '--json', '{}', `http://${host}/v1.43/events?since=1`];
    const env = { http_proxy: host };
    const seen = echoed(await chunkcat(args, '', env));
    expect(seen.url).toBe('/v1.43/events?since=1');
    expect(seen).toEqual(echoed(await curl(args, '', env)));
  });
});

describe.skipIf(lacks('curl'))('with Expect: 100-continue, as in curl', () => {
  const args = ['--fail', '-H', 'Expect: 100-continue', '-d', 'secret'];

  it('does not send the body to a server that refuses it', async () => {
    let received = '';
    const server = createTcpServer((socket) => {
      socket.on('data', (bytes) => (received += bytes)).on('error', () => {});
      socket.once('data', () => socket.write('HTTP/1.1 413 Too Large\r\nContent-Length: 0\r\n\r\n'));
    });
    const host = await listen(server);
    expect([(await realChunkcat([...args, host])).status, (await curl([...args, host])).status]).toEqual([1, 22]);
    expect(received).not.toContain('secret');
  });

  it('sends the body anyway if the server says nothing', async () => {
    const host = await listen(createServer().on('checkContinue', echo));
    const outcomes = await Promise.all([chunkcat([...args, host]), curl([...args, host])]);
    expect(outcomes.map((outcome) => echoed(outcome).body)).toEqual(['secret', 'secret']);
  });
});

it('exits if Node refuses to send the headers', async () => {
  const { status, err } = await realChunkcat(['-H', 'Trailer: a', '-d', 'b', await echoServer()]);
  expect([status, err]).toEqual([1, expect.stringContaining('Trailers are invalid')]);
});

describe('unlike curl', () => {
  it('-d @FILE keeps line ends', async () => {
    expect(echoed(await chunkcat(['-d', body, await echoServer()])).body).toBe('a=\xff\r\nb\0\n');
  });

  it('-s still reports a fault', async () => {
    const host = await listen(createServer((_, response) => response.writeHead(401).end('bad key')));
    expect(await chunkcat(['-s', host])).toEqual({ status: 1, out: '', err: expect.stringContaining('bad key') });
  });

  it.each(['data.json', 'example.com/a', 'localhost.ndjson', 'C:\\1', '10:30.log'])('%s is a file', (word) => {
    expect(parseTarget(word).url).toBeUndefined();
  });
});

it.each([
  ['deflate', deflateSync],
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('--compressed asks for %s, and undoes it before the format is told', async (coding, compress) => {
  const server = createServer((request, response) => {
    if (!request.headers['accept-encoding']?.includes(coding)) return response.end('"not asked"');
    response.writeHead(200, { 'Content-Encoding': coding }).end(compress('data: a\n\n'));
  });
  const host = await listen(server);
  expect(await chunkcat(['--compressed', host])).toEqual(success('{"event":"message","id":"","data":"a"}'));
  expect(await chunkcat([host])).toEqual(success('"not asked"'));
});

it('names a socket that is not there', async () => {
  const { status, err } = await chunkcat(['--unix-socket', join(folder, 'absent.sock'), await echoServer()]);
  expect([status, err]).toEqual([1, expect.stringMatching(/ENOENT.*absent\.sock/)]);
});

it.each([
  ['-fd a', '-d a'],
  ['-fda=1', '-d a=1'],
  ['-fsdabc', '-d abc'],
  ['-fu a:b', '-u a:b'],
  ['-fua:b', '-u a:b'],
  ['-fkm 60', '-s'],
])('takes the f of %s for --fail', async (combined, plain) => {
  const { url } = await serve(async (request, response) => {
    response.end(JSON.stringify([request.method, request.headers.authorization, await text(request)]));
  });
  const expected = await chunkcat([...plain.split(' '), url]);
  expect(await chunkcat([...combined.split(' '), url])).toEqual({ ...expected, status: 0 });
});
