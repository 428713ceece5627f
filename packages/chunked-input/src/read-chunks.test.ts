import { describe, expect, it } from 'vitest';
import { atEverySplit, briefly, frame } from '../test/outcome.js';
import { concat, utf8 } from '../test/sources.js';
import { ChunkedInput, readChunks } from './index.js';

describe('readChunks', () => {
  it.each([
    ...['x-ndjson', 'ndjson', 'jsonl', 'x-jsonlines', 'stream+json'].map((name) => [
      `application/${name}`,
      '1\n2 3\n',
      [1, 'MALFORMED'],
    ]),
    ['APPLICATION/JSON;stream=watch', '1\n2 3\n', [1, 2, 3]],
    ['application/vnd.api+json', '{}{}', [{}, {}]],
    ['application/json-seq', '\x1e1\n', [1]],
    ['application/geo+json-seq', '\x1e1\n', [1]],
    ['text/csv', 'a,b\n1,2', ['a,b', '1,2']],
    ['text/event-stream', 'data: 1\n\n', ['1']],
    ['multipart/related; boundary=b', '--b\r\n\r\na\r\n--b--', ['a']],
    ['application/grpc-web', concat(frame(0, '1'), frame(0x80, 'grpc-status: 0')), [utf8('1')]],
    ['application/connect+proto', concat(frame(0, '1'), frame(2, '{}')), [utf8('1')]],
    ['application/grpc-web-text+json', 'AAAA', ['UNSUPPORTED']],
    ['application/vnd.docker.raw-stream', 'a\n', ['UNSUPPORTED']],
  ])('reads %s', async (contentType, body, expected) => {
    expect(await briefly(readChunks, body, { contentType })).toEqual(expected);
  });

  it('says what to pass when there is no type', async () => {
    expect((await atEverySplit(readChunks, 'a')).error.message).toMatch(/no Content-Type; pass contentType or parser/);
  });

  it("takes any type with the caller's parser", async () => {
    const options = { contentType: 'application/pdf', parser: ChunkedInput.createParser('|') };
    expect(await briefly(readChunks, 'a|b', options)).toEqual([utf8('a'), utf8('b')]);
  });

  it('finds no chunks in a 204', async () => {
    expect(await readChunks(new Response(null, { status: 204 })).toArray()).toEqual([]);
  });
});
