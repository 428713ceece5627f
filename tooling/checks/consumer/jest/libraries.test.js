// Runs in Jest's own environment and under jsdom, which has no TextEncoder, TextDecoder, ReadableStream or Response.
const { once } = require('node:events');
const { createServer, get } = require('node:http');
const { Readable } = require('node:stream');
const { ReadableStream } = require('node:stream/web');
const { TextEncoder } = require('node:util');
const { ChunkedInputError, readChunks, readEvents, readNdjson } = require('@x/chunked-input');
const mini = require('@x/chunked-input/mini');
const { writeLines } = require('@x/chunked-output');
const { comparators, KeyComparatorHashMap } = require('@x/hashmap-core');
const { MediaType } = require('@x/media-type');
const { HeaderMap } = require('@x/multivalued');
const { parsePartialJson } = require('@x/partial-json');

const byteByByte = (text) => Array.from(Buffer.from(text), (byte) => Buffer.of(byte));

test('the collections and parsers work', () => {
  expect(new KeyComparatorHashMap(comparators.ignoreCase).set('a', 1).get('A')).toBe(1);
  expect(new KeyComparatorHashMap(comparators.bytes).set(Buffer.of(1), 1).get(Uint8Array.of(1))).toBe(1);
  expect(new HeaderMap({ Accept: 'a' }).getFirst('accept')).toBe('a');
  expect(MediaType.parse('Text/HTML').essence).toBe('text/html');
  expect(parsePartialJson('{"a":["b')).toStrictEqual({ a: ['b'] });
});

test('the reader takes strings, bytes and streams', async () => {
  const contentType = MediaType.parse('application/x-ndjson');
  const text = '{"a":"é東🙂"}\n';
  for (const source of [text, Buffer.from(text), new TextEncoder().encode(text), Readable.from(byteByByte(text))]) {
    expect(await readChunks(source, { contentType }).toArray()).toStrictEqual([{ a: 'é東🙂' }]);
  }
  expect(await readEvents(byteByByte('data: é\n\n')).read()).toMatchObject({ data: 'é' });
});

test('both entries throw the same class', async () => {
  await expect(readNdjson(Buffer.of(0x22, 0xff, 0x22, 10)).read()).rejects.toBeInstanceOf(ChunkedInputError);
  expect(mini.ChunkedInputError).toBe(ChunkedInputError);
});

test('the small reader takes a stream', async () => {
  const values = [];
  for await (const value of mini.readNdjson(ReadableStream.from(byteByByte('"é"\n2\n')))) values.push(value);
  expect(values).toEqual(['é', 2]);
});

test('the writer sends text, and bytes that were made outside the sandbox', async () => {
  globalThis.TextEncoder ??= TextEncoder;
  const lines = ['é', Buffer.from('b'), new TextEncoder().encode('c').buffer];
  const server = createServer((_request, response) => writeLines(lines).sendTo(response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const [response] = await once(get(`http://127.0.0.1:${server.address().port}`), 'response');
    expect(await readChunks(response).toArray()).toEqual(['é', 'b', 'c']);
  } finally {
    server.close().closeAllConnections();
  }
});
