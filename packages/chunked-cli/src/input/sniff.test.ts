import { serve } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { chunkcat, file, live, success } from '../../test/chunkcat.js';

const SAMPLES = [
  ['-f events', 'data: a\n\n'],
  ['-f events', ': hello\r\n\r\ndata:a\r\n\r\n'],
  ['-f events', '\xef\xbb\xbf\nevent: e\ndata: a\n\n'],
  ['-f events', 'id:1\ndata:\n\n'],
  ['-f events', 'retry: 5\n\ndata: a\n\n'],
  ['-f json-seq', '\x1e{"a":1}\n'],
  ['-f json', '{\n  "a": 1\n}'],
  ['-f json', '[{\r\n"a": 1}]'],
  ['-f parts --boundary b', '\r\n--b\r\nContent-Type: text/plain\r\n\r\na\r\n--b--\r\n'],
  ['-f parts --boundary --b', '----b\r\n\r\na\r\n----b--\r\n'],
  ['-f docker', '\x01\0\0\0\0\0\0\x01a'],
  ...['1\n', '-1\n', '""\n', '{}\n', '[]\n', '[[1],2]\n', 'true\n', 'null\r\n', '\n \n0\n', '\xef\xbb\xbf1\n'].map(
    (text) => ['-f ndjson', text],
  ),
];

describe.each(SAMPLES)('is read as with %s: %j', (flags, text) => {
  const wanted = () => chunkcat(flags.split(' '), text);

  it('whole or a byte at a time, from standard input or a file', async () => {
    const result = await wanted();
    expect(result).toEqual({ status: 0, out: expect.stringMatching(/^.+\n$/), err: '' });
    expect(await chunkcat([], text)).toEqual(result);
    expect(await chunkcat([], [...text])).toEqual(result);
    expect(await chunkcat([file('capture', Buffer.from(text, 'latin1'))])).toEqual(result);
  });

  it('with no byte after its first chunk', async () => {
    const { out } = await wanted();
    const { stdin, stdout, status } = live(['-']);
    stdin.write(text, 'latin1');
    await vi.waitFor(() => expect(stdout.text).toBe(out));
    stdin.end();
    expect(await status).toBe(0);
  });
});

it.each([
  ['', ''],
  ['', '1'],
  ['', 'da'],
  ['', '\0\0\0\x10\0\0\0\0 no checksum\n'],
  ['', '<html>\n'],
  ['', '\xff\xfe1\0\n\0'],
  ['--charset utf-16be', '\x001\0\n'],
  ['--skip-invalid', '{\n1\n'],
  ['--skip-invalid', '--- start ---\n{"a":1}\n'],
  ['--skip-invalid', '---\nname: a\n1\n'],
  ['--skip-invalid', 'database ready\n1\n'],
  ['', `${'\n'.repeat(70_000)}1\n`],
])('leaves standard input as NDJSON: %#', async (flags, text) => {
  const args = flags.split(' ').filter(Boolean);
  expect(await chunkcat(args, text)).toEqual(await chunkcat(['-f', 'ndjson', ...args], text));
});

it.each([
  [undefined, '/', '{"event":"message","id":"","data":"a"}'],
  ['application/octet-stream', '/a.bin', '{"event":"message","id":"","data":"a"}'],
  ['application/x-unheard-of', '/a.txt', '{"event":"message","id":"","data":"a"}'],
  ['application/octet-stream', '/a.txt', '"data: a"'],
  ['text/plain', '/', '"data: a"'],
])('looks at the bytes only if neither the type %s nor the path %s names a format', async (type, path, line) => {
  const { url } = await serve((_, response) =>
    response.writeHead(200, type && { 'Content-Type': type }).end('data: a\n\n'),
  );
  expect(await chunkcat(['-n', '1', url + path])).toEqual(success(line));
});
