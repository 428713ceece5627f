import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { readParts, streamParts } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { describe, expect, it, vi } from 'vitest';
import { bytes, failingAfter, readsOf, textOf, turn, turns } from '../../../test/helpers.js';
import { Broadcaster, writeParts } from '../../index.js';

const FORM = { contentType: 'multipart/form-data;boundary=b' };
const MIXED = { contentType: 'multipart/mixed;boundary=b' };
const FAULT = new Error('a fault');
const BYTES = 'Content-Type: application/octet-stream';

const streamOf = (...pieces) => ReadableStream.from(pieces);
const named = (rest) => `Content-Disposition: form-data; name="a"${rest}`;

describe("a part's headers", () => {
  it.each([
    ['a text field', FORM, { name: 'a', data: 'x' }, [named('')]],
    [
      'a File',
      FORM,
      { name: 'a', data: new File(['x'], '猫.csv', { type: 'text/csv' }) },
      [named('; filename="猫.csv"'), 'Content-Type: text/csv'],
    ],
    ['a Blob', FORM, { name: 'a', data: new Blob(['x'], { type: 'odd' }) }, [named('; filename="blob"'), BYTES]],
    ['a stream', FORM, { name: 'a', data: streamOf('x') }, [named('; filename="blob"'), BYTES]],
    ['an empty filename', FORM, { name: 'a', filename: '', data: new Blob(['x']) }, [named('; filename=""'), BYTES]],
    [
      'names with framing',
      FORM,
      { name: 'a', filename: '"\r\n--b', data: bytes('x') },
      [named('; filename="%22%0D%0A--b"'), BYTES],
    ],
    [
      'a header that wins',
      FORM,
      {
        name: 'z',
        data: streamOf('x'),
        headers: { 'Content-Disposition': 'form-data; name="a"', 'Content-Length': 9 },
      },
      [named(''), BYTES],
    ],
    [
      'an attachment',
      MIXED,
      { filename: 'a', data: bytes('x') },
      ['Content-Disposition: attachment; filename="a"', BYTES],
    ],
    [
      "a camera's Blob",
      { contentType: 'multipart/x-mixed-replace;boundary=b' },
      { data: new Blob(['x']) },
      ['Content-Length: 1', BYTES],
    ],
  ])('suit %s', async (_, options, part, lines) => {
    expect(await textOf(writeParts([part], options))).toBe(`--b\r\n${lines.join('\r\n')}\r\n\r\nx\r\n--b--\r\n`);
  });

  it('need a name that can be sent, in a form', () => {
    expect(() => writeParts(FORM).write({ data: new Blob([]) })).toThrow('must have a name');
    expect(() => writeParts(FORM).write({ name: 'a\0', data: '' })).toThrow('NUL');
  });
});

describe('a streamed part', () => {
  it('is sent as it is read, and keeps its place among writes that are not awaited', async () => {
    const data = new PassThrough();
    const output = writeParts(MIXED);
    output.write({ data });
    output.write({ data: 'second' });
    output.close();
    const input = streamParts(output.toResponse());
    data.write('first');
    const reader = (await input.read()).body.getReader();
    expect((await reader.read()).value).toEqual(bytes('first'));
    data.end();
    expect(await (await input.read()).text()).toBe('second');
  });

  it("is read at the client's pace", async () => {
    let count = 0;
    async function* endless() {
      for (; ; count++) yield new Uint8Array(1024);
    }
    const reader = writeParts([{ data: endless() }])
      .toReadableStream()
      .getReader();
    for (let i = 0; i < 2; i++) await reader.read();
    await turns(20);
    expect(count).toBeLessThanOrEqual(128);
  });

  it('may come from a generator that reuses its buffer', async () => {
    async function* reusing() {
      const buffer = new Uint8Array(1);
      for (const letter of bytes('abc')) yield buffer.fill(letter);
    }
    expect(await textOf(writeParts([{ data: reusing() }]))).toContain('\r\nabc\r\n');
  });

  it.each(['a\r\n--boundary', '--boundary', `${'x'.repeat(50)}\n--boundary${'x'.repeat(50)}`])(
    'fails at the boundary in %j, however it is cut',
    async (text) => {
      const cuts = [[...text], ...Array.from(text, (_, at) => [text.slice(0, at), text.slice(at)])];
      const send = (pieces) =>
        readsOf(writeParts([{ data: streamOf(...pieces) }], { contentType: 'multipart/mixed;boundary=boundary' }));
      for (const { reads, error } of await Promise.all(cuts.map(send))) {
        expect([reads.join('').includes('\n--boundary'), error.cause.message]).toEqual([
          false,
          expect.stringContaining('boundary'),
        ]);
      }
    },
  );

  it.each([
    ['fails', () => failingAfter(['x'], FAULT), 'a fault'],
    ['is a missing file', () => createReadStream(new URL('missing', import.meta.url)), 'ENOENT'],
    ['gives objects', () => Readable.from([{}]), 'bytes or strings'],
    ['is the end marker', () => streamOf('E', 'ND'), 'end marker'],
  ])('that %s breaks the body, whatever onError gives', async (_, open, message) => {
    const onError = vi.fn(() => ({ data: 'sorry' }));
    const later = new PassThrough();
    const output = writeParts([{ data: 'good' }, { data: open() }, { data: later }], { onError, endMarker: 'END' });
    // A file fails to open before its turn.
    await turns(10);
    const outcome = await outcomeOf(readParts(output.toResponse()));
    expect(outcome).toMatchObject({ chunks: [{ data: 'good' }], error: { code: 'SOURCE' } });
    expect(onError.mock.calls).toMatchObject([[{ message: expect.stringContaining(message) }]]);
    expect(later.destroyed).toBe(true);
  });

  it('fails if its stream was given before', async () => {
    const data = Readable.from(['x']);
    expect((await readsOf(writeParts([{ data }, { data }]))).error.cause.message).toContain('already been read');
  });

  it('cannot be broadcast', () => {
    const room = new Broadcaster();
    room.add(writeParts());
    expect(() => room.broadcast({ data: streamOf('x') })).toThrow(TypeError);
  });
});

describe('the streams of all parts are stopped', () => {
  const written = (parts) => {
    const output = writeParts();
    for (const part of parts) output.write(part);
    output.close();
    return output;
  };

  describe.each([
    ['in an array', (parts) => writeParts(parts)],
    ['that were written', written],
  ])('%s', (_, make) => {
    it.each([
      ['the client leaves', (_, reader) => reader.cancel()],
      ['the output is aborted', (output) => output.abort()],
    ])('when %s', async (_, end) => {
      const cancel = vi.fn();
      const node = [new PassThrough(), new PassThrough()];
      const output = make([node[0], new ReadableStream({ cancel }), node[1]].map((data) => ({ data })));
      const reader = output.toReadableStream().getReader();
      await reader.read();
      end(output, reader);
      await turn();
      expect([node[0].destroyed, cancel.mock.calls.length, node[1].destroyed]).toEqual([true, 1, true]);
    });
  });

  it('if a part comes too late, or is refused', async () => {
    const [late, refused] = [new PassThrough(), new PassThrough()];
    expect(await writeParts({ signal: AbortSignal.abort() }).write({ data: late })).toBe(false);
    await readsOf(writeParts(streamOf({ data: refused }), FORM));
    expect([late.destroyed, refused.destroyed]).toEqual([true, true]);
  });
});

describe('what streamParts gives', () => {
  const BODY = `--b\r\n${named('')}\r\n\r\nx\r\n--b\r\n${named('; filename="é"')}\r\nContent-Transfer-Encoding: base64\r\n\r\neA==\r\n--b--\r\n`;

  it('is forwarded unchanged', async () => {
    expect(await textOf(writeParts(streamParts(BODY, FORM), FORM))).toBe(BODY);
  });

  it('fails the output if the upload is cut', async () => {
    const { reads, error } = await readsOf(writeParts(streamParts(BODY.slice(0, -11), FORM), FORM));
    expect([reads.join('').split('--b').length, error.cause.code]).toEqual([3, 'TRUNCATED']);
  });
});

describe('a part whose data could be sent wrongly', () => {
  async function* pieces(...values) {
    yield* values;
  }
  const textOfPart = (data) => writeParts([{ data }]).toResponse().text();

  it('keeps a character whose halves come in two strings', async () => {
    expect(await textOfPart(pieces('a\ud83d', '', '\ude00b\ud83d', Uint8Array.of(99), '\ud83d'))).toContain(
      '\r\n\r\na😀b\ufffdc\ufffd\r\n',
    );
  });

  it('fails for a generator that an earlier output has read', async () => {
    const data = pieces('once');
    expect(await textOfPart(data)).toContain('once');
    await expect(textOfPart(data)).rejects.toMatchObject({
      cause: { message: expect.stringMatching(/already been read/) },
    });
  });

  it('is refused if it is a Response, or a generator that is not async', () => {
    for (const data of [
      new Response('a'),
      (function* () {
        yield 'a';
      })(),
    ]) {
      expect(() => writeParts().write({ data })).toThrow(/has no JSON/);
    }
  });
});
