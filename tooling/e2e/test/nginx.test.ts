import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readChunks } from '@x/chunked-input';
import { writeNdjson } from '@x/chunked-output';
import { httpGet, serve } from '@x/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { chunkcat, describeWith, freePort, start } from './programs.js';

const BYTES = Buffer.from(Array.from({ length: 300_000 }, (_, i) => (i * i) % 251));

/** One nginx process that serves /file.bin, and everything else from `upstream`, gzipped. */
async function nginx(upstream) {
  const folder = mkdtempSync(join(tmpdir(), 'nginx-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const address = `127.0.0.1:${await freePort()}`;
  const proxy = `location / { proxy_pass ${upstream}; proxy_http_version 1.1; proxy_buffering off; }`;
  writeFileSync(join(folder, 'file.bin'), BYTES);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr crit; events {}
    http {
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      access_log off; default_type application/octet-stream; gzip on; gzip_types application/x-ndjson;
      server { listen ${address}; location = /file.bin { root .; } ${upstream ? proxy : ''} }
    }`,
  );
  start('nginx', ['-p', folder, '-c', 'nginx.conf']);
  await vi.waitFor(() => fetch(`http://${address}/file.bin`, { method: 'HEAD' }), 10_000);
  return `http://${address}`;
}

describeWith('nginx', () => {
  it('gives each byte range of a file as a part', async () => {
    const response = await fetch(`${await nginx()}/file.bin`, { headers: { range: 'bytes=0-0,1000-200999,-10' } });
    const parts = await readChunks(response).toArray();
    expect(parts.map(({ headers }) => headers.getFirst('content-range'))).toEqual([
      'bytes 0-0/300000',
      'bytes 1000-200999/300000',
      'bytes 299990-299999/300000',
    ]);
    const wanted = [BYTES.subarray(0, 1), BYTES.subarray(1000, 201_000), BYTES.subarray(-10)];
    expect(parts.map(({ data }, i) => wanted[i].equals(data))).toEqual([true, true, true]);
  });

  it('has its byte ranges read by chunkcat', async () => {
    const parts = await chunkcat(`${await nginx()}/file.bin`, '-H', 'Range: bytes=2-4,9-9');
    expect(parts.map(({ data }) => [...Buffer.from(data, 'base64')])).toEqual([[4, 9, 16], [81]]);
  });

  describe.each([
    ['fetch', fetch],
    ['http.get', (url) => httpGet(url, { 'Accept-Encoding': 'gzip' })],
  ])('with gzip in front of a stream, through %s', (_, get) => {
    async function openStream() {
      const producer = writeNdjson();
      producer.write({ n: 0 });
      const upstream = await serve((_, response) => producer.sendTo(response));
      const input = readChunks(await get(await nginx(upstream.url)));
      expect(input.headers.getFirst('content-encoding')).toBe('gzip');
      expect(await input.read()).toEqual({ n: 0 });
      return { input, producer, closed: upstream.closed };
    }

    it('delivers each record before the next is written', async () => {
      const { input, producer } = await openStream();
      for (let n = 1; n < 5; n++) {
        producer.write({ n });
        expect(await input.read()).toEqual({ n });
      }
      producer.close();
      expect(await input.read()).toBeUndefined();
    });

    it('lets the producer behind it go', async () => {
      const { input, producer, closed } = await openStream();
      input.close();
      await closed;
      await vi.waitFor(() => expect(producer.signal.aborted).toBe(true));
    });

    it('fails when the producer dies, even between two records', async () => {
      const { input, producer } = await openStream();
      producer.abort();
      await expect(input.read()).rejects.toMatchObject({ code: 'SOURCE' });
    });
  });
});
