import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { onTestFinished } from 'vitest';

/** A server on loopback for the length of one test. `closed` settles when its first response's connection does. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  const closed = once(server, 'connection').then(([socket]) => new Promise((resolve) => socket.on('close', resolve)));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/`, closed };
}

export const httpGet = (url) => new Promise((resolve, reject) => get(url, resolve).on('error', reject));
