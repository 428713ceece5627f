import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import type { App } from './app.js';

interface Balancer {
  readonly origin: string;
  /** Breaks every connection, and sends later ones to this app. With none, it refuses them. */
  switchTo(app?: App): void;
}

/** One address in front of several apps, as a load balancer gives. */
export async function withBalancer(first: App, work: (balancer: Balancer) => Promise<void>): Promise<void> {
  const sockets: Socket[] = [];
  let target: App | undefined = first;
  const server = createServer((client) => {
    if (!target) return void client.destroy();
    const upstream = connect(target.port, '127.0.0.1');
    sockets.push(client, upstream);
    client.pipe(upstream).pipe(client);
    client.on('error', () => upstream.destroy());
    upstream.on('error', () => client.destroy());
  });
  function switchTo(app?: App): void {
    target = app;
    for (const socket of sockets.splice(0)) socket.destroy();
  }
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await work({ origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, switchTo });
  } finally {
    server.close();
    switchTo();
  }
}
