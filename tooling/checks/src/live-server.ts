import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { RequestListener, ServerResponse } from 'node:http';
import { join } from 'node:path';
import { ROOT } from './workspace.js';

const NDJSON = { 'Content-Type': 'application/x-ndjson' };
const STREAM_CASES = join(ROOT, 'packages/chunked-input/fixtures/streams.jsonl');

/** The server for one run of portable/suite.js. */
export function liveServer(): RequestListener {
  let counter: ServerResponse | undefined;
  let closed: Promise<unknown> | undefined;
  let count = 0;
  // A record is sent only once the one before it has been read, so a reader that waited for more would hang.
  const sendCount = (): unknown => counter?.write(`{"count":${count++}}\n`);

  return (request, response) => {
    switch (request.url) {
      case '/':
        return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
      case '/stream-cases':
        return response.end(`[${readFileSync(STREAM_CASES, 'utf8').trim().split('\n').join(',')}]`);
      case '/counter':
        counter = response.writeHead(200, NDJSON);
        closed = once(response, 'close');
        return sendCount();
      case '/counter/next':
        sendCount();
        return response.end();
      case '/counter/closed':
        return closed?.then(() => response.end('closed'));
      case '/cut':
        return response.writeHead(200, NDJSON).write('1\n', () => setTimeout(() => response.destroy(), 200));
      case '/events': {
        const id = Number(request.headers['last-event-id'] ?? 0) + 1;
        if (id > 3) return response.writeHead(204).end();
        return response
          .writeHead(200, { 'Content-Type': 'text/event-stream' })
          .end(`id: ${id}\ndata: ${id}\n\ndata: cu`);
      }
      default:
        return response.writeHead(404).end();
    }
  };
}
