// One broadcaster. It waits for its crowd, broadcasts, and prints what it dropped and how much memory it held.
import { once } from 'node:events';
import { createServer } from 'node:http';
import process from 'node:process';
import { setTimeout as sleep } from 'node:timers/promises';
import { Broadcaster, writeEvents } from '@x/chunked-output';

const [port, clients, events] = process.argv.slice(2).map(Number);
const FILLER = 'x'.repeat(300);
const paths = new WeakMap();
const dropped = [];
const room = new Broadcaster({ history: 1000, onException: (output) => dropped.push(paths.get(output)) });
let unresumed = 0;

const server = createServer(async (request, response) => {
  const output = writeEvents({ maxQueuedBytes: 128 * 1024 });
  paths.set(output, request.url);
  if (!room.add(output, { lastEventId: request.headers['last-event-id'] })) unresumed++;
  output.sendTo(response);
  // The kernel takes megabytes before a stall shows. Filling it here spares sending that much to everyone.
  if (request.url === '/stalled') while (await output.write({ data: FILLER.repeat(10) }));
});
server.listen({ port, host: '127.0.0.1', backlog: clients }, () => console.log('"listening"'));

function liveMib() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return Math.round((heapUsed + arrayBuffers) / 2 ** 20);
}

while (room.size < clients) await sleep(10);
const memory = [liveMib()];
for (let n = 0; n < events; n++) {
  room.broadcast({ data: `${n} ${FILLER}` });
  if (n % 20 === 19) await sleep(50);
  if ((n + 1) % (events / 5) === 0) memory.push(liveMib());
}
await once(process.stdin.resume(), 'end');
console.log(JSON.stringify({ dropped, unresumed, memory }));
