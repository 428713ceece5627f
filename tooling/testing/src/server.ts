import { once } from 'node:events';
import { createServer, get, type IncomingMessage, type RequestListener } from 'node:http';
import { createServer as createHttp2Server, type Http2ServerRequest, type Http2ServerResponse } from 'node:http2';
import type { AddressInfo, Server, Socket } from 'node:net';
import { onTestFinished } from 'vitest';

export interface TestServer {
  /** With no slash at its end. */
  readonly url: string;
  /** Settles when the first connection has closed. */
  readonly closed: Promise<unknown>;
  /** Destroys every connection's socket. */
  cut(): void;
}

/** A server on loopback for the length of one test. */
export function serve(handler: RequestListener): Promise<TestServer> {
  return listen(createServer(handler));
}

/** The same for HTTP/2, without TLS. */
export function serveHttp2(
  handler: (request: Http2ServerRequest, response: Http2ServerResponse) => void,
): Promise<TestServer> {
  return listen(createHttp2Server(handler));
}

async function listen(server: Server): Promise<TestServer> {
  const sockets: Socket[] = [];
  const cut = (): void => sockets.forEach((socket) => socket.destroy());
  server.on('connection', (socket) => sockets.push(socket)).listen(0, '127.0.0.1');
  const closed = once(server, 'connection').then(([socket]) => new Promise((resolve) => socket.on('close', resolve)));
  onTestFinished(() => {
    server.close();
    cut();
  });
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, closed, cut };
}

export function httpGet(url: string, headers: Record<string, string> = {}): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => get(url, { headers }, resolve).on('error', reject));
}
