import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { writeNdjson } from '@x/chunked-output';
import { ROOT } from './workspace.js';

const casesIn = (name: string): string[] =>
  readFileSync(join(ROOT, `packages/chunked-input/fixtures/${name}.jsonl`), 'utf8')
    .trim()
    .split('\n');

/** The server for one run of portable/suite.js. */
export function liveServer(): RequestListener {
  const counter = writeNdjson();
  let closed: Promise<unknown> | undefined;
  let count = 0;
  // A record is sent only once the one before it has been read, so a reader that waited for more would hang.
  const sendCount = (): unknown => counter.write({ count: count++ });

  return (request, response) => {
    switch (request.url) {
      case '/':
        return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<!doctype html>');
      case '/stream-cases':
        return response.end(`[${['streams', 'stream-faults'].flatMap(casesIn).join(',')}]`);
      case '/counter':
        closed = counter.sendTo(response);
        return sendCount();
      case '/counter/next':
        sendCount();
        return response.end();
      case '/counter/closed':
        return closed?.then(() => response.end('closed'));
      case '/cut': {
        const output = writeNdjson();
        output.write(1);
        output.abort();
        return output.sendTo(response);
      }
      case '/events': {
        const id = Number(request.headers['last-event-id'] ?? 0) + 1;
        if (id > 3) return response.writeHead(204).end();
        // By hand, since it must end inside an event.
        return response
          .writeHead(200, { 'Content-Type': 'text/event-stream' })
          .end(`id: ${id}\ndata: ${id}\n\ndata: cu`);
      }
      default:
        return response.writeHead(404).end();
    }
  };
}
