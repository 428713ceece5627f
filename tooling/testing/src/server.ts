import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

export interface TestServer {
  /** With no slash at its end. */
  readonly url: string;
  /** Settles when the first connection has closed. */
  readonly closed: Promise<unknown>;
}

/** A server on loopback for the length of one test. */
export async function serve(handler: RequestListener): Promise<TestServer> {
  const server = createServer(handler).listen(0, '127.0.0.1');
  const closed = once(server, 'connection').then(([socket]) => new Promise((resolve) => socket.on('close', resolve)));
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, closed };
}

export function httpGet(url: string, headers: Record<string, string> = {}): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => get(url, { headers }, resolve).on('error', reject));
}
