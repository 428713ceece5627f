import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { readEvents, readLines, readNdjson } from '@x/chunked-input';
import { installRuntimes } from '@x/runtimes';
import { httpGet, outcomeOf } from '@x/testing';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { describeWith, freePort } from '../programs.js';
import { http2Get, upTo } from './clients.js';

const SERVERS = fileURLToPath(new URL('servers.js', import.meta.url));
const JSON_DATA = { chunkType: 'application/json' };
const PATIENCE_MS = 10_000;
const runtimes = await installRuntimes();

async function startServer(runtime, kind) {
  const { program, flags } = runtimes.find(({ name }) => name.startsWith(runtime));
  const port = await freePort();
  const child = spawn(program, [...flags, SERVERS, kind, String(port)]);
  const lines = [];
  const complaints = [];
  createInterface({ input: child.stdout }).on('line', (line) => lines.push(line));
  createInterface({ input: child.stderr }).on('line', (line) => complaints.push(line));
  const prints = (line) => vi.waitFor(() => expect(lines).toContain(line), PATIENCE_MS);
  await prints('listening');
  return { url: `http://127.0.0.1:${port}`, child, prints, complaints };
}

/** nginx with nothing but `proxy_pass`: it buffers, and speaks HTTP/1.0 to its upstream. */
async function startNginx(upstream) {
  const folder = mkdtempSync(join(tmpdir(), 'nginx-'));
  const address = `127.0.0.1:${await freePort()}`;
  const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  writeFileSync(
    join(folder, 'nginx.conf'),
    `daemon off; master_process off; pid pid; error_log stderr crit; events {}
    http { ${paths.join(' ')} access_log off; server { listen ${address}; location / { proxy_pass ${upstream}; } } }`,
  );
  const child = spawn('nginx', ['-p', folder, '-c', 'nginx.conf'], { env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  child.on('exit', () => rmSync(folder, { recursive: true }));
  await vi.waitFor(async () => (await fetch(`http://${address}/pulled`)).text(), PATIENCE_MS);
  return { url: `http://${address}`, child };
}

function behavesWell(runtime, kind, { isProxied = false } = {}) {
  let server;
  let front;
  const get = (path, init) => (kind.endsWith('http2') ? http2Get : fetch)(`${front.url}/${path}`, init);

  /** Decompresses the body once, so it must have been compressed exactly once. */
  async function gzipped(path) {
    const isHttp2 = kind.endsWith('http2');
    const body = await (isHttp2 ? http2Get : httpGet)(`${front.url}/gzip/${path}`);
    expect(body.headers['content-encoding']).toBe('gzip');
    return readEvents(body, { decompress: isHttp2 });
  }

  beforeAll(async () => {
    server = await startServer(runtime, kind);
    front = isProxied ? await startNginx(server.url) : server;
    return () => [front, server].forEach(({ child }) => child.kill('SIGKILL'));
  }, 30_000);

  it('sends a whole stream', async () => {
    const events = await readEvents(await get('whole'), { ...JSON_DATA, endMarker: '[DONE]' }).toArray();
    expect(events.map(({ data }) => data.n)).toEqual(upTo(3000));
  });

  it('sends the first event while the stream is open, and learns that the client left', async () => {
    const input = readEvents(await get('first'));
    expect(await input.read()).toMatchObject({ data: 'first' });
    input.close();
    await Promise.all([server.prints('first aborted'), server.prints('first stopped')]);
  });

  it.each(['quiet', 'quiet-ndjson'])(
    'sends the headers of /%s at once, and learns that the client left',
    async (path) => {
      readLines(await get(path, { signal: AbortSignal.timeout(PATIENCE_MS) })).close();
      await Promise.all([server.prints(`${path} aborted`), server.prints(`${path} stopped`)]);
    },
  );

  it('learns that a client left before there was an output', async () => {
    const leaving = new AbortController();
    const request = get('late', { signal: leaving.signal }).catch(() => {});
    await server.prints('late arrived');
    leaving.abort();
    await Promise.all([request, sleep(100)]);
    await readLines(await get('release')).toArray();
    await Promise.all([server.prints('late aborted'), server.prints('late stopped')]);
  });

  describe('with gzip,', () => {
    it('sends a whole stream', async () => {
      const input = await gzipped('whole');
      expect(await input.toArray()).toHaveLength(3001);
    });

    it('sends the first event while the stream is open, and learns that the client left', async () => {
      const input = await gzipped('first');
      expect(await input.read()).toMatchObject({ data: 'first' });
      input.close();
      await server.prints('gzip/first stopped');
    });
  });

  it("sends the output's own status", async () => {
    const response = await (kind.endsWith('http2') ? http2Get : httpGet)(`${front.url}/unknown`);
    expect([response.statusCode ?? response.headers[':status'], await response.toArray()]).toEqual([404, []]);
  });

  it('sends comments in a silence', async () => {
    const input = readLines(await get('beating'));
    expect([await input.read(), await input.read(), await input.read()]).toEqual([':', '', ':']);
    input.close();
    await server.prints('beating aborted');
  });

  it('stops pulling its source for a client that stalls', async () => {
    const input = readEvents(await get('endless'));
    await input.read();
    const pulled = async () => (await readNdjson(await get('pulled')).toArray())[0];
    await vi.waitFor(async () => {
      const before = await pulled();
      await sleep(200);
      expect(await pulled()).toBe(before);
    }, PATIENCE_MS);
    expect(await pulled()).toBeLessThan(50_000);
    input.close();
    await server.prints('endless aborted');
  });

  it('has logged no error for a client that left', () => {
    expect(server.complaints.filter((line) => line.includes('Error'))).toEqual([]);
  });

  it.each([0, 3, 3000])('breaks the connection when the source fails after %d events', async (count) => {
    // A `fetch` that lags discards what it holds when the connection breaks, and so does a reset in HTTP/1.0.
    const isLong = count > 100;
    const body = isLong && !kind.endsWith('http2') ? httpGet(`${front.url}/failing/${count}`) : get(`failing/${count}`);
    const { chunks, error } = await outcomeOf(readEvents(await body, JSON_DATA));
    expect(chunks.map(({ data }) => data.n)).toEqual(upTo(isLong && isProxied ? chunks.length : count));
    expect(error?.code).toBe('SOURCE');
  });

  it('breaks a gzipped connection when the source fails', async () => {
    const { chunks, error } = await outcomeOf(await gzipped('failing/3'));
    expect([chunks.length, error?.code]).toEqual([3, 'SOURCE']);
  });

  it('is still up, and then has nothing left running', async () => {
    expect(server.child.exitCode).toBe(null);
    server.child.stdin.end();
    expect(await once(server.child, 'exit', { signal: AbortSignal.timeout(PATIENCE_MS) })).toEqual([0, null]);
  });
}

describe.each([
  ['Node 20', 'node:http'],
  ['Node 24', 'node:http'],
  ['Node 20', 'node:http2'],
  ['Node 24', 'node:http2'],
  ['Node 20', 'express'],
  ['Node 24', 'fastify'],
  ['Node 20', 'fastify, in http2'],
  ['Node 24', 'koa'],
  ['Node 20', 'fastify, by hijack'],
  ['Node 20', 'fastify, by toResponse'],
  ['Node 24', 'hono'],
  ['Node 24', 'h3'],
  ['Bun', 'Bun.serve'],
  ['Bun', 'node:http'],
  ['Deno', 'Deno.serve'],
  ['Deno', 'node:http'],
])('on %s, %s', (runtime, kind) => behavesWell(runtime, kind));

describeWith('nginx', () => behavesWell('Node 20', 'node:http', { isProxied: true }));
