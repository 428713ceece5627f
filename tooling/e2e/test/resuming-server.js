// Counts up to a total in events, from the one after Last-Event-ID. Every write ends inside an event, so whenever
// this process is killed, its client holds half of one.
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';

const [port, total] = process.argv.slice(2).map(Number);

createServer(async (request, response) => {
  const first = Number(request.headers['last-event-id'] ?? 0) + 1;
  if (first > total) return response.writeHead(204).end();
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 20\n');
  for (let id = first; id <= total; id++) {
    response.write(`${id > first ? '}\n\n' : ''}id: ${id}\ndata: {"count":${id},"server":${process.pid}`);
    await sleep(5);
  }
  response.end('}\n\n');
}).listen(port, '127.0.0.1');
