import { Buffer } from 'node:buffer';
import { type DownloadRequest, readNdjson, resumableDownload } from '@x/chunked-input';
import { growth } from './growth.js';
import { table } from './markdown.js';
import { bytesInUse } from './memory.js';
import { KIB, rowTexts } from './stream-input.js';

const MEGABYTE = 1_000_000;
const ROWS_PER_BLOCK = 600;

/** Serves one block of rows again and again, so that the file takes no memory. Each response is cut after a megabyte. */
function cuttingServer(block: Buffer, size: number): (request: DownloadRequest) => Response {
  return ({ headers }) => {
    const start = Number(/\d+/.exec(headers.Range ?? '0'));
    const stop = Math.min(start + MEGABYTE, size);
    let at = start;
    const pull = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
      const bytes = block.subarray(at % block.length).subarray(0, stop - at);
      at += bytes.length;
      if (bytes.length > 0) controller.enqueue(bytes);
      else if (stop === size) controller.close();
      else controller.error(new TypeError('terminated'));
    };
    return new Response(new ReadableStream({ pull }, { highWaterMark: 0 }), {
      status: 206,
      headers: { ETag: '"1"', 'Content-Range': `bytes ${start}-${size - 1}/${size}` },
    });
  };
}

/** Prepares a download of about this size. The pass tells `onBatch` which fraction of the rows it has read. */
function download(size: number, onBatch?: (fraction: number) => void): () => Promise<void> {
  const block = Buffer.from(`${rowTexts(ROWS_PER_BLOCK).join('\n')}\n`);
  const blocks = Math.round(size / block.length);
  const wanted = blocks * ROWS_PER_BLOCK;
  return async () => {
    const rows = readNdjson(resumableDownload(cuttingServer(block, blocks * block.length), { retryMs: 0 }));
    let count = 0;
    for await (const batch of rows.batches(ROWS_PER_BLOCK)) {
      count += batch.length;
      if (rows.checkpoint?.index !== count) throw new Error(`The checkpoint after ${count} rows is wrong`);
      onBatch?.(count / wanted);
    }
    if (count !== wanted) throw new Error(`The download gave ${count} rows, not ${wanted}`);
  };
}

/** Markdown on how a download that is cut again and again scales. Run it under `--expose-gc`. */
export async function measureDownloads(): Promise<string> {
  const time = await growth(download, 100 * MEGABYTE);
  const inUse: number[] = [];
  await download(100 * MEGABYTE, (fraction) => {
    if ((fraction >= 0.1 && inUse.length === 0) || fraction === 1) inUse.push(bytesInUse());
  })();
  const [early = 0, late = 0] = inUse;
  const row = ['NDJSON in batches, cut every megabyte', time, `${Math.round((late - early) / KIB)} KiB`];
  return table(['Download', '100 MB of records', 'Memory gained after 10 MB'], [row]);
}
