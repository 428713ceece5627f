import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onTestFinished } from 'vitest';

/**
 * A TCP proxy for the length of one test, which closes each connection after `cutAfter(n)` bytes from the server. `n`
 * counts the connections from 0. `ranges` gets each request's Range header.
 */
export async function cuttingProxy(origin, cutAfter) {
  const sockets = [];
  const ranges = [];
  let count = 0;
  const proxy = createServer((client) => {
    const server = connect(Number(new URL(origin).port), '127.0.0.1');
    let left = cutAfter(count++);
    sockets.push(client, server);
    client.on('data', (request) => {
      ranges.push(/^range: (.*)\r/im.exec(request.toString())?.[1]);
      server.write(request);
    });
    server.on('data', (bytes) => {
      if (left <= 0) return;
      client.write(bytes.subarray(0, left));
      left -= bytes.length;
      // A client drops what it has not yet passed on when it sees the cut, so give it time to read.
      if (left <= 0) setTimeout(() => client.end(), 30);
    });
    server.on('error', () => client.destroy()).on('end', () => left > 0 && client.end());
    client.on('error', () => {}).on('close', () => server.destroy());
  }).listen(0, '127.0.0.1');
  onTestFinished(() => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(proxy, 'listening');
  return { url: `http://127.0.0.1:${proxy.address().port}`, ranges };
}
