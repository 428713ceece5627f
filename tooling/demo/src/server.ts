import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { type ChunkedOutput, writeEvents, writeNdjson } from '@x/chunked-output';

export interface DemoServer {
  readonly url: string;
  close(): void;
}

const PACE_MS = 120;
const CITIES = ['Tromsø', 'Nairobi', '東京', 'São Paulo', 'Київ'];
const ANSWER = 'Each of these words came in an event of its own.';

const readings = CITIES.map((city, i) => ({ city, celsius: 4 + 5 * i }));
const tokens = ANSWER.split(/(?= )/).map((text) => ({ data: { text } }));

const ROUTES = new Map<string, () => Pick<ChunkedOutput, 'sendTo'>>([
  ['/readings', () => writeNdjson(slowly(readings))],
  ['/answer', () => writeEvents(slowly(tokens), { endMarker: '[DONE]' })],
  ['/cut', () => writeNdjson(slowly(readings.slice(0, 2), new Error('The sensor has failed')))],
]);

/** A server on loopback that sends its streams slowly enough to watch. */
export async function startServer(): Promise<DemoServer> {
  const server = createServer((request, response) => {
    const route = ROUTES.get(request.url ?? '');
    if (route) void route().sendTo(response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

async function* slowly<T>(chunks: readonly T[], failure?: Error): AsyncGenerator<T> {
  for (const chunk of chunks) {
    yield chunk;
    await sleep(PACE_MS);
  }
  if (failure) throw failure;
}
