import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { atEverySplit } from '../../test/outcome.js';
import { drain } from '../../test/sources.js';
import * as reader from '../index.js';

const { bigIntJson, readEvents, readJsonArray, readJsonValues, readNdjson } = reader;
const PYTHON = 'NaN and Infinity are not JSON; Python writes them unless allow_nan=False';

describe.each([
  ['NDJSON', readNdjson, (json) => `${json}\n`, {}],
  ['NDJSON with bigIntJson', readNdjson, (json) => `${json}\n`, { readers: [bigIntJson] }],
  ['JSON values', readJsonValues, (json) => json, {}],
  ['an array', readJsonArray, (json) => `[${json}]`, {}],
  ['events', readEvents, (json) => `data: ${json}\n\n`, { chunkType: 'application/json' }],
])('bad JSON in %s', (_, read, wrap, options) => {
  it.each([
    ['{"a":NaN}', PYTHON],
    ['{"a":[-Infinity]}', PYTHON],
    ['{"a":"\\"//","b":Infinity}', PYTHON],
    ['{"a":[1, ]}', 'trailing comma'],
    ['{"a":null,}', 'trailing comma'],
    ['{"a":true /* b */}', 'it has a comment'],
  ])('%s has its cause named', async (json, words) => {
    const { error } = await atEverySplit(read, wrap(json), options);
    expect([error.code, error.message]).toEqual(['MALFORMED', expect.stringContaining(words)]);
  });

  it.each(['{"a":"NaN,]//" 1}', '{"a":see http://b}'])('%s is not blamed on what it only quotes', async (json) => {
    const { error } = await atEverySplit(read, wrap(json), options);
    expect(error.code).toBe('MALFORMED');
    expect(error.message).not.toMatch(/Python|trailing comma|it has a comment/);
  });
});

it('names a comma at the end of a line, but not one at which the stream was cut', async () => {
  expect((await drain(readNdjson('{"a":1},\n'))).error.message).toContain('trailing comma');
  expect((await drain(readNdjson('{"a":1,'))).error.message).not.toContain('trailing comma');
});

describe('a chunk that fails the schema', () => {
  const schema = z.object({ choices: z.array(z.unknown()) });
  const errorFor = async (value) => (await drain(readNdjson(`${JSON.stringify(value)}\n`, { schema }))).error;
  const message = `The request exceeds the available context size. ${'Try a shorter one. '.repeat(10)}`;

  it.each([
    ['OpenAI', { error: { code: 400, type: 'invalid_request_error', message } }],
    ['Ollama', { error: message }],
    ['GraphQL', { data: null, errors: [{ message }] }],
    ['Kubernetes', { type: 'ERROR', object: { kind: 'Status', message } }],
    ['llama.cpp', { code: 500, type: 'server_error', message }],
    ['vLLM', { object: 'error', message }],
  ])("begins with the server's message, in the form of %s", async (_, value) => {
    const error = await errorFor(value);
    expect(error.message.slice(0, message.length)).toBe(message);
    expect(error).toMatchObject({ code: 'INVALID', issues: [{ path: ['choices'] }] });
  });

  it('quotes 300 characters of it, with control characters escaped', async () => {
    expect((await errorFor({ error: { message: 'x'.repeat(999) } })).message).toMatch(/^x{300} /);
    expect((await errorFor({ error: '\x1b[2J' })).message).toMatch(/^\\u\{1b\}\[2J /);
  });

  it.each([{ message: 'Hello' }, { error: null }, { error: 7 }, { errors: [] }, null, 'text'])(
    'does not take %j for a server error',
    async (value) => expect((await errorFor(value)).message).toMatch(/^A chunk fails the schema/),
  );
});

describe.each([
  ['readNdjson', reader.readNdjson, '1\n'],
  ['readLines', reader.readLines, '1\n'],
  ['readJsonArray', reader.readJsonArray, '[1]'],
  ['readJsonValues', reader.readJsonValues, '1 '],
  ['readJsonSeq', reader.readJsonSeq, '\x1e1\n'],
  ['readEvents', reader.readEvents, 'data: 1\n\n'],
  ['readParts', reader.readParts, '--b\r\n\r\n1\r\n--b--', { contentType: 'multipart/mixed; boundary=b' }],
  ['readFrames', reader.readFrames, '\x011', { format: { lengthBytes: 1 } }],
])("a reader's canRead in %s", (_, read, body, options) => {
  const cause = new Error('no such column');
  const errorWith = async (canRead) =>
    (await drain(read(body, { ...options, readers: [{ canRead, readText: String }] }))).error;

  it('is named as the cause if it throws', async () => {
    const error = await errorWith(() => {
      throw cause;
    });
    expect(error).toMatchObject({ code: 'MALFORMED', cause });
    expect(error.message).toContain("A reader's canRead failed: no such column");
  });

  it('is refused if it is async, and its rejection is handled', async () => {
    expect((await errorWith(() => Promise.reject(cause))).message).toContain(
      'canRead failed: canRead() must not be async',
    );
  });
});
