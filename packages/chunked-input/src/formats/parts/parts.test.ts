import { describe, expect, it } from 'vitest';
import { atEverySplit, briefly, outcomeOf, utf16 } from '../../../test/outcome.js';
import { concat, latin1, probe, utf8 } from '../../../test/sources.js';
import { readParts } from '../../index.js';

const MIXED = { contentType: 'multipart/mixed; boundary=b' };
const camera = (boundary) => ({ contentType: `multipart/x-mixed-replace; boundary=${boundary}` });
const onePart = (headers, body) => concat(`--b\r\n${headers}\r\n\r\n`, body, '\r\n--b--');

describe('readParts', () => {
  it('gives each part its headers, unfolded, and its media type', async () => {
    const body = onePart('content-TYPE: application/ld+json\r\nX-A: 1\r\n\t2\r\nX-A:3\r\nX-Name: é', '{}');
    const [{ headers, mediaType, data }] = (await atEverySplit(readParts, body, MIXED)).chunks;
    expect(headers.toJSON()).toEqual([
      ['content-TYPE', ['application/ld+json']],
      ['X-A', ['1\t2', '3']],
      ['X-Name', ['é']],
    ]);
    expect([mediaType.essence, data]).toEqual(['application/ld+json', {}]);
  });

  it('reads what the runtime encodes as form data', async () => {
    const form = new FormData();
    form.append('note', 'größe\r\n--');
    form.append('empty', '');
    form.append('file', new Blob([Uint8Array.of(0, 255)], { type: 'image/png' }), 'é.png');
    const parts = await readParts(new Request('http://localhost/', { method: 'POST', body: form })).toArray();
    expect(parts.map(({ data }) => data)).toEqual(['größe\r\n--', '', Uint8Array.of(0, 255)]);
    expect(parts[2].headers.getFirst('Content-Disposition')).toContain('filename="é.png"');
  });

  it("reads text by the part's own charset or mark", async () => {
    expect(
      await briefly(readParts, onePart('Content-Type: text/plain; charset=cp1252', latin1('\x80')), MIXED),
    ).toEqual(['€']);
    expect(await briefly(readParts, onePart('Content-Type: application/json', utf16('\ufeff"é"')), MIXED)).toEqual([
      'é',
    ]);
  });

  it("lets chunkType overrule the part's type", async () => {
    const options = { ...MIXED, chunkType: 'application/octet-stream' };
    expect(await briefly(readParts, onePart('Content-Type: application/json', '{"a'), options)).toEqual([utf8('{"a')]);
  });

  it('reads empty parts in each way that they are written', async () => {
    const body = '--b\r\n\r\n\r\n--b\r\nA: 1\r\n\r\n--b\r\n\r\n--b--';
    expect(await briefly(readParts, body, MIXED)).toEqual(['', '', '']);
    expect(await briefly(readParts, '--b--\r\n', MIXED)).toEqual([]);
  });

  it('takes a boundary only at the start of a line', async () => {
    expect(await briefly(readParts, 'x--b\r\n--b\r\n\r\na--b\n--b\r\n--b--', MIXED)).toEqual(['a--b\n--b']);
  });

  it('takes LF for CRLF when the first delimiter does', async () => {
    expect(await briefly(readParts, '--b\nA: 1\n\na\n--b\n\nb\n--b--\n', MIXED)).toEqual(['a', 'b']);
  });

  it('ignores Content-Length outside x-mixed-replace', async () => {
    expect(await briefly(readParts, onePart('Content-Length: 1', 'abc'), MIXED)).toEqual(['abc']);
  });

  it('undoes base64 and quoted-printable', async () => {
    const encoded = (encoding, body) =>
      briefly(readParts, onePart(`Content-Transfer-Encoding: ${encoding}`, body), MIXED);
    expect(await encoded('BASE64', 'w6l0\r\nw6k=')).toEqual(['été']);
    expect(await encoded('quoted-printable', '=C3=A9t=\r\n=C3=A9')).toEqual(['été']);
    expect(await encoded('binary', 'été')).toEqual(['été']);
    expect(await encoded('base64', '!')).toEqual(['MALFORMED']);
    expect(await encoded('x-uuencode', 'a')).toEqual(['MALFORMED']);
  });

  it('reads base64 in its own charset, though the source gives strings', async () => {
    const body =
      '--b\r\nContent-Type: text/plain; charset=latin1\r\nContent-Transfer-Encoding: base64\r\n\r\n6Q==\r\n--b--';
    expect((await readParts(body, MIXED).read()).data).toBe('é');
  });

  it('gives the names in a Content-Disposition', async () => {
    const body = onePart('Content-Disposition: form-data; name="a%22"; filename="C:\\up\\東.txt"', '');
    expect(await readParts(body, MIXED).read()).toMatchObject({ name: 'a"', filename: '東.txt' });
  });

  it('gives plain objects, each with headers of its own, though their blocks are the same', async () => {
    const [first, second] = await readParts('--b\r\nA: 1\r\n\r\n\r\n--b\r\nA: 1\r\n\r\n\r\n--b--', MIXED).toArray();
    first.headers.add('A', '2');
    const copies = [{ ...first }, new Proxy(Object.freeze(second), {})];
    expect(copies.map(({ headers }) => headers.get('a'))).toEqual([['1', '2'], ['1']]);
    expect(Object.getPrototypeOf(first)).toBe(Object.prototype);
  });

  it('ends a part at its length for trustContentLength, and still wants the closing delimiter', async () => {
    const live = '--b\r\nContent-Length: 1\r\n\r\na';
    const options = { ...MIXED, trustContentLength: true };
    expect(await briefly(readParts, live, { ...MIXED, open: true })).toEqual([]);
    expect(await briefly(readParts, live, { ...options, open: true })).toEqual(['a']);
    expect(await briefly(readParts, live, options)).toEqual(['a', 'TRUNCATED']);
    expect(await briefly(readParts, `${live}\r\n--b\r\n\r\nb\r\n--b--`, options)).toEqual(['a', 'b']);
  });

  it('ends at the closing delimiter, and lets the source go', async () => {
    const source = probe([onePart('A: 1', 'a')], { open: true });
    expect(await readParts(source.stream, MIXED).toArray()).toHaveLength(1);
    expect(source.cancelled).toBe(true);
  });

  it.each(['', '-', '\r', '\r\n', '\r\nA: 1\r\n'])('takes %j after a delimiter for a cut', async (tail) => {
    expect(await briefly(readParts, `--b\r\n\r\na\r\n--b${tail}`, MIXED)).toEqual(['a', 'TRUNCATED']);
  });

  it('refuses a boundary that never appears, or that goes on', async () => {
    expect(await briefly(readParts, '--other\r\n\r\na\r\n--other--', MIXED)).toEqual(['MALFORMED']);
    expect(await briefly(readParts, '--b\r\n\r\na\r\n--bb\r\n--b--', MIXED)).toEqual(['a', 'MALFORMED']);
  });

  it.each(['no colon\r\n\r\nx', 'a b: 1\r\n\r\nx', 'A: 1'])('can skip a part with the headers %j', async (part) => {
    const body = `--b\r\n${part}\r\n--b\r\n\r\nok\r\n--b--`;
    expect(await briefly(readParts, body, MIXED)).toEqual(['MALFORMED']);
    expect(await briefly(readParts, body, { ...MIXED, onInvalid() {} })).toEqual(['ok']);
  });

  it("limits a part's body and its headers apart", async () => {
    const body = '--b\r\nA: longer than the limit\r\n\r\n123\r\n--b\r\n\r\n1234\r\n--b--';
    expect(await briefly(readParts, body, { ...MIXED, maxChunkBytes: 3 })).toEqual(['123', 'TOO_LARGE']);
    const { error } = await outcomeOf(readParts, [`--b\r\nA: ${'x'.repeat(65_536)}`], { ...MIXED, open: true });
    expect(error).toMatchObject({ code: 'TOO_LARGE', message: expect.stringContaining('headers') });
  });
});

describe('readParts on a camera', () => {
  const picture = (delimiter, gap = '\r\n') => `${delimiter}\r\nContent-Length: 8\r\n\r\na\r\n--cam${gap}`;

  it.each([
    ['cam', '--cam'],
    ['--cam', '--cam'],
    ['--cam', '----cam'],
    ['cam', 'cam'],
  ])('takes the boundary %s sent as %s', async (boundary, delimiter) => {
    expect(await briefly(readParts, picture(delimiter).repeat(2), camera(boundary))).toEqual([
      'a\r\n--cam',
      'a\r\n--cam',
    ]);
  });

  it.each(['', '\n', '\r\n\r\n', '\r\n--cam\r\n'])('takes %j after a picture', async (gap) => {
    expect(await briefly(readParts, picture('--cam', gap).repeat(2), camera('cam'))).toHaveLength(2);
  });

  it('reads to the delimiter when there is no length', async () => {
    expect(await briefly(readParts, '--cam\r\n\r\na\r\n--cam\r\n\r\nb', camera('cam'))).toEqual(['a', 'TRUNCATED']);
  });

  it('reports a picture that is shorter or longer than it declared', async () => {
    const header = '--cam\r\nContent-Length: 2\r\n\r\n';
    expect(await briefly(readParts, `${header}a`, camera('cam'))).toEqual(['TRUNCATED']);
    expect(await briefly(readParts, `${header}abc\r\n${header}de`, camera('cam'))).toEqual(['ab', 'MALFORMED']);
  });

  it.each(['\r\n--cam\r\n', '\n--cam\n', '\r\n--cam \t\r\n'])(
    'ends a picture at %j inside its length',
    async (line) => {
      const body = `--cam\r\nContent-Length: 999\r\n\r\na${line}Content-Length: 1\r\n\r\nb`;
      expect(await briefly(readParts, body, { ...camera('cam'), open: true })).toEqual(['a', 'b']);
    },
  );

  it.each(['', '\r\n'])('ends a picture at a closing delimiter and %j inside its length', async (end) => {
    expect(await briefly(readParts, `--cam\r\nContent-Length: 99\r\n\r\na\r\n--cam--${end}`, camera('cam'))).toEqual([
      'a',
    ]);
  });

  it('keeps a line inside the length that only starts as a delimiter does', async () => {
    const data = 'a\r\n--camera\r\n--cam-\r\nb';
    expect(await briefly(readParts, `--cam\r\nContent-Length: ${data.length}\r\n\r\n${data}`, camera('cam'))).toEqual([
      data,
    ]);
  });

  it.each([
    ['a length', 'Content-Length: 1\r\n\r\na\r\n--cam'],
    ['a type alone', 'Content-Type: text/plain\r\n\r\na\r\n--cam'],
    ['a blank line before it, and other dashes after', '\r\nContent-Type: text/plain\n\na\ncam'],
    ['a length that is too large', 'Content-Length: 999\r\n\r\na\r\n--cam'],
  ])('starts with a picture that has no delimiter before it, but %s', async (_, start) => {
    expect(await briefly(readParts, `${start}\r\nContent-Length: 1\r\n\r\nb`, camera('cam'))).toEqual(['a', 'b']);
  });

  it.each([
    'HTTP/1.0 200 OK\r\nContent-Type: image/jpeg\r\n\r\nx\r\n',
    'Content-Type: multipart/x-mixed-replace\r\n\r\n\r\n',
    'Server: cam\r\n\r\nx\r\n',
    'Content-Type: image/jpeg\r\n\r\n',
    'Content-Type: image/jpeg\r\n',
  ])('takes %j for a preamble', async (preamble) => {
    expect(await briefly(readParts, `${preamble}--cam\r\nContent-Length: 1\r\n\r\nb`, camera('cam'))).toEqual(['b']);
  });

  it('refuses a length over the limit from its header', async () => {
    const body = '--cam\r\nContent-Length: 99999999999\r\n\r\n';
    expect(await briefly(readParts, body, { ...camera('cam'), open: true })).toEqual(['TOO_LARGE']);
  });
});
