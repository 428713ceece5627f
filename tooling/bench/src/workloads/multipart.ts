import { Buffer } from 'node:buffer';
import type { IncomingMessage } from 'node:http';
import { readParts } from '@x/chunked-input';
import { loadMultipasta } from '../multipasta.js';
import { seededRandom } from '../random.js';
import { inReads, KIB, nodeStream, parseAll, rowTexts, webStream, weigh } from '../stream-input.js';
import type { Prepare, Workload } from '../workload.js';

const BOUNDARY = 'a8Zq3LmV0xT7pRc2';
const CONTENT_TYPE = `multipart/mixed; boundary=${BOUNDARY}`;
const JSON_PARTS = 60_000;

/** Each piece ends with a whole delimiter, because meros merges two parts when a read ends inside one. */
function piecesOf(type: string, bodies: readonly Buffer[]): Buffer[] {
  return bodies.map((body, i) => {
    const head = `${i === 0 ? `--${BOUNDARY}` : ''}\r\nContent-Type: ${type}\r\nContent-Length: ${body.length}\r\n\r\n`;
    const tail = `\r\n--${BOUNDARY}${i === bodies.length - 1 ? '--\r\n' : ''}`;
    return Buffer.concat([Buffer.from(head), body, Buffer.from(tail)]);
  });
}

/** Reads of 100 parts, which is about 20 KB. */
function jsonReads(): Buffer[] {
  const bodies = rowTexts(JSON_PARTS).map((text) => Buffer.from(text));
  const pieces = piecesOf('application/json; charset=utf-8', bodies);
  const perRead = 100;
  return Array.from({ length: JSON_PARTS / perRead }, (_, i) =>
    Buffer.concat(pieces.slice(i * perRead, (i + 1) * perRead)),
  );
}

/** Reads of 64 KiB, and a shorter one at the end of each part. */
function binaryReads(): Buffer[] {
  const random = seededRandom(2);
  const bodies = Array.from({ length: 400 }, () => Buffer.from(new Uint8Array(200_000).map(() => random(256))));
  return piecesOf('image/jpeg', bodies).flatMap((piece) => inReads(piece, 64 * KIB));
}

const weighBytes = (bytes: unknown): number => (bytes as Uint8Array).length + ((bytes as Uint8Array).at(-1) as number);

/** It decodes each read as text, so it is the faster build for JSON, and cannot read binary parts. */
const merosForBrowsers: Prepare = async () => {
  const { meros } = await import('meros/browser');
  const reads = jsonReads();
  return async () => {
    let sum = 0;
    const response = new Response(webStream(reads), { headers: { 'Content-Type': CONTENT_TYPE } });
    for await (const { body } of (await meros(response)) as AsyncGenerator<{ body: unknown }>) sum += weigh(body);
    return sum;
  };
};

function multipart(id: string, title: string, isJson: boolean): Workload {
  const makeReads = isJson ? jsonReads : binaryReads;
  const weighData = isJson ? weigh : weighBytes;
  return {
    id,
    title,
    ours() {
      const reads = makeReads();
      return async () => {
        let sum = 0;
        for await (const { data } of readParts(webStream(reads), { contentType: CONTENT_TYPE })) sum += weighData(data);
        return sum;
      };
    },
    peers: {
      ...(isJson && { "meros's browser build": merosForBrowsers }),
      async "meros's Node build"() {
        const { meros } = await import('meros/node');
        const reads = makeReads();
        return async () => {
          let sum = 0;
          const message = Object.assign(nodeStream(reads), { headers: { 'content-type': CONTENT_TYPE } });
          const parts = (await meros(message as IncomingMessage)) as AsyncGenerator<{ body: unknown }>;
          for await (const { body } of parts) sum += weighData(body);
          return sum;
        };
      },
      async '@remix-run/multipart-parser'() {
        const { parseMultipartStream } = await import('@remix-run/multipart-parser');
        const reads = makeReads();
        const options = { boundary: BOUNDARY, maxParts: Infinity, maxTotalSize: Infinity };
        return async () => {
          let sum = 0;
          for await (const part of parseMultipartStream(webStream(reads), options)) {
            sum += weighData(part.mediaType === 'application/json' ? JSON.parse(part.text) : part.bytes);
          }
          return sum;
        };
      },
      async multipasta() {
        const parse = await loadMultipasta();
        const reads = makeReads();
        const decoder = new TextDecoder();
        return async () => {
          let sum = 0;
          // It joins the pieces of a field, so every part is made one.
          await parse(nodeStream(reads), {
            headers: { 'content-type': CONTENT_TYPE },
            isFile: () => false,
            onFile: () => () => {},
            onField({ contentType }, bytes) {
              sum += weighData(contentType === 'application/json' ? JSON.parse(decoder.decode(bytes)) : bytes);
            },
          });
          return sum;
        };
      },
    },
    ...(isJson && { floor: () => parseAll(rowTexts(JSON_PARTS)) }),
  };
}

export const multipartWorkloads: readonly Workload[] = [
  multipart('parts-json', 'Multipart, small JSON parts', true),
  multipart('parts-binary', 'Multipart, 200 KB binary parts', false),
];
