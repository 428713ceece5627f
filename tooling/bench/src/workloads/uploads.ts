import { Buffer } from 'node:buffer';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { streamParts } from '@x/chunked-input';
import { loadMultipasta } from '../multipasta.js';
import { seededRandom } from '../random.js';
import { inReads, KIB, nodeStream } from '../stream-input.js';
import { BOUNDARY, fileHead, FORM_HEADERS as headers } from '../upload-input.js';
import type { Workload } from '../workload.js';
import { formWorkloads } from './forms.js';

/** A form as a browser sends it, with files of random bytes. */
function formReads(count: number, size: number): Buffer[] {
  const random = seededRandom(3);
  const noise = Buffer.from(new Uint8Array(size + count).map(() => random(256)));
  const parts = Array.from({ length: count }, (_, i) => {
    return [Buffer.from(fileHead(`photo-${i}.jpg`)), noise.subarray(i, i + size), Buffer.from('\r\n')];
  });
  return inReads(Buffer.concat([...parts.flat(), Buffer.from(`--${BOUNDARY}--\r\n`)]), 64 * KIB);
}

async function weighFiles(reads: readonly Buffer[], parser: Writable, lastEvent: string): Promise<number> {
  let sum = 0;
  parser.on('file', (_: string, file: Readable, info: string | { filename: string }) => {
    sum += (typeof info === 'string' ? info : info.filename).length;
    file.on('data', (piece: Buffer) => {
      sum += piece.length;
    });
  });
  await once(nodeStream(reads).pipe(parser), lastEvent);
  return sum;
}

function upload(id: string, title: string, count: number, size: number): Workload {
  return {
    id,
    title,
    ours() {
      const reads = formReads(count, size);
      return async () => {
        let sum = 0;
        for await (const part of streamParts(nodeStream(reads), { headers })) {
          sum += part.filename?.length ?? 0;
          for await (const piece of part) sum += piece.length;
        }
        return sum;
      };
    },
    peers: {
      async busboy() {
        const { default: busboy } = await import('busboy');
        const reads = formReads(count, size);
        return () => weighFiles(reads, busboy({ headers }), 'close');
      },
      async '@fastify/busboy'() {
        const { Busboy } = await import('@fastify/busboy');
        const reads = formReads(count, size);
        return () => weighFiles(reads, new Busboy({ headers }), 'finish');
      },
      async multipasta() {
        const parse = await loadMultipasta();
        const reads = formReads(count, size);
        return async () => {
          let sum = 0;
          await parse(nodeStream(reads), {
            headers,
            onField() {},
            onFile({ filename = '' }) {
              sum += filename.length;
              return (piece) => {
                sum += piece?.length ?? 0;
              };
            },
          });
          return sum;
        };
      },
    },
  };
}

export const uploadWorkloads: readonly Workload[] = [
  upload('upload-large', 'An upload of twenty 5 MB files', 20, 5_000_000),
  upload('upload-small', 'An upload of 9,000 files of 2 KB', 9000, 2000),
  ...formWorkloads,
];
