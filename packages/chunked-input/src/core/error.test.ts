import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { utf16 } from '../../test/outcome.js';
import { drain, latin1 } from '../../test/sources.js';
import { ChunkedInputError, readEvents, readFrames, readJsonArray, readNdjson } from '../index.js';
import * as mini from '../mini/index.js';

describe('instanceof ChunkedInputError', () => {
  const fields = { code: 'MALFORMED', index: 0, offset: 0, excerpt: '' };

  it('holds for an error of another copy, such as the one that /mini is bundled with', async () => {
    const other = await import('./error.js?another-copy');
    expect(other.ChunkedInputError).not.toBe(ChunkedInputError);
    class Subclass extends other.ChunkedInputError {}
    expect(new other.ChunkedInputError('SOURCE', 'x')).toBeInstanceOf(ChunkedInputError);
    expect(new Subclass('SOURCE', 'x')).toBeInstanceOf(ChunkedInputError);
    expect(new ChunkedInputError('SOURCE', 'x')).not.toBeInstanceOf(Subclass);
  });

  it.each([{ excerpt: 'of a book' }, fields])('does not hold for any error with %j', (own) => {
    expect(Object.assign(new Error('x'), own)).not.toBeInstanceOf(ChunkedInputError);
  });
});

describe("an error's text", () => {
  const long = `{"a":"${'é'.repeat(200)}"`;
  const schema = z.number();

  it.each([
    ['a line that is not JSON', () => readNdjson(`1\n${long}\r\n`), long],
    ['a line in /mini', () => mini.readNdjson(new Response(`${long}\n`)), long],
    ['a line in UTF-16', () => readNdjson(utf16(`\ufeff${long}\n`)), long],
    ['a line that is not UTF-8', () => readNdjson(latin1('"a\xff"\n')), '"a\ufffd"'],
    ['a row among others that the schema refuses', () => readNdjson(`1\n1\n${long}}\n1\n`, { schema }), `${long}}`],
    ['an element', () => readJsonArray(`[1, ${long}} ]`, { schema }), `${long}}`],
    ['the data of an event', () => readEvents('data: a\ndata: b\n\n', { chunkType: 'application/json' }), 'a\nb'],
    ['an unlisted event', () => readEvents('event: b\ndata: x\n\n', { events: { a: 'text' } }), 'x'],
    ['nothing for bytes', () => readFrames(Uint8Array.of(1, 65), { format: { lengthBytes: 1 }, schema }), undefined],
  ])('is %s', async (_, read, text) => {
    const { error } = await drain(read());
    expect(error.code).toMatch(/MALFORMED|INVALID/);
    expect(error.text).toBe(text);
    expect(Object.keys(error)).not.toContain('text');
  });
});
