import { bigIntJson, followEvents, readAwsEvents, readJsonArray, readNdjson, streamParts } from '@x/chunked-input';
import * as mini from '@x/chunked-input/mini';

async function outcomeOf(chunks) {
  const seen = [];
  try {
    for await (const chunk of chunks) seen.push(chunk.data ?? chunk);
  } catch (error) {
    seen.push(error.code);
  }
  return seen;
}

async function uploadedFiles() {
  const form = new FormData();
  form.append('note', 'skipped');
  form.append('größe', new Blob(['é'.repeat(50_000)]), '東"京.txt');
  const files = [];
  for await (const part of streamParts(new Response(form))) {
    if (part.filename) files.push([part.name, part.filename, (await new Response(part.body).text()).length]);
  }
  return files;
}

/** From @smithy/eventstream-codec: an event named `a`, whose JSON is 100 digits in quotes. */
const AWS_MESSAGE =
  'AAAApwAAADH2+5zVCzpldmVudC10eXBlBwABYQ06Y29udGVudC10eXBlBwAQYXBwbGljYXRpb24vanNvbiIxMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExMTExIo+YnUo=';

const bytesOf = (base64) => Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0));
const decompressed = (bytes) => outcomeOf(readNdjson(bytes, { decompress: true }));
/** Each holds the lines 1 and 2. */
const GZIP = 'H4sIAAAAAAACAzPkMuICAGF44WkEAAAA';
const ZSTD = 'KLUv/SAEIQAAMQoyCg==';

/** `origin` is the server in src/live-server.ts. */
export const chunkedInputSamples = (origin) => [
  ['an upload', uploadedFiles, [['größe', '東"京.txt', 50_000]]],
  ['an AWS event', () => outcomeOf(readAwsEvents(bytesOf(AWS_MESSAGE))), ['1'.repeat(100)]],
  ['gzip', () => decompressed(bytesOf(GZIP)), [1, 2]],
  ['cut gzip', async () => (await decompressed(bytesOf(GZIP).slice(0, -1))).pop(), 'SOURCE'],
  [
    'zstd that is whole and then cut, if the runtime has it',
    async () => {
      const outcome = await decompressed(Uint8Array.of(...bytesOf(ZSTD), ...bytesOf(ZSTD).slice(0, -4)));
      return ['1,2,SOURCE', 'UNSUPPORTED'].includes(outcome.join()) || outcome;
    },
    true,
  ],
  [
    'a long array',
    async () => (await readJsonArray(JSON.stringify(Array(9999).fill({ é: 1 }))).toArray()).length,
    9999,
  ],
  [
    'a big number',
    async () => String(await readNdjson('9007199254740993', { readers: [bigIntJson] }).read()),
    '9007199254740993',
  ],
  [
    'a request that cannot be made',
    () => outcomeOf(followEvents(() => fetch(origin, { headers: { a: 'b\nc' } }), { onRetry: () => JSON.parse('') })),
    ['SOURCE'],
  ],
  [
    "mini's events",
    () => outcomeOf(mini.readEvents(new Response('data: "é"\r\n\r\n<html>'), { chunkType: 'application/json' })),
    ['é', 'MALFORMED'],
  ],
  [
    "mini's events through fetch",
    async () => outcomeOf(mini.readEvents(await fetch(`${origin}/events`))),
    ['1', 'TRUNCATED'],
  ],
  [
    "mini's cut connection",
    async () => (await outcomeOf(mini.readNdjson(await fetch(`${origin}/cut`)))).pop(),
    'SOURCE',
  ],
];
