// Each pass is one request over loopback. The other side is in the same process, and does no more than count bytes.
import { Buffer } from 'node:buffer';
import { randomFillSync } from 'node:crypto';
import { once } from 'node:events';
import { appendFileSync, createReadStream, mkdtempSync, openAsBlob, rmSync } from 'node:fs';
import { get, type IncomingMessage, type ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import process from 'node:process';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { writeNdjson, writeParts } from '@x/chunked-output';
import { serve } from '../serve.js';
import { type Row, rowTexts } from '../stream-input.js';
import type { Pass, Workload } from '../workload.js';

const MEGABYTE = 1_000_000;
const FILE_MEGABYTES = 200;
const LARGE_READS = { highWaterMark: 2 ** 20 };

/** The checksum is the last four bytes of a gzip stream, which give the length before compression. */
async function exporting(send: (rows: AsyncIterable<Row>, response: ServerResponse) => unknown): Promise<Pass> {
  const rows = rowTexts(100_000).map((row): Row => JSON.parse(row));
  async function* cursor(): AsyncGenerator<Row> {
    for (const row of rows) yield row;
  }
  const url = await serve((_, response) => send(cursor(), response));
  return async () => {
    const [response] = (await once(get(url), 'response')) as [IncomingMessage];
    const body = Buffer.concat(await response.toArray());
    return body.readUInt32LE(body.length - 4);
  };
}

const gzippedExport: Workload = {
  id: 'export-gzip',
  title: 'A gzipped NDJSON export of 100,000 rows',
  ours: () => exporting((rows, response) => writeNdjson(rows, { acceptEncoding: 'gzip' }).sendTo(response)),
  peers: {
    '`pipeline` into `createGzip`': () =>
      exporting((rows, response) => {
        async function* lines(): AsyncGenerator<string> {
          for await (const row of rows) yield `${JSON.stringify(row)}\n`;
        }
        return pipeline(lines(), createGzip(), response.setHeader('Content-Encoding', 'gzip'));
      }),
  },
};

/** The checksum is the whole megabytes that arrived, because the contestants' boundaries differ in length. */
async function uploading(send: (url: string, path: string) => Promise<string>): Promise<Pass> {
  const folder = mkdtempSync(join(tmpdir(), 'bench-upload-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  // A contestant is stopped by this signal, which by default skips the listeners of `exit`.
  process.on('SIGTERM', () => process.exit());
  const path = join(folder, 'video.mp4');
  const block = Buffer.alloc(MEGABYTE);
  for (let i = 0; i < FILE_MEGABYTES; i++) appendFileSync(path, randomFillSync(block));
  const url = await serve((request, response) => {
    let size = 0;
    request.on('data', (piece: Buffer) => {
      size += piece.length;
    });
    request.on('end', () => response.end(`${Math.floor(size / MEGABYTE)}`));
  });
  return async () => Number(await send(url, path));
}

const formUpload: Workload = {
  id: 'send-form',
  title: 'Uploading a 200 MB file as a form',
  ours: () =>
    uploading(async (url, path) => {
      const parts = [{ name: 'file', filename: 'video.mp4', data: createReadStream(path, LARGE_READS) }];
      const output = writeParts(parts, { contentType: 'multipart/form-data' });
      return (await fetch(url, { method: 'POST', ...output.toRequestInit() })).text();
    }),
  peers: {
    async 'form-data'() {
      const { default: Form } = await import('form-data');
      return uploading(async (url, path) => {
        const form = new Form();
        form.append('file', createReadStream(path, LARGE_READS));
        const [response] = (await once(form.submit(url), 'response')) as [IncomingMessage];
        return text(response);
      });
    },
    '`FormData` with `openAsBlob`': () =>
      uploading(async (url, path) => {
        const body = new FormData();
        body.append('file', await openAsBlob(path), 'video.mp4');
        return (await fetch(url, { method: 'POST', body, redirect: 'error' })).text();
      }),
  },
  // The file alone, through `fetch`. form-data does not go through that.
  floor: () =>
    uploading(async (url, path) => {
      // The DOM's types know neither `duplex` nor a body that is an async iterable.
      const init: object = {
        method: 'POST',
        body: createReadStream(path, LARGE_READS),
        duplex: 'half',
        redirect: 'error',
      };
      return (await fetch(url, init)).text();
    }),
};

export const exportWorkloads: readonly Workload[] = [gzippedExport, formUpload];
