import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface DemoServer {
  readonly url: string;
  close(): void;
}

const PACE_MS = 120;
const CITIES = ['Tromsø', 'Nairobi', '東京', 'São Paulo', 'Київ'];
const ANSWER = 'Each of these words came in an event of its own.';

const readings = CITIES.map((city, i) => `${JSON.stringify({ city, celsius: 4 + 5 * i })}\n`);
const tokens = ANSWER.split(/(?= )/).map((text) => `data: ${JSON.stringify({ text })}\n\n`);

const ROUTES = new Map<string, readonly [contentType: string, pieces: readonly string[]]>([
  ['/readings', ['application/x-ndjson', readings]],
  ['/answer', ['text/event-stream', [...tokens, 'data: [DONE]\n\n']]],
  ['/cut', ['application/x-ndjson', [...readings.slice(0, 2), '{"city":"東京","cel']]],
]);

/** A server on loopback that sends its streams slowly enough to watch. */
export async function startServer(): Promise<DemoServer> {
  const server = createServer((request, response) => {
    const route = ROUTES.get(request.url ?? '');
    if (route) void drip(response.writeHead(200, { 'Content-Type': route[0] }), route[1]);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function drip(response: ServerResponse, pieces: readonly string[]): Promise<void> {
  for (const piece of pieces) {
    response.write(piece);
    await sleep(PACE_MS);
  }
  response.end();
}
