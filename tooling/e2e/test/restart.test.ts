import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { followEvents } from '@x/chunked-input';
import { httpGet } from '@x/testing';
import { expect, it } from 'vitest';
import { freePort, start } from './programs.js';

const SERVER = fileURLToPath(new URL('resuming-server.js', import.meta.url));
const TOTAL = 400;
const KILLED_AT = [10, 120, 230];

it.each([
  ['fetch', (url, { headers, signal }) => fetch(url, { headers, signal })],
  ['http.get', (url, { headers }) => httpGet(url, headers)],
])('followEvents over %s loses and repeats no event when the server is killed and restarted', async (_, get) => {
  const port = await freePort();
  const startServer = () => start(process.execPath, [SERVER, String(port), String(TOTAL)]);
  let server = startServer();
  const received = [];
  const options = { chunkType: 'application/json', retryMs: 20, maxRetryMs: 100 };
  for await (const { data } of followEvents((request) => get(`http://127.0.0.1:${port}`, request), options)) {
    received.push(data);
    if (!KILLED_AT.includes(data.count)) continue;
    server.kill('SIGKILL');
    await once(server, 'exit');
    server = startServer();
  }
  expect(received.map(({ count }) => count)).toEqual(Array.from({ length: TOTAL }, (_, i) => i + 1));
  expect(new Set(received.map(({ server }) => server)).size).toBeGreaterThan(1);
});
