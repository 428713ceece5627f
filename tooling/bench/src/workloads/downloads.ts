import { readNdjson, resumableDownload } from '@x/chunked-input';
import { inReads, KIB, rowTexts, webStream, weigh } from '../stream-input.js';
import type { Workload } from '../workload.js';

const ROWS = 100_000;
const BATCH_SIZE = 1000;

function responder(): () => Response {
  const body = `${rowTexts(ROWS).join('\n')}\n`;
  const reads = inReads(body, 64 * KIB);
  const headers = { ETag: '"1"', 'Content-Length': String(body.length) };
  return () => new Response(webStream(reads), { headers });
}

const weighBatch = (batch: readonly unknown[]): number => batch.reduce<number>((sum, row) => sum + weigh(row), 0);

export const downloadWorkloads: readonly Workload[] = [
  {
    id: 'download',
    title: 'NDJSON download, a checkpoint every 1,000 rows',
    ours() {
      const respond = responder();
      return async () => {
        const rows = readNdjson(resumableDownload(respond));
        let sum = 0;
        for await (const batch of rows.batches(BATCH_SIZE)) {
          if (JSON.stringify(rows.checkpoint) === 'null') throw new Error('There is no checkpoint');
          sum += weighBatch(batch);
        }
        return sum;
      };
    },
    peers: {
      'our plain reader, batched by hand'() {
        const respond = responder();
        return async () => {
          let sum = 0;
          let batch: unknown[] = [];
          for await (const row of readNdjson(respond())) {
            if (batch.push(row) < BATCH_SIZE) continue;
            sum += weighBatch(batch);
            batch = [];
          }
          return sum + weighBatch(batch);
        };
      },
    },
  },
];
