import { ChunkedInput, readChunks, readEvents, readJsonArray } from '@x/chunked-input';
import {
  Broadcaster,
  Channels,
  ChunkedOutput,
  ResumableStreams,
  writeEvents,
  writeJsonArray,
  writeJsonSeq,
  writeLines,
  writeNdjson,
  writeParts,
} from '@x/chunked-output';

const VALUES = [1, 'é東🙂', { a: [null] }];
const IN_ENVELOPES = VALUES.map((data) => ({ data }));
const JSON_CHUNKS = { chunkType: 'application/json' };
const GZIPPED_ROWS = { contentType: 'application/x-ndjson', decompress: true };

async function dataOf(output, options) {
  const chunks = await readChunks(output.toResponse(), options).toArray();
  return chunks.map(({ data }) => data);
}

/** Each is what it shows, the work, and the right result. */
export const CHUNKED_OUTPUT_SAMPLES = [
  ['written events', () => dataOf(writeEvents(IN_ENVELOPES, JSON_CHUNKS), JSON_CHUNKS), VALUES],
  ['written parts', () => dataOf(writeParts(IN_ENVELOPES)), VALUES],
  ['written NDJSON', () => readChunks(writeNdjson(VALUES).toResponse()).toArray(), VALUES],
  ['a written JSON sequence', () => readChunks(writeJsonSeq(VALUES).toResponse()).toArray(), VALUES],
  ['a written JSON array', () => readJsonArray(writeJsonArray(VALUES).toResponse()).toArray(), VALUES],
  ['delimited chunks', () => new ChunkedInput(new ChunkedOutput(VALUES, JSON_CHUNKS).toResponse()).toArray(), VALUES],
  [
    'a written bigint',
    () =>
      writeNdjson([[2n ** 64n]])
        .toResponse()
        .text(),
    '[18446744073709551616]\n',
  ],
  ['a written Blob', () => dataOf(writeParts([{ data: new Blob(['é東'], { type: 'text/plain' }) }])), ['é東']],
  [
    'rows that are gzipped where the runtime can',
    () => readChunks(writeNdjson(VALUES, { acceptEncoding: 'gzip' }).toReadableStream(), GZIPPED_ROWS).toArray(),
    VALUES,
  ],
  [
    'a failure after a good chunk',
    async () => {
      const output = writeLines();
      output.write('good');
      output.abort();
      const input = readChunks(output.toResponse());
      return [await input.read(), await input.read().catch(({ code }) => code)];
    },
    ['good', 'SOURCE'],
  ],
  [
    'a silent source that is stopped when the client leaves',
    () =>
      new Promise((resolve) => {
        const start = (controller) => controller.enqueue('first');
        const source = new ReadableStream({ start, cancel: ({ name }) => resolve(name) });
        const input = readChunks(writeLines(source).toResponse());
        input.read().then(() => input.close());
      }),
    'AbortError',
  ],
  [
    'a replay',
    async () => {
      const room = new Broadcaster({ history: 5 });
      const [first, second] = [writeEvents(), writeEvents()];
      room.add(first);
      for (const data of 'abc') room.broadcast({ data });
      room.add(second, { lastEventId: (await readEvents(first.toResponse()).read()).id });
      room.closeAll();
      return dataOf(second);
    },
    ['b', 'c'],
  ],
  [
    'a stream that is resumed, and cancelled',
    async () => {
      const answers = new ResumableStreams();
      const { finished } = await answers.start('a', async function* (signal) {
        yield* [{ data: 'one' }, { data: 'two' }];
        await new Promise((resolve) => signal.addEventListener('abort', resolve));
      });
      const first = readEvents((await answers.subscribe('a', { lastEventId: null })).toResponse());
      const { id } = await first.read();
      await Promise.all([first.close(), answers.cancel('a'), finished]);
      const onError = ({ state }) => ({ data: state });
      const rest = await readEvents(
        (await answers.subscribe('a', { lastEventId: id, onError })).toResponse(),
      ).toArray();
      const { status } = (await answers.subscribe('a', { lastEventId: rest.at(-1).id })).toResponse();
      await answers.shutdown();
      return [...rest.map(({ data }) => data), status];
    },
    ['two', 'cancelled', 410],
  ],
  [
    'two channels on one output',
    async () => {
      const channels = new Channels();
      await channels.publish('a', { data: 'replayed' });
      const input = readEvents((await channels.subscribe(['a', 'b'], { lastEventId: null, replay: 1 })).toResponse());
      const events = [
        await input.read(),
        ...(await Promise.all([input.read(), channels.publish('b', { data: 'live' })])),
      ];
      await Promise.all([input.close(), channels.shutdown()]);
      return [events[0].data, events[1].data];
    },
    ['replayed', 'live'],
  ],
];
