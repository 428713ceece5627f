import { bigIntJson, ChunkedInput, readChunks, readJsonArray, streamParts } from '@x/chunked-input';
import { propertyRuns } from '@x/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytes, turn } from '../../test/helpers.js';
import {
  ChunkedOutput,
  writeEvents,
  writeJsonArray,
  writeJsonSeq,
  writeLines,
  writeNdjson,
  writeParts,
} from '../index.js';

const FRAMING = [
  '\n',
  '\r',
  '\r\n',
  '\0',
  '\x1e',
  ' ',
  ':',
  'data: ',
  'id: 1',
  '--',
  '--b',
  '|',
  ',',
  ']',
  '"',
  '\u2028',
];
const text = fc.string({ unit: fc.oneof(fc.constantFrom(...FRAMING), fc.string({ unit: 'grapheme', maxLength: 2 })) });
const oneLine = text.map((value) => value.replace(/[\r\n]/g, ''));
const name = oneLine.map((value) => value.replaceAll('\0', ''));
/** Without -0, which JSON cannot write. */
const json = fc.oneof(text, fc.jsonValue({ maxDepth: 3 })).map((value) => JSON.parse(JSON.stringify(value)));
const endMarker = fc.constantFrom(undefined, '[DONE]');

/** Writes the chunks, with turns of the event loop between some of them, and gives the response. */
function responseOf(output, chunks, pauses) {
  (async () => {
    for (const [i, chunk] of chunks.entries()) {
      await output.write(chunk);
      if (pauses[i]) await turn();
    }
    output.close();
  })().catch((error) => output.abort(error));
  const { body, headers } = output.toResponse();
  // A `Response` that did not come through `fetch` has not been decompressed.
  const isGzipped = headers.has('Content-Encoding');
  headers.delete('Content-Encoding');
  return new Response(isGzipped ? body.pipeThrough(new DecompressionStream('gzip')) : body, { headers });
}

function forAllWith(acceptEncoding, chunk, check) {
  const property = fc.asyncProperty(fc.array(chunk), fc.array(fc.boolean()), endMarker, (chunks, pauses, marker) =>
    check(chunks, (output) => responseOf(output, chunks, pauses), { endMarker: marker, acceptEncoding }),
  );
  return fc.assert(property, propertyRuns());
}

describe.each(['identity', 'gzip'])('under the coding %s, the matching reader gives back', (acceptEncoding) => {
  const forAll = (chunk, check) => forAllWith(acceptEncoding, chunk, check);

  it.each([
    ['NDJSON', writeNdjson, readChunks, json],
    ['a JSON sequence', writeJsonSeq, readChunks, json],
    ['a JSON array', writeJsonArray, readJsonArray, json],
    ['lines', writeLines, readChunks, oneLine],
  ])('%s', (_, write, read, chunk) =>
    forAll(chunk, async (chunks, send, options) => {
      expect(await read(send(write(options)), options).toArray()).toEqual(chunks);
    }),
  );

  it.each([
    ['text', undefined, text, (data) => data.replace(/\r\n?/g, '\n')],
    ['JSON', 'application/json', json, (data) => data],
  ])('events of %s', (_, chunkType, data, asRead) =>
    forAll(
      fc.record({ data, event: name, id: name, retry: fc.nat() }, { requiredKeys: ['data'] }),
      async (events, send, marker) => {
        const options = { ...marker, chunkType };
        const input = readChunks(send(writeEvents(options)), options);
        let id = '';
        const wanted = events.map((event) => {
          id = event.id ?? id;
          return { event: event.event || 'message', data: asRead(event.data), id };
        });
        expect(await input.toArray()).toEqual(wanted);
        expect(input.retry).toBe(events.findLast((event) => 'retry' in event)?.retry);
      },
    ),
  );

  it.each(['multipart/mixed', 'multipart/x-mixed-replace'])('the parts of %s', (contentType) => {
    const headers = fc.record({ 'X-Note': name.map((value) => value.trim()) });
    const part = fc.oneof(
      fc.record({ headers, data: fc.oneof(text, fc.uint8Array(), text.map(bytes)) }),
      fc.record({ headers, data: json, mediaType: fc.constant('application/json') }),
    );
    return forAll(part, async (parts, send, options) => {
      const read = await readChunks(send(writeParts({ ...options, contentType })), options).toArray();
      expect(read.map(({ data }) => data)).toEqual(parts.map(({ data }) => data));
      expect(read.map(({ headers }) => headers.getFirst('x-note'))).toEqual(
        parts.map(({ headers }) => headers['X-Note']),
      );
    });
  });

  it('rows with bigints, inside an object', () =>
    forAll(fc.record({ id: fc.bigInt(2n ** 53n, 2n ** 70n), text }), async (rows, send, { acceptEncoding }) => {
      const path = ['a"', 'rows'];
      const output = writeJsonArray({
        acceptEncoding,
        path,
        before: { first: 1 },
        after: async () => ({ last: rows[0]?.text ?? 0 }),
      });
      const siblings = [];
      const input = readJsonArray(send(output), {
        path,
        readers: [bigIntJson],
        onSibling: (value) => siblings.push(value),
      });
      expect(await input.toArray()).toEqual(rows);
      expect(siblings).toEqual([1, rows[0]?.text ?? 0]);
    }));

  it('the names and the streamed bytes of a form', () => {
    const part = fc.record({
      name: text.map((value) => value.replaceAll('\0', '')),
      pieces: fc.array(fc.oneof(fc.uint8Array(), text.map(bytes))),
    });
    return forAll(part, async (parts, _, { acceptEncoding }) => {
      const output = writeParts({ acceptEncoding, contentType: 'multipart/form-data' });
      const chunks = parts.map(({ name, pieces }) => ({ name, data: ReadableStream.from(pieces) }));
      const read = [];
      for await (const part of streamParts(responseOf(output, chunks, [])))
        read.push([part.name, Buffer.from(await part.bytes())]);
      expect(read).toEqual(parts.map(({ name, pieces }) => [name, Buffer.concat(pieces)]));
    });
  });

  it('delimited JSON', () =>
    forAll(json, async (chunks, send, options) => {
      const response = send(new ChunkedOutput({ ...options, chunkType: 'application/json' }));
      expect(await new ChunkedInput(response, options).toArray()).toEqual(chunks);
    }));

  it('every chunk that is not refused, whatever the delimiter', () => {
    const piece = fc.string({ unit: fc.constantFrom('a', '|', 'é'), minLength: 1, maxLength: 4 });
    const orBytes = fc.oneof(piece, piece.map(bytes));
    const property = fc.asyncProperty(fc.array(orBytes), orBytes, async (chunks, chunkDelimiter) => {
      const output = new ChunkedOutput({ chunkDelimiter });
      const accepted = chunks.filter((chunk) => {
        try {
          return output.write(chunk);
        } catch (error) {
          expect(error.message).toBe('A chunk must not hold its delimiter');
          return false;
        }
      });
      output.close();
      const input = new ChunkedInput(output.toResponse(), { parser: ChunkedInput.createParser(chunkDelimiter) });
      expect(await input.toArray()).toEqual(accepted.map((chunk) => Buffer.from(chunk).toString()));
    });
    return fc.assert(property, propertyRuns());
  });
});
