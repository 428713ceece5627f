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

/** `origin` is the server in src/live-server.ts. */
export const chunkedInputSamples = (origin) => [
  ['an upload', uploadedFiles, [['größe', '東"京.txt', 50_000]]],
  [
    'an AWS event',
    () => outcomeOf(readAwsEvents(Uint8Array.from(atob(AWS_MESSAGE), (byte) => byte.charCodeAt(0)))),
    ['1'.repeat(100)],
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
