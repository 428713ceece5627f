import { describe, expect, it } from 'vitest';
import { atEverySplit, briefly, utf16 } from '../../../test/outcome.js';
import { concat, latin1, utf8 } from '../../../test/sources.js';
import { readLines, readNdjson } from '../../index.js';

describe('readLines', () => {
  it('gives no line for an empty body, and none after the last line end', async () => {
    expect(await briefly(readLines, '')).toEqual([]);
    expect(await briefly(readLines, 'a\r\n\r\n')).toEqual(['a', '']);
  });

  it('delivers a line that ends in CR without waiting', async () => {
    expect(await briefly(readLines, 'a\r', { open: true })).toEqual(['a']);
  });

  it('keeps U+FFFD and a later byte-order mark, which are text', async () => {
    expect(await briefly(readLines, '\ufeffa\ufffd\n\ufeffb')).toEqual(['a\ufffd', '\ufeffb']);
  });

  it('reports half a character at the end as a cut', async () => {
    expect(await briefly(readLines, utf8('a\né').slice(0, -1))).toEqual(['a', 'TRUNCATED']);
    expect(await briefly(readLines, utf16('\ufeffa\nbc').slice(0, -1))).toEqual(['a', 'TRUNCATED']);
  });

  it('counts the limit in bytes, without the line end', async () => {
    expect(await briefly(readLines, 'éé\r\néée\n', { maxChunkBytes: 4 })).toEqual(['éé', 'TOO_LARGE']);
  });

  it('gives strings whatever the Content-Type says', async () => {
    expect(await briefly(readLines, '1\n', { contentType: 'application/json' })).toEqual(['1']);
    expect(await briefly(readLines, '1\n', { contentType: 'text/json' })).toEqual(['1']);
  });

  it('says what to pass for a charset that it does not know', async () => {
    const { error } = await atEverySplit(readLines, 'a\n', { contentType: 'text/plain; charset=klingon' });
    expect(error).toMatchObject({ code: 'UNSUPPORTED', message: expect.stringContaining('charset') });
  });
});

describe('readNdjson', () => {
  const records = [{ name: 'Zoë \u010a 🙂' }, [1], 'x'];
  const lines = records.map((record) => JSON.stringify(record));
  const clean = `${lines.join('\n')}\n`;

  it.each([
    ['a UTF-8 mark', `\ufeff${clean}`],
    ['UTF-16LE with CRLF', utf16(`\ufeff${lines.join('\r\n')}\r\n`)],
    ['UTF-16BE', utf16(`\ufeff${clean}`, 'be')],
    ['CRLF', `${lines.join('\r\n')}\r\n`],
    ['CR', `${lines.join('\r')}\r`],
    ['blank lines', `\n \t\n${lines.join('\n\r\n')}\n\n  `],
    ['no last line end', lines.join('\n')],
  ])('reads a file saved with %s as the clean one', async (_, body) => {
    expect(await briefly(readNdjson, body)).toEqual(records);
  });

  it('lets a byte-order mark overrule the declared charset', async () => {
    expect(await briefly(readNdjson, `\ufeff${clean}`, { charset: 'windows-1252' })).toEqual(records);
  });

  it('names the cause, the line and the charset option for a legacy code page', async () => {
    const body = latin1('1\n\n"caf\xe9 \x80"\n');
    const { error } = await atEverySplit(readNdjson, body);
    expect(error).toMatchObject({ code: 'MALFORMED', index: 1, line: 3, offset: 3 });
    expect(error.message).toMatch(/not valid UTF-8.*legacy code page.*charset option/);
    expect(await briefly(readNdjson, body, { charset: 'windows-1252' })).toEqual([1, 'café €']);
  });

  it.each(['le', 'be'])('names the charset option for UTF-16%s with no mark', async (order) => {
    const body = utf16('{"a":1}\n', order);
    expect((await atEverySplit(readNdjson, body)).error.message).toMatch(/looks like UTF-16; pass charset/);
    expect(await briefly(readNdjson, body, { charset: `utf-16${order}` })).toEqual([{ a: 1 }]);
  });

  it('skips bad lines for onInvalid, and goes on counting', async () => {
    const errors = [];
    const input = readNdjson(concat('1\n{\n', latin1('"\xff"\n'), '2\n'), { onInvalid: (error) => errors.push(error) });
    expect(await input.toArray()).toEqual([1, 2]);
    expect(errors).toMatchObject([
      { code: 'MALFORMED', index: 1, line: 2, excerpt: '{', cause: expect.any(SyntaxError) },
      { code: 'MALFORMED', index: 2, line: 3 },
    ]);
  });

  it('does not let onInvalid hide a cut', async () => {
    expect(await briefly(readNdjson, '1\n{"a', { onInvalid() {} })).toEqual([1, 'TRUNCATED']);
  });

  it('keeps control characters out of its message', async () => {
    const { error } = await atEverySplit(readNdjson, '\u001b[2Jx\u202e\n');
    expect(error.message).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    expect(error.excerpt).toBe('\u001b[2Jx\u202e');
  });
});
