import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readEvents } from '@x/chunked-input';
import { installTool } from '@x/runtimes';
import { build } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import { freePort, start } from '../programs.js';

const workerd = join(await installTool('workerd@1.20261117.1'), '.bin/workerd');

const WORKER = `
import { writeEvents } from '@x/chunked-output';
import { Hono } from 'hono';
import { cors } from 'hono/cors';

function answer({ headers, signal }) {
  const output = writeEvents({ acceptEncoding: headers.get('Accept-Encoding'), signal, keepAliveMs: 600_000 });
  output.write({ data: 'first' });
  return output.toResponse();
}
const app = new Hono().use(cors()).get('/hono', (c) => answer(c.req.raw));
export default { fetch: (request) => (request.url.endsWith('/hono') ? app.fetch(request) : answer(request)) };`;

async function startWorker(date) {
  const folder = mkdtempSync(join(tmpdir(), 'workerd-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const stdin = { contents: WORKER, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  await build({ stdin, bundle: true, format: 'esm', outfile: join(folder, 'main.js') });
  const address = `127.0.0.1:${await freePort()}`;
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [(name = "main", worker = (modules = [(name = "main.js", esModule = embed "main.js")], compatibilityDate = "${date}"))],
      sockets = [(name = "http", address = "${address}", http = (), service = "main")]);`,
  );
  start(workerd, ['serve', join(folder, 'config.capnp')]);
  return `http://${address}`;
}

const get = (url) =>
  new Promise((resolve, reject) =>
    request(url, { headers: { 'Accept-Encoding': 'gzip' } }, resolve)
      .on('error', reject)
      .end(),
  );

it.each([
  ['2026-11-17', '/', 'gzip'],
  ['2026-11-17', '/hono', 'gzip'],
  // At this date it has no zlib.
  ['2024-01-01', '/', undefined],
])('workerd of %s sends an event from %s at once, with the coding %s', async (date, path, coding) => {
  const origin = await startWorker(date);
  const response = await vi.waitFor(() => get(origin + path), 30_000);
  const input = readEvents(response);
  expect([response.headers['content-encoding'], await input.read()]).toMatchObject([coding, { data: 'first' }]);
  input.close();
});
