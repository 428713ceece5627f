import { once } from 'node:events';
import { mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, expectTypeOf, it } from 'vitest';
import { briefly } from '../../test/outcome.js';
import { concat, cutAt, everySplit, latin1, probe, utf8 } from '../../test/sources.js';
import { readForm, readParts, streamParts } from '../index.js';

const MULTIPART = { contentType: 'multipart/form-data; boundary=b' };
const URL_ENCODED = { contentType: 'application/x-www-form-urlencoded' };
const part = (text) => `--b\r\nContent-Disposition: form-data; ${text}\r\n`;
const form = (...parts) => `${parts.map(part).join('')}--b--\r\n`;
const file = (name, content) => `name=f; filename=${name}\r\n\r\n${content}`;

/** The fields and the files, or the error. They must be the same at every split. Each character is one byte. */
async function outcome(body, options) {
  const describeFile = async (file) => (file instanceof File ? [file.name, file.type, await file.text()] : file);
  let first;
  for (const pieces of everySplit(latin1(body))) {
    const result = await readForm(pieces, options).then(
      async ({ fields, files }) => ({
        fields: [...fields],
        files: await Promise.all(
          [...files].map(async ([name, all]) => [name, ...(await Promise.all(all.map(describeFile)))]),
        ),
      }),
      ({ code, message }) => `${code}: ${message}`,
    );
    first ??= result;
    expect(result).toEqual(first);
  }
  return first;
}

describe('a multipart form', () => {
  it("is read as the platform's formData() reads it", async () => {
    const body = new FormData();
    const large = Uint8Array.from({ length: 2_500_000 }, (_, i) => i % 251);
    for (const tag of ['a', '', '東京\r\n']) body.append('tag', tag);
    body.append('photo', new File([large], 'é "1".png', { type: 'image/png' }));
    body.append('photo', new File([], 'empty.txt'));
    body.append('unused', new File([], ''));
    const { fields, files } = await readForm(new Response(body));
    expect([...fields]).toEqual([['tag', ['a', '', '東京\r\n']]]);
    expect([...files]).toMatchObject([
      [
        'photo',
        [
          { name: 'é "1".png', type: 'image/png' },
          { name: 'empty.txt', size: 0 },
        ],
      ],
    ]);
    expect(Buffer.from(await files.getFirst('photo').arrayBuffer()).equals(large)).toBe(true);
    expectTypeOf(files.getFirst('photo')).toEqualTypeOf<File | undefined>();
  });

  it('tells files from fields by the file name and the type', async () => {
    const typed = (name, type) => `name=${name}\r\nContent-Type: ${type}\r\n\r\n{}`;
    const body = form(
      typed('a', 'application/ld+json'),
      typed('a', 'application/xml'),
      typed('a', 'text/csv'),
      typed('f', 'image/png'),
      file('x', '1'),
      file('..', '2'),
      'name=f; filename*=broken\r\n\r\n3',
    );
    expect(await outcome(body, MULTIPART)).toEqual({
      fields: [['a', ['{}', '{}', '{}']]],
      files: [
        ['f', ['', 'image/png', '{}'], ['x', 'text/plain', '1'], ['', 'text/plain', '2'], ['', 'text/plain', '3']],
      ],
    });
  });

  it('leaves out an empty file input, but not a nameless file with bytes', async () => {
    const body = form(file('""', ''), file('""', 'kept'));
    expect((await outcome(body, { ...MULTIPART, saveFile: (part) => part.text() })).files).toEqual([['f', 'kept']]);
  });

  it('keeps a typed U+FEFF, and drops the byte-order mark of a part that has a type', async () => {
    const body = form('name=a\r\n\r\n\xef\xbb\xbf1', 'name=a\r\nContent-Type: text/plain\r\n\r\n\xef\xbb\xbf2');
    expect((await outcome(body, MULTIPART)).fields).toEqual([['a', ['\ufeff1', '2']]]);
  });

  it.each([
    ['base64', 'w6l0\r\nw6k=\r\n', 'été'],
    ['Quoted-Printable', '=C3=A9t= \r\n=C3=A9 ==3D=', 'été =='],
    ['base64', 'QQ==QUJD', undefined],
    ['base64', 'QUJDQ', undefined],
    ['x-uuencode', 'a', undefined],
  ])('undoes the Content-Transfer-Encoding %s of %j', async (encoding, sent, text) => {
    const rest = `\r\nContent-Transfer-Encoding: ${encoding}\r\n\r\n${sent}`;
    const options = { ...MULTIPART, saveFile: (part) => part.text() };
    expect(await outcome(form(`name=a${rest}`, `name=f; filename=x${rest}`), options)).toEqual(
      text ? { fields: [['a', [text]]], files: [['f', text]] } : expect.stringMatching(/^MALFORMED.*Transfer-Encoding/),
    );
  });

  it.each(['filename=x\r\n\r\n1', 'name=a\r\n\r\n\xff', 'name=a\r\nno colon\r\n\r\n1'])(
    'refuses the part %j, unless onInvalid skips it',
    async (bad) => {
      const body = form(bad, 'name=c\r\n\r\n2');
      expect(await outcome(body, MULTIPART)).toMatch(/^MALFORMED/);
      expect((await outcome(body, { ...MULTIPART, async onInvalid() {} })).fields).toEqual([['c', ['2']]]);
      const onInvalid = () => Promise.reject(new Error('stop'));
      await expect(readForm(latin1(body), { ...MULTIPART, onInvalid })).rejects.toThrow('stop');
    },
  );

  it.each([100, 5000, 70_000])("holds long values whole from a Node request's reads of %i bytes", async (size) => {
    const text = Array.from({ length: 40_000 }, (_, i) => i).join();
    const body = utf8(form(`name=a\r\n\r\n${text}`, file('x', text)));
    const cuts = Array.from({ length: body.length / size }, (_, i) => (i + 1) * size);
    const request = Object.assign(Readable.from(cutAt(body, cuts)), { method: 'POST' });
    const { fields, files } = await readForm(request, MULTIPART);
    expect([fields.getFirst('a') === text, (await files.getFirst('f').text()) === text]).toEqual([true, true]);
  });

  it('holds its values whole from a source that reuses its buffer', async () => {
    function* reusing() {
      const buffer = new Uint8Array(1);
      for (const byte of utf8(form('name=a\r\n\r\n123', file('""', '456')))) yield buffer.fill(byte);
    }
    const { fields, files } = await readForm(reusing(), MULTIPART);
    expect([fields.getFirst('a'), await files.getFirst('f').text()]).toEqual(['123', '456']);
  });
});

describe('a URL-encoded form', () => {
  it('agrees with URLSearchParams at every split', async () => {
    // Node's URLSearchParams is wrong for a broken escape beside raw text beyond ASCII, so it gets that text escaped.
    const unit = fc.constantFrom(...'ab=&+%? \n2fé🙂\ufeff', '%26', '%3D', '%2B', '%C3%A9', '%c3', '%FF', '%EF%BB%BF');
    const property = fc.asyncProperty(fc.string({ unit, maxLength: 16 }), async (text) => {
      const expected = new URLSearchParams(text.replace(/[^\0-\x7f]+/g, encodeURIComponent));
      const grouped = [...new Set(expected.keys())].map((name) => [name, expected.getAll(name)]);
      for (const pieces of everySplit(utf8(text))) {
        expect([...(await readForm(pieces, URL_ENCODED)).fields]).toEqual(grouped);
      }
    });
    await fc.assert(property, propertyRuns());
  });

  it('gives back long values', async () => {
    const value = '東 &'.repeat(50_000);
    const body = cutAt(utf8(String(new URLSearchParams({ a: value, b: '1' }))), [70_001]);
    expect([...(await readForm(body, URL_ENCODED)).fields]).toEqual([
      ['a', [value]],
      ['b', ['1']],
    ]);
  });

  it.each([
    ['%E9=%80', { contentType: `${URL_ENCODED.contentType}; charset=windows-1252` }],
    ['%E9=%80', { ...URL_ENCODED, charset: 'windows-1252' }],
    ['_charset_=windows-1252&%E9=%80', URL_ENCODED],
  ])('reads %s in a legacy charset', async (body, options) => {
    expect((await outcome(body, options)).fields.at(-1)).toEqual(['é', ['€']]);
  });

  it('refuses what is not valid in such a charset, and quotes none of it', async () => {
    expect(await outcome('password=%81', { ...URL_ENCODED, charset: 'shift_jis' })).toBe(
      'MALFORMED: A field is not valid SHIFT_JIS',
    );
    expect(await outcome('_charset_=x&a=1&b=%E9', URL_ENCODED)).toMatch(/^UNSUPPORTED/);
  });
});

describe.each([
  ['multipart', MULTIPART, (...fields) => form(...fields.map(([name, value]) => `name="${name}"\r\n\r\n${value}`))],
  ['URL-encoded', URL_ENCODED, (...fields) => String(new URLSearchParams(fields))],
])('in a %s form', (_, type, bodyOf) => {
  it('any name is only a name', async () => {
    const names = ['__proto__', 'constructor', 'a[b]', ''];
    const { fields } = await readForm(bodyOf(...names.map((name) => [name, 'x'])), type);
    expect([...fields]).toEqual(names.map((name) => [name, ['x']]));
  });

  const body = bodyOf(['a long name', '&&&'], ['b', '']);

  it.each([
    ['maxParts', 2],
    ['maxFieldBytes', 3],
    ['maxPartBytes', 3],
    ['maxChunkBytes', 3],
    ['maxBytes', body.length],
  ])('%s is exact, and its error names it', async (option, enough) => {
    expect((await outcome(body, { ...type, [option]: enough })).fields).toHaveLength(2);
    expect(await outcome(body, { ...type, [option]: enough - 1 })).toMatch(new RegExp(`^TOO_LARGE.*${option}`));
  });

  it('there may be 1,000 parts, and 1 MiB in a field', async () => {
    const many = (count) => readForm(bodyOf(...Array(count).fill(['a', ''])), type);
    const long = (size) => readForm(bodyOf(['a', 'x'.repeat(size)]), type);
    await Promise.all([many(1000), long(2 ** 20)]);
    await expect(many(1001)).rejects.toThrow(/maxParts/);
    await expect(long(2 ** 20 + 1)).rejects.toThrow(/maxFieldBytes/);
  });
});

describe('readForm', () => {
  it('stops an endless body at 100 MiB, and an endless name sooner', async () => {
    function* endless(start) {
      const filler = new Uint8Array(2 ** 20).fill(0x61);
      for (yield start; ; ) yield filler;
    }
    const skipping = { ...MULTIPART, saveFile() {} };
    await expect(readForm(endless(part(file('x', ''))), skipping)).rejects.toThrow(/maxBytes, which is 104857600/);
    await expect(readForm(endless(''), URL_ENCODED)).rejects.toThrow(/maxFieldBytes/);
  });

  it.each([undefined, 'application/json', 'multipart/mixed; boundary=b'])(
    'refuses the type %s',
    async (contentType) => {
      const source = probe(['{}'], { open: true });
      await expect(readForm(source.stream, { contentType })).rejects.toMatchObject({ code: 'UNSUPPORTED' });
      expect(source.cancelled).toBe(true);
    },
  );

  it('refuses JSON in the same way when a body parser has read it', async () => {
    const request = Object.assign(Readable.from(['{}']), { headers: { 'content-type': 'application/json' } });
    await once(request.resume(), 'end');
    await expect(readForm(request)).rejects.toMatchObject({ code: 'UNSUPPORTED' });
  });

  it('throws for wrong arguments at the call', () => {
    expect(() => readForm('', { maxFieldBytes: -1 })).toThrow(RangeError);
    for (const options of [{ saveFile: 'uploads/' }, { discardFile: 1 }, { maxBytes: '1' }, { schema: {} }, null]) {
      expect(() => readForm('', options)).toThrow(TypeError);
    }
    expect(() => readForm(null)).toThrow(TypeError);
  });
});

describe('saveFile and discardFile', () => {
  const TWO_FILES = part(file('a', '1')) + part(file('b', '2'));

  /** What was discarded by the time that the form was refused, and the error. */
  async function refusal(pieces, options = {}) {
    const source = probe(pieces);
    const discarded = [];
    const error = await readForm(source.stream, {
      ...MULTIPART,
      saveFile: (part) => part.text(),
      async discardFile(saved) {
        await new Promise((resolve) => setTimeout(resolve));
        discarded.push(saved);
      },
      ...options,
    }).catch((error) => error);
    return [discarded, error.code ?? error.message];
  }

  it('give the results, and leave out a file that has none', async () => {
    const saveFile = async ({ filename }) => (filename === 'a' ? undefined : { filename });
    const discardFile = () => expect.unreachable();
    const { files } = await readForm(`${TWO_FILES}--b--`, { ...MULTIPART, saveFile, discardFile });
    expect([...files]).toEqual([['f', [{ filename: 'b' }]]]);
  });

  it('discard every result after a cut, a failed source or a limit', async () => {
    expect(await refusal([TWO_FILES, part(file('c', '3'))])).toEqual([['1', '2'], 'TRUNCATED']);
    expect(await refusal([TWO_FILES, '--b\r\n', new Error('reset')])).toEqual([['1', '2'], 'SOURCE']);
    expect(await refusal([TWO_FILES, form('name=a\r\n\r\n12')], { maxFieldBytes: 1 })).toEqual([
      ['1', '2'],
      'TOO_LARGE',
    ]);
  });

  it('discard the result of a saveFile that hid the failure of its part', async () => {
    const saveFile = (part) => part.text().catch(() => 'half');
    expect(await refusal([TWO_FILES], { saveFile })).toEqual([['1', 'half'], 'TRUNCATED']);
  });

  it('discard a result that comes after an abort', async () => {
    const controller = new AbortController();
    async function saveFile(part) {
      const text = await part.text();
      if (text === '2') controller.abort(new Error('enough'));
      return new Promise((resolve) => setTimeout(resolve, 5, text));
    }
    expect(await refusal([`${TWO_FILES}--b--\r\n`], { saveFile, signal: controller.signal })).toEqual([
      ['1', '2'],
      'enough',
    ]);
  });

  it("reject with saveFile's own error, cancel the source, and go on past a discardFile that fails", async () => {
    const source = probe([concat(TWO_FILES, TWO_FILES)], { open: true });
    const discarded = [];
    let count = 0;
    const reading = readForm(source.stream, {
      ...MULTIPART,
      saveFile: async () => (++count < 4 ? count : Promise.reject(new Error('disk full'))),
      discardFile(saved) {
        if (saved === 1) throw new Error('busy');
        return saved === 2 ? Promise.reject(new Error('busy')) : discarded.push(saved);
      },
    });
    await expect(reading).rejects.toThrow('disk full');
    expect([discarded, source.cancelled]).toEqual([[3], true]);
  });
});

describe('a URL-encoded form that declares UTF-16', () => {
  it('is read as UTF-8', async () => {
    expect((await outcome('_charset_=utf-16&ab=%C3%A9', URL_ENCODED)).fields[1]).toEqual(['ab', ['é']]);
    const contentType = `${URL_ENCODED.contentType};charset=UTF-16BE`;
    expect((await outcome('ab=%C3%A9', { contentType })).fields).toEqual([['ab', ['é']]]);
  });
});

describe('the error for maxFieldBytes', () => {
  it.each([
    [form('name=bio\r\n\r\n123'), MULTIPART],
    ['b%69o=123', URL_ENCODED],
    ['b%69o=123456789', URL_ENCODED],
  ])('names the field in %j', async (body, options) => {
    expect(await outcome(body, { ...options, maxFieldBytes: 2 })).toContain('which is 2, in the field "bio"');
  });
});

describe('an abort while the sender has stalled', () => {
  it('ends a saveFile that writes the part to disk', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'form-'));
    const controller = new AbortController();
    async function* stalled() {
      yield latin1(part(file('a', 'the start')));
      controller.abort(new Error('Stop'));
      await new Promise(() => {});
    }
    const path = join(folder, 'a');
    const saveFile = (part) => writeFile(path, part).finally(() => rm(path));
    await expect(readForm(stalled(), { ...MULTIPART, signal: controller.signal, saveFile })).rejects.toThrow('Stop');
    expect(await readdir(folder)).toEqual([]);
    await rm(folder, { recursive: true });
  });
});

describe('a line in a field that starts like the closing delimiter', () => {
  const body = form('name=a\r\n\r\n1\r\n--b--x\r\n2', 'name=b\r\n\r\n3');

  it('is content for readParts too', async () => {
    expect(await briefly(readParts, body, MULTIPART)).toEqual(['1\r\n--b--x\r\n2', '3']);
  });

  it('does not hide that the form was cut there', async () => {
    expect(await briefly(readParts, body.slice(0, body.indexOf('x') + 1), MULTIPART)).toEqual(['TRUNCATED']);
  });

  it('still ends a live feed at once', async () => {
    expect(await briefly(readParts, body, { contentType: 'multipart/mixed; boundary=b', open: true })).toEqual(['1']);
  });
});

describe("the charset in a multipart form's Content-Type", () => {
  const labelled = (charset) => ({ contentType: `${MULTIPART.contentType}; charset=${charset}` });
  const body = form('name=a\r\n\r\n\xb1', 'name="\xb1"\r\n\r\n\xc3\xa9');

  it('is used for text and names that are not valid UTF-8, by every reader', async () => {
    const options = labelled('ISO-8859-2');
    expect((await outcome(body, options)).fields).toEqual([
      ['a', ['ą']],
      ['ą', ['é']],
    ]);
    expect(await briefly(readParts, latin1(body), options)).toEqual(['ą', 'é']);
    expect(await (await streamParts(latin1(body), options).read()).text()).toBe('ą');
  });

  it.each(['utf-8', 'utf-16', 'klingon'])('does not help if it is %s', async (charset) => {
    expect(await outcome(body, labelled(charset))).toMatch(/^MALFORMED: A part is not valid UTF-8/);
  });

  it('gives way to the option and to a _charset_ field, and does not apply to a file', async () => {
    const options = labelled('ISO-8859-2');
    expect((await outcome(body, { ...options, charset: 'latin1' })).fields[0]).toEqual(['a', ['±']]);
    expect((await outcome(part('name=_charset_\r\n\r\nlatin1') + body, options)).fields[1]).toEqual(['a', ['±']]);
    expect(await briefly(readParts, latin1(form(file('a', '\xb1'))), options)).toEqual(['MALFORMED']);
  });
});

describe('a soft line break with long padding', () => {
  const read = async (spaces, size) => {
    const bytes = latin1(
      form(`name=a\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\nx=${' '.repeat(spaces)}\r\ny`),
    );
    const points = Array.from({ length: Math.floor(bytes.length / size) }, (_, i) => (i + 1) * size);
    return readForm(cutAt(bytes, points), MULTIPART).then(
      ({ fields }) => fields.getFirst('a'),
      ({ code }) => code,
    );
  };

  it.each([1, 700, 10_000])('gives the same in reads of %i bytes', async (size) => {
    expect([await read(1100, size), await read(4095, size), await read(4096, size)]).toEqual(['xy', 'xy', 'MALFORMED']);
  });
});

describe.each([
  ['multipart', MULTIPART, (fields) => form(...fields.map(([name, value]) => `name="${name}"\r\n\r\n${value}`))],
  ['URL-encoded', URL_ENCODED, (fields) => String(new URLSearchParams(fields))],
])('the text of a %s form', (_, type, encode) => {
  const MIB = 1_048_576;
  const large = (count) => Array.from({ length: count }, (_, i) => [`f${i}`, 'x'.repeat(MIB)]);
  const readGzipped = (fields, options, level) => {
    const headers = { 'Content-Type': type.contentType, 'Content-Encoding': 'gzip' };
    const body = gzipSync(encode(fields), { level });
    return readForm(new Request('http://localhost/', { method: 'POST', headers, body }), options);
  };
  const tooLarge = (words) => ({ code: 'TOO_LARGE', message: expect.stringContaining(words) });

  it('is limited by maxTotalFieldBytes, in the bytes of its values', async () => {
    const body = encode([
      ['first', 'a/b'],
      ['second', '///'],
    ]);
    expect((await outcome(body, { ...type, maxTotalFieldBytes: 6 })).fields).toHaveLength(2);
    expect(await outcome(body, { ...type, maxTotalFieldBytes: 5 })).toMatch(
      /^TOO_LARGE: .*maxTotalFieldBytes, which is 5/,
    );
    expect(await outcome(body, { ...type, maxTotalFieldBytes: 1, maxFieldBytes: 2 })).toMatch(/maxTotalFieldBytes/);
    expect(await outcome(body, { ...type, maxTotalFieldBytes: 2, maxFieldBytes: 1 })).toMatch(/maxFieldBytes/);
  });

  it('is refused before the end of a field that passes the limit', async () => {
    const { stream } = probe([encode([['a', 'x'.repeat(500)]]).slice(0, -50)], { open: true });
    await expect(readForm(stream, { ...type, maxTotalFieldBytes: 100 })).rejects.toMatchObject(tooLarge('maxTotal'));
  });

  it('includes names that are long enough to hide text', async () => {
    const reading = readForm(encode([['n'.repeat(2000), '']]), { ...type, maxTotalFieldBytes: 1999 });
    await expect(reading).rejects.toMatchObject(tooLarge('maxTotalFieldBytes'));
  });

  it('may not pass 4 MiB if the form has expanded over 100 times', async () => {
    expect((await readGzipped(large(4))).fields.size).toBe(4);
    await expect(readGzipped([...large(4), ['a', 'x']])).rejects.toMatchObject(tooLarge('expanded over 100 times'));
    const single = readGzipped([['a', 'x'.repeat(5 * MIB)]], { maxFieldBytes: Infinity });
    await expect(single).rejects.toMatchObject(tooLarge('pass maxTotalFieldBytes'));
  });

  it('may pass it if maxTotalFieldBytes allows, or the form has not expanded so far', async () => {
    expect((await readGzipped(large(5), { maxTotalFieldBytes: Infinity })).fields.size).toBe(5);
    expect((await readGzipped(large(5), {}, 0)).fields.size).toBe(5);
    expect((await readForm(encode(large(5)), type)).fields.size).toBe(5);
  });
});

describe('a multipart form that has expanded over 100 times', () => {
  const read = (body) => readForm(gzipSync(body), { ...MULTIPART, decompress: true, maxTotalFieldBytes: 10 });

  it.each([
    ['a preamble', () => `${`${'x'.repeat(99)}\n`.repeat(50_000)}${form()}`],
    ['delimiters', () => `${'--b\r\n'.repeat(1_000_000)}--b--`],
    ['file names', () => form(...Array(80).fill(file('x'.repeat(60_000), '')))],
  ])('may not have over 4 MiB of %s', async (_, body) => {
    await expect(read(body())).rejects.toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('framing'),
    });
  });

  it('may have large files, which are no text', async () => {
    const large = file('a', 'x'.repeat(5_000_000));
    expect((await read(form(large, large))).files.get('f').map(({ size }) => size)).toEqual([5_000_000, 5_000_000]);
  });

  it('is read up to its checksum', async () => {
    const cut = gzipSync(form(file('a', 'x'))).subarray(0, -1);
    await expect(readForm(cut, { ...MULTIPART, decompress: true })).rejects.toMatchObject({ code: 'SOURCE' });
  });
});

it('quotes only the start of a long _charset_ in its error', async () => {
  const { message } = await readForm(`_charset_=${'x'.repeat(5000)}&a=%ff`, URL_ENCODED).catch((error) => error);
  expect(message).toContain(`The charset "${'x'.repeat(64)}" is unknown`);
});

it('reads many URL-encoded fields in one read as it does byte by byte', async () => {
  const plain = ['a', 'word', '+', '=', '&', '&', '&b=1&', '%41', '%c3%a9', '%e9', '%', '%4', '%26', '%3d', '\xff'];
  const rare = ['%00', '\0', '&_charset_=latin1&', '&%5Fcharset_=latin1&', `&${'n'.repeat(1025)}=`];
  const piece = fc.oneof({ weight: 40, arbitrary: fc.constantFrom(...plain) }, fc.constantFrom(...rare));
  const limit = (max) => fc.option(fc.nat(max), { nil: undefined, freq: 2 });
  const limits = fc.record({ maxParts: limit(30), maxFieldBytes: limit(300), maxTotalFieldBytes: limit(300) });
  const read = (pieces, options) =>
    readForm(pieces, { ...URL_ENCODED, ...options }).then(
      ({ fields }) => [...fields],
      ({ message }) => message,
    );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { minLength: 40, maxLength: 120 }), limits, async (pieces, options) => {
      const bytes = latin1(pieces.join(''));
      const expected = await read(cutAt(bytes, bytes.keys()), options);
      expect(await read([bytes], options)).toEqual(expected);
      expect(await read(cutAt(bytes, [90]), options)).toEqual(expected);
    }),
    propertyRuns(200),
  );
});
