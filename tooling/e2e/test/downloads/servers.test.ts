import { mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { readNdjson, resumableDownload } from '@x/chunked-input';
import { httpGet, serve } from '@x/testing';
import axios from 'axios';
import { buildSync } from 'esbuild';
import express from 'express';
import { request } from 'undici6';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CHROMIUM, launchChromium } from '../chromium.js';
import { describeWith, freePort, start } from '../programs.js';
import { cuttingProxy } from './cutting-proxy.js';

const ROWS = Array.from({ length: 10_000 }, (_, id) => ({ id, value: Math.sin(id) }));
const TEXT = ROWS.map((row) => `${JSON.stringify(row)}\r\n`).join('');
const EXPOSED = 'ETag, Content-Range, Content-Encoding';

/** Replaces a file in one step. Its time is in the past, or Last-Modified would not count. */
function put(folder, name, content, seconds) {
  const draft = join(folder, 'draft');
  writeFileSync(draft, content);
  utimesSync(draft, seconds, seconds);
  renameSync(draft, join(folder, name));
}

function files() {
  const folder = mkdtempSync(join(tmpdir(), 'downloads-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  put(folder, 'rows', TEXT, 1e9);
  put(folder, 'encoded', gzipSync(TEXT), 1e9);
  return folder;
}

async function nginx(folder) {
  const address = `127.0.0.1:${await freePort()}`;
  const cors = `add_header Access-Control-Allow-Origin *; add_header Access-Control-Expose-Headers "${EXPOSED}";`;
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr crit; events {}
    http {
      ${['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`).join(' ')}
      access_log off; root .;
      server {
        listen ${address};
        location /rows { ${cors} }
        location /encoded { ${cors} add_header Content-Encoding gzip; }
      }
    }`,
  );
  start('nginx', ['-p', folder, '-c', 'nginx.conf']);
  await vi.waitFor(() => fetch(`http://${address}/rows`, { method: 'HEAD' }), 10_000);
  return `http://${address}`;
}

async function expressStatic(folder) {
  const setHeaders = (response, path) => path.endsWith('encoded') && response.setHeader('Content-Encoding', 'gzip');
  return (await serve(express().use(express.static(folder, { setHeaders })))).url;
}

const threeCuts = (connection) => (connection < 3 ? 30_000 * (connection + 1) : Infinity);

function withEachClient(startServer) {
  describe.each([
    ['fetch', (url, init) => fetch(url, init), false],
    ['axios', (url, init) => axios.get(url, { ...init, responseType: 'stream' }), false],
    ['undici', (url, init) => request(url, init), true],
    ['node:http', (url, { headers }) => httpGet(url, headers), true],
  ])('through a proxy that cuts, with %s', (_, get, leavesCoding) => {
    const read = (url, options, readOptions) =>
      readNdjson(
        resumableDownload((init) => get(url, init), { retryMs: 0, ...options }),
        readOptions,
      );

    it('gives each row once, across cuts and a restart', async () => {
      const proxy = await cuttingProxy(await startServer(files()), threeCuts);
      const first = read(`${proxy.url}/rows`);
      const { value: batch } = await first.batches(7000).next();
      const { checkpoint } = first;
      first.close();
      const rest = await read(`${proxy.url}/rows`, {}, { checkpoint }).toArray();
      expect([...batch, ...rest]).toEqual(ROWS);
      expect(proxy.ranges.length).toBeGreaterThanOrEqual(5);
      expect(proxy.ranges.at(-1)).toBe(`bytes=${checkpoint.offset - 256}-`);
    });

    it('reads a file that is stored with a Content-Encoding', async () => {
      const proxy = await cuttingProxy(await startServer(files()), (n) => (n < 2 ? 40_000 : Infinity));
      expect(await read(`${proxy.url}/encoded`).toArray()).toEqual(ROWS);
      expect(proxy.ranges.some(Boolean)).toBe(leavesCoding);
    });

    it('fails if the file is replaced by one of the same length', async () => {
      const folder = files();
      const proxy = await cuttingProxy(await startServer(folder), threeCuts);
      const rows = [];
      const onRetry = () => rows.length > 0 && put(folder, 'rows', TEXT.replaceAll('value', 'VALUE'), 1e9 + 1);
      const reading = read(`${proxy.url}/rows`, { onRetry }).forEach((row) => rows.push(row));
      await expect(reading).rejects.toMatchObject({ code: 'SOURCE', cause: { code: 'CHANGED' } });
      expect(rows).toEqual(ROWS.slice(0, rows.length));
    });
  });
}

describe('express.static, whose ETag is weak', () => withEachClient(expressStatic));

describeWith('nginx', () => {
  withEachClient(nginx);

  describeWith(CHROMIUM, () => {
    it('is resumed across origins with no preflight', { timeout: 120_000 }, async () => {
      const origin = await nginx(files());
      const [{ text: library }] = buildSync({
        stdin: {
          contents: "export * from '@x/chunked-input'",
          resolveDir: fileURLToPath(new URL('.', import.meta.url)),
        },
        bundle: true,
        globalName: 'library',
        write: false,
      }).outputFiles;
      const site = await serve((_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).end());
      const browser = await launchChromium();
      onTestFinished(() => browser.close());
      const page = await browser.newPage();
      await page.goto(site.url);
      await page.addScriptTag({ content: library });

      // nginx answers a preflight with 405, so one would fail the download.
      for (const name of ['rows', 'encoded']) {
        const proxy = await cuttingProxy(origin, threeCuts);
        const json = await page.evaluate(async (url) => {
          const { readNdjson, resumableDownload } = globalThis.library;
          const source = resumableDownload((init) => fetch(url, init), { retryMs: 0 });
          return JSON.stringify(await readNdjson(source).toArray());
        }, `${proxy.url}/${name}`);
        expect(JSON.parse(json)).toEqual(ROWS);
        expect(proxy.ranges.length).toBeGreaterThan(1);
      }
    });
  });
});
