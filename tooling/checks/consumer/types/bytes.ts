// Only type-checked, never run.
import * as full from '@x/chunked-input';
import * as mini from '@x/chunked-input/mini';
import { writeLines } from '@x/chunked-output';

declare const response: Response;

// A response's body may be null, and needs no `!`.
new full.ChunkedInput(response.body);
full.followEvents(async () => response.body);
full.readAwsEvents(response.body);
full.readChunks(response.body);
full.readEvents(response.body);
full.readFrames(response.body);
full.readJsonArray(response.body);
full.readJsonSeq(response.body);
full.readJsonValues(response.body);
full.readLines(response.body);
full.readNdjson(response.body);
full.readParts(response.body);
full.streamParts(response.body);
mini.readEvents(response.body);
mini.readLines(response.body);
mini.readNdjson(response.body);
// @ts-expect-error A missing source is still a mistake.
full.readLines(undefined);

// Delivered bytes suit `Blob` and `Response`.
const reader: full.ChunkReader = {
  canRead: () => true,
  readBytes(bytes) {
    // @ts-expect-error They have not decayed to `any`.
    bytes.text();
    return [new Blob([bytes, bytes.subarray(1)]), new Response(bytes)];
  },
};
full.readFrames(response, { readers: [reader, { canRead: () => true, readBytes: (bytes) => new Blob([bytes]) }] });

for await (const part of full.streamParts(response)) {
  new Blob([await part.bytes()]);
  new Response(await part.bytes());
  new Response(part.body);
  for await (const piece of part) new Response(new Blob([piece]));
  const { value } = await part.body.getReader().read();
  if (value) new Blob([value]);
}

for await (const { headers } of full.readAwsEvents(response)) {
  const value = headers.get('signature');
  if (value instanceof Uint8Array) [new Blob([value]), new Response(value)];
}

const stream = writeLines().toReadableStream();
new Response(stream satisfies ReadableStream<Uint8Array>);
mini.readLines(stream);
const { value } = await stream.getReader().read();
if (value) [new Blob([value]), new Response(value)];
