import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { atEverySplit, briefly } from '../../test/outcome.js';
import { latin1 } from '../../test/sources.js';
import { withoutExcerpts } from '../../test/without-excerpts.js';
import {
  readEvents,
  readFrames,
  readJsonArray,
  readJsonSeq,
  readJsonValues,
  readLines,
  readNdjson,
  readParts,
} from '../index.js';

const withOptions = (read, given) => (source, options) => read(source, { ...given, ...options });
const READERS = {
  events: readEvents,
  jsonEvents: withOptions(readEvents, { chunkType: 'application/json' }),
  marked: withOptions(readNdjson, { endMarker: '[DONE]' }),
  lines: readLines,
  ndjson: readNdjson,
  array: withoutExcerpts(readJsonArray),
  values: readJsonValues,
  seq: readJsonSeq,
  parts: withOptions(readParts, { contentType: 'multipart/mixed; boundary=b' }),
  frames: withOptions(readFrames, { format: 'docker' }),
};
const BODIES = {
  gzip: gzipSync('data: 1\n\n'),
  zstd: latin1('(\xb5/\xfd \tI\0\0data: a\n\ndata: b\n\n'),
  padding: '1\n\0\0\0\0\n',
  'one NUL': '1\n\0{"a":1}\n',
  'no blank line': 'data: {}\ndata: {}\n\n',
  fence: '```json\n[1]\n```\n',
  'fenced data': 'data: ```json\n\n',
  empty: '',
  events: 'event: a\ndata: 1\n\n',
  ndjson: '{"a":1}\n{"a":2}\n',
  arrays: '[1]\n[2]\n',
  array: '[{"a":1},\n{"a":2}]\n',
  pretty: '{\n  "a": 1\n}\n',
  seq: '\x1e{"a":1}\n',
  parts: '--b\r\n\r\n1\r\n--b--',
};

describe('onInvalid', () => {
  const onInvalid = () => {};
  const rows = '\n0\n6\n4\n';

  it.each([
    ['gzip', latin1(`\x1f\x8b\x08\0${rows}`)],
    ['zstd', latin1(`(\xb5/\xfd${rows}`)],
    ['bzip2', latin1(`BZh91AY&SY\xff${rows}`)],
    ['xz', latin1(`\xfd7zXZ\0${rows}`)],
    ['ZIP', latin1(`PK\x03\x04\xff${rows}`)],
  ])('does not skip on through a body in %s', async (name, body) => {
    for (const read of [readNdjson, readLines, readJsonValues, readJsonSeq]) {
      const { chunks, error } = await atEverySplit(read, body, { onInvalid });
      expect([chunks, error.code]).toEqual([[], 'MALFORMED']);
      expect(error.message).toContain(name);
    }
  });

  it.each(['\n<!DOCTYPE html>', '\ufeff<html lang="en">', '<?xml version="1.0"?>'])('nor a page: %j', async (start) => {
    for (const read of [readNdjson, readJsonValues, readJsonSeq]) {
      expect(await briefly(read, start + rows, { onInvalid })).toEqual(['MALFORMED']);
    }
  });

  it("still skips a warning before the data, and a page's tag after it", async () => {
    expect(await briefly(readNdjson, '<br />\n1\n<html>\n2\n', { onInvalid })).toEqual([1, 2]);
  });
});

describe('a message names the real cause', () => {
  const cases = [
    ['gzip', 'events lines ndjson array values seq frames', /gzip/],
    ['zstd', 'events lines ndjson array values seq frames', /zstd/],
    ['gzip', 'parts', /compressed/],
    ['padding', 'ndjson values', /NUL.*onInvalid/],
    ['one NUL', 'ndjson', /NUL/],
    ['no blank line', 'jsonEvents', /blank line/],
    ['fence', 'ndjson array values seq', /Markdown fence/],
    ['fenced data', 'jsonEvents', /Markdown fence/],
    ['empty', 'array parts marked', /empty/],
    ['events', 'ndjson array values seq', /readEvents/],
    ['ndjson', 'events array seq', /readNdjson/],
    ['arrays', 'array', /readNdjson/],
    ['array', 'ndjson', /readJsonArray/],
    ['pretty', 'ndjson', /readJsonValues/],
    ['seq', 'ndjson values', /readJsonSeq/],
    ['parts', 'ndjson array values', /readParts/],
  ];

  it.each(cases.flatMap(([body, readers, cause]) => readers.split(' ').map((reader) => [body, reader, cause])))(
    'of %s, read as %s',
    async (body, reader, cause) => {
      const { error } = await atEverySplit(READERS[reader], BODIES[body]);
      expect(error.message).toMatch(cause);
      expect(error.message).not.toMatch(/UTF-16|code page/);
    },
  );

  it('and no other reader for a bad row among good ones', async () => {
    expect((await atEverySplit(readNdjson, '1\n[{\n')).error.message).not.toMatch(/use read/);
  });
});
