import { typeErrors } from '@x/testing';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { briefly } from '../../test/outcome.js';
import { drain, utf8 } from '../../test/sources.js';
import { readEvents, readLines, readNdjson, readParts } from '../index.js';

describe("a reader of one's own", () => {
  it('comes before the built-in ones, and can keep every digit', async () => {
    const readers = [{ canRead: ({ mediaType }) => mediaType.subtype === 'json', readText: (text) => BigInt(text) }];
    expect(await readNdjson('9007199254740993\n', { readers }).toArray()).toEqual([9007199254740993n]);
    expect(await readLines('1\n', { readers }).toArray()).toEqual(['1']);
  });

  it("sees the media type, the properties and a part's own headers", async () => {
    const readBytes = (bytes, { mediaType, headers, properties }) => [
      bytes,
      `${mediaType}`,
      headers.getFirst('a'),
      properties,
    ];
    const options = { readers: [{ canRead: () => true, readBytes }], properties: { p: 1 }, headers: { A: 'outer' } };
    const parts = readParts('--b\r\nA: inner\r\n\r\nx\r\n--b--', {
      ...options,
      contentType: 'multipart/mixed;boundary=b',
    });
    expect((await parts.read()).data).toEqual([utf8('x'), 'text/plain', 'inner', { p: 1 }]);
    expect(await readLines('x', options).read()).toEqual([utf8('x'), 'text/plain', 'outer', { p: 1 }]);
  });

  it('may be async, and makes a chunk MALFORMED by rejecting', async () => {
    const readers = [{ canRead: () => true, readText: async (text) => JSON.parse(text) }];
    expect(await briefly(readLines, '1\n2\nx\n', { readers })).toEqual([1, 2, 'MALFORMED']);
  });

  it('is not asked for an end marker, even if it reads bytes', async () => {
    const options = { chunkType: 'application/octet-stream; charset=binary', endMarker: 'END' };
    expect(await briefly(readLines, 'a\nEND\nb\n', options)).toEqual([utf8('a')]);
  });
});

describe.each([
  ['Zod', z.object({ n: z.number().transform((n) => n * 2) })],
  ['async Zod', z.object({ n: z.number().transform(async (n) => n * 2) })],
  [
    'Valibot',
    v.object({
      n: v.pipe(
        v.number(),
        v.transform((n) => n * 2),
      ),
    }),
  ],
  [
    'async Valibot',
    v.objectAsync({
      n: v.pipeAsync(
        v.number(),
        v.transformAsync(async (n) => n * 2),
      ),
    }),
  ],
])('a schema of %s', (_, schema) => {
  const body = '{"n":1}\n{"n":"x"}\n{"n":3}\n';

  it('gives its output, and then its issues with their path', async () => {
    const { chunks, error } = await drain(readNdjson(body, { schema }));
    expect(chunks).toEqual([{ n: 2 }]);
    expect(error).toMatchObject({ code: 'INVALID', index: 1, line: 2, issues: [expect.anything()] });
    expect(error.message).toContain('schema: n: ');
  });

  it('keeps overlapping reads in order while onInvalid skips', async () => {
    const input = readNdjson(body, { schema, onInvalid() {} });
    expect(await Promise.all([input.read(), input.read(), input.read()])).toEqual([{ n: 2 }, { n: 6 }, undefined]);
  });

  it("checks an event's data, and says so if that was not read as JSON", async () => {
    const events = 'data: {"n":1}\n\n';
    expect(await briefly(readEvents, events, { schema, chunkType: 'application/json' })).toEqual([{ n: 2 }]);
    expect((await drain(readEvents(events, { schema }))).error.message).toContain('pass chunkType');
  });
});

it("infers the types that a user's program expects", () => {
  expect(typeErrors(new URL('../../test/user-program.ts', import.meta.url))).toBe('');
});
