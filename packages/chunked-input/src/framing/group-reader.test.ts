import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { cutAt, utf8 } from '../../test/sources.js';
import { ChunkedInput, readEvents, readJsonArray, readJsonValues, readLines, readNdjson, readParts } from '../index.js';

const often = (usual, ...rare) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...rare));
const value = often(
  ['{"id":1,"a":"é"}', '{"id":2,"b":[{"id":3},{"id":4}]}', '"x,{\\"id\\":"', '12'],
  '{',
  '',
  ' ',
  '[DONE]',
  '\ufeff1',
);
const lineEnd = often(['\n', '\r\n'], '\r', '\n\n');
const field = often(
  ['', '', 'id: 7\n', 'id:8\n', 'event: e\n'],
  'event: ping\n',
  'id: \0\n',
  ': c\n',
  'data: 1\n',
  '{\n',
  'retry: 5\n',
  'event:\n',
);
const many = (...parts) => fc.array(fc.tuple(...parts), { minLength: 5, maxLength: 40, size: 'max' });
const lines = many(value, lineEnd).map((rows) => rows.flat().join(''));
const events = many(field, value, lineEnd).map((all) =>
  all.map(([a, b, end]) => `${a}data: ${b}${end}${end}`).join(''),
);
const partHead = often(
  ['Content-Type: application/json\r\n', 'Content-Type: text/plain; charset=UTF-8\r\nX-N: 1\r\n', ''],
  'Content-Type: image/png\r\n',
  'Content-Type: text/plain; charset=latin1\r\n',
  'Content-Transfer-Encoding: base64\r\n',
  'Content-Disposition: form-data; name="_charset_"\r\n',
  'X-N: é\r\n',
  'X-N: 1\n',
  'X-N: 1\r\n\n',
  'no colon\r\n',
  '--b\r\n',
);
const parts = many(
  often(['\r\n'], ' \r\n', '\n'),
  partHead,
  fc.constant('\r\n'),
  value,
  often(['\r\n--b'], '\n--b', '--b'),
);
const BODIES = [
  ['lines', readLines, lines],
  ['NDJSON', readNdjson, lines],
  [
    'JSON values',
    readJsonValues,
    many(value, often(['\n', '\r\n'], '', ' ', '\n \n')).map((all) => all.flat().join('')),
  ],
  ['events', readEvents, events],
  [
    'events typed by name',
    (source, { schema = 'text', chunkType, ...options }) =>
      readEvents(source, { ...options, events: chunkType ? { message: schema } : { message: 'text', e: schema } }),
    events,
  ],
  ['an array', readJsonArray, many(value, often([','], ' ,\n ')).map((all) => `[${all.flat().join('')}0]`)],
  [
    'parts',
    (source, options) => readParts(source, { ...options, contentType: 'multipart/mixed; boundary=b' }),
    parts.map((all) => `--b${all.flat().join('')}--`),
  ],
];
const STEPS = {
  read() {},
  look: (input, log) => log.push(input.lastEventId, input.retry),
  text: (input) => input.setChunkType('text/plain'),
  json: (input) => input.setChunkType('application/json'),
  parser: (input) => input.setParser(ChunkedInput.createParser('"')),
  close: (input) => input.close(),
};
const VERDICTS = {
  accept: (value) => ({ value: [value] }),
  refuse: () => ({ issues: [{ message: 'no' }] }),
  throw: () => JSON.parse(''),
  acceptLater: async (value) => ({ value }),
  refuseLater: async () => ({ issues: [{ message: 'no' }] }),
};

/** Everything that the caller can see, in order: chunks, errors, and each call of the schema and of `isLast`. */
async function run(read, pieces, { steps, checks, lastIndex, skipsInvalid }, options) {
  const log = [];
  const describeError = (error) => log.push({ ...error, message: error.message });
  let checked = 0;
  const validate = (value) => {
    const [step, verdict] = checks[checked++] ?? ['read', 'accept'];
    log.push(['schema', value]);
    STEPS[step](input, log);
    return VERDICTS[verdict](value);
  };
  let count = 0;
  const input = read(pieces, {
    ...options,
    skipEvents: ['ping'],
    onInvalid: skipsInvalid ? describeError : undefined,
    schema: checks && { '~standard': { validate } },
    isLast: lastIndex && ((chunk) => log.push(['isLast', chunk]) && count === lastIndex),
  });
  await input.forEach((chunk) => log.push(chunk) && STEPS[steps[count++] ?? 'read'](input, log)).catch(describeError);
  // Parts have a `HeaderMap` and a `MediaType`, which are far quicker to compare as JSON.
  return JSON.stringify([...log, input.lastEventId], null, 1);
}

describe.each(BODIES)('a group of %s', (_, read, body) => {
  it('cannot be told from reading span by span, whatever the caller and the schema do in between', async () => {
    const step = often(['read'], 'read', 'look', 'look', 'look', 'text', 'json', 'parser', 'close');
    const verdict = often(['accept', 'accept', 'accept', 'refuse'], 'throw', 'acceptLater', 'refuseLater');
    const list = (item) => fc.array(item, { maxLength: 30, size: 'max' });
    const caller = fc.record(
      {
        steps: list(step),
        skipsInvalid: often([true], false),
        checks: list(fc.tuple(step, verdict)),
        lastIndex: fc.integer({ min: 1, max: 40 }),
      },
      { requiredKeys: ['steps', 'skipsInvalid'] },
    );
    const options = fc.record(
      {
        chunkType: fc.constant('application/json'),
        endMarker: fc.constantFrom('[DONE]', '[DONE]', '12'),
        maxChunkBytes: fc.integer({ min: 30, max: 4000 }),
      },
      { requiredKeys: [] },
    );
    const property = fc.asyncProperty(
      body,
      fc.array(fc.nat(900), { maxLength: 3 }),
      caller,
      options,
      async (text, cuts, caller, options) => {
        const pieces = cutAt(utf8(text), cuts);
        // With the `readers` option, even an empty one, no group is made.
        expect(await run(read, pieces, caller, options)).toBe(
          await run(read, pieces, caller, { ...options, readers: [] }),
        );
      },
    );
    await fc.assert(property, propertyRuns(300));
  });
});

describe('with a schema, an end marker and isLast', () => {
  const rows = Array.from({ length: 300 }, (_, id) => `{"id":${id}}`);
  const contentType = 'multipart/mixed; boundary=b';
  const asPart = (row) => `--b\r\nContent-Type: application/json\r\n\r\n${row}\r\n`;

  describe.each([
    ['NDJSON', readNdjson, `${rows.join('\n')}\n`],
    ['JSON values', readJsonValues, `${rows.join('\n')}\n`],
    ['events', readEvents, rows.map((row) => `data: ${row}\n\n`).join('')],
    ['an array', readJsonArray, `[${rows}]`],
    ['parts', readParts, `${rows.map(asPart).join('')}--b--`],
  ])('%s', (_, read, body) => {
    it('is still decoded in groups, and checked only for the chunks that are asked for', async () => {
      const validate = vi.fn((value) => ({ value }));
      const options = { contentType, chunkType: 'application/json', endMarker: '[DONE]', isLast: () => false };
      const input = read(body, { ...options, schema: { '~standard': { validate } } });
      const parse = vi.spyOn(JSON, 'parse');
      for (let i = 0; i < 3; i++) await input.read();
      const parsed = parse.mock.calls.map(([text]) => text).join();
      parse.mockRestore();
      expect(parsed).toContain(rows[200]);
      expect(validate.mock.calls).toEqual([[{ id: 0 }], [{ id: 1 }], [{ id: 2 }]]);
    });

    it('is parsed only once when every third row is refused', async () => {
      const validate = (value) => (value.id % 3 === 2 ? { issues: [{ message: 'no' }] } : { value });
      const refused = [];
      const onInvalid = ({ index, offset }) => refused.push([index, offset]);
      const options = { contentType, chunkType: 'application/json', onInvalid, schema: { '~standard': { validate } } };
      const parse = vi.spyOn(JSON, 'parse');
      const chunks = await read(body, options).toArray();
      const parsed = parse.mock.calls.map(([text]) => text).join();
      parse.mockRestore();
      expect(chunks).toHaveLength(200);
      expect(parsed.split('{"id"')).toHaveLength(301);
      const prefix = read === readEvents ? 'data: ' : '';
      expect(refused).toEqual(rows.map((row, i) => [i, body.indexOf(prefix + row)]).filter(([i]) => i % 3 === 2));
    });
  });
});

describe('an array', () => {
  async function parsedIn(elements) {
    const bytes = utf8(JSON.stringify(elements));
    const pieces = cutAt(
      bytes,
      Array.from({ length: bytes.length / 1000 }, (_, i) => i * 1000),
    );
    const parse = vi.spyOn(JSON, 'parse');
    const chunks = await readJsonArray(pieces).toArray();
    const lengths = parse.mock.calls.map(([text]) => text.length);
    parse.mockRestore();
    expect(chunks).toEqual(elements);
    return { calls: lengths.length, share: lengths.reduce((sum, length) => sum + length) / bytes.length };
  }

  it('is parsed a read at a time', async () => {
    expect((await parsedIn(Array.from({ length: 5000 }, (_, id) => ({ id })))).calls).toBeLessThan(250);
  });

  it('is hardly parsed twice where the guesses keep failing', async () => {
    const element = { id: 1, all: Array(20).fill({ id: 2 }) };
    expect((await parsedIn(Array(2000).fill(element))).share).toBeLessThan(1.1);
  });
});
