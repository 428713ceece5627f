import { EventStreamCodec, Int64 } from '@smithy/eventstream-codec';
import { serve } from '@x/testing';
import { expect, it, vi } from 'vitest';
import { chunkcat, live, success } from '../test/chunkcat.js';

const codec = new EventStreamCodec((bytes) => `${Buffer.from(bytes)}`, Buffer.from);
const text = (value) => ({ type: 'string', value });
const message = (headers, body = '') => Buffer.from(codec.encode({ headers, body: Buffer.from(body) }));

const EVENT = message({ ':event-type': text('chunk'), ':content-type': text('application/json') }, '{"n":1.10}');
const LINE = '{"headers":{":event-type":"chunk",":content-type":"application/json"},"event":"chunk","data":{"n":1.10}}';

it('is known by its flag, its type or its first bytes', async () => {
  const type = { 'Content-Type': 'application/vnd.amazon.eventstream' };
  const { url } = await serve((_, response) => response.writeHead(200, type).end(EVENT));
  expect(await chunkcat(['-f', 'aws-events'], [EVENT, EVENT])).toEqual(success(LINE, LINE));
  expect(await chunkcat([url])).toEqual(success(LINE));
  expect(await chunkcat([], [...EVENT.toString('latin1')])).toEqual(success(LINE));
});

it('is printed while the stream is open', async () => {
  const { stdin, stdout, status } = live(['-']);
  stdin.write(EVENT);
  await vi.waitFor(() => expect(stdout.text).toBe(`${LINE}\n`));
  stdin.end();
  expect(await status).toBe(0);
});

it.each([
  ['boolean', true, 'true'],
  ['boolean', false, 'false'],
  ['byte', -1, '-1'],
  ['short', -300, '-300'],
  ['integer', 70_000, '70000'],
  ['long', new Int64(Buffer.from('7fffffffffffffff', 'hex')), '9223372036854775807'],
  ['binary', Buffer.from([255, 0]), '"/wA="'],
  ['string', 'é\x9b"', '"é\\u009b\\""'],
  ['timestamp', new Date(1500), '"1970-01-01T00:00:01.500Z"'],
  ['uuid', '01234567-89ab-cdef-0123-456789abcdef', '"01234567-89ab-cdef-0123-456789abcdef"'],
])('writes a header of type %s', async (type, value, json) => {
  const line = `{"headers":{"a\\"":${json}},"event":"","encoding":"base64","data":"YQ=="}`;
  expect(await chunkcat([], message({ 'a"': { type, value } }, 'a'))).toEqual(success(line));
});

it.each([
  [
    message(
      { ':message-type': text('exception'), ':exception-type': text('throttlingException') },
      '{"message":"Slow"}',
    ),
    /REMOTE: .*throttlingException.*Slow/,
  ],
  [EVENT.subarray(0, -1), /TRUNCATED/],
  [EVENT.map((byte, index) => (index === 20 ? byte ^ 1 : byte)), /MALFORMED: .*checksum/],
])('reports a fault after the good events: %#', async (bytes, fault) => {
  expect(await chunkcat([], [EVENT, bytes])).toEqual({
    status: 1,
    out: `${LINE}\n`,
    err: expect.stringMatching(fault),
  });
});
