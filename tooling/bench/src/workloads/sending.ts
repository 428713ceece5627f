// Each pass is timed from the first request until every client has the whole body. The clients are in the same process,
// and do no more than undo HTTP's chunks and count the events.
import { once } from 'node:events';
import { get, type IncomingMessage, type ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Broadcaster, type OutgoingEvent, writeEvents } from '@x/chunked-output';
import { serve } from '../serve.js';
import { type Row, rowTexts } from '../stream-input.js';
import type { Pass, Workload } from '../workload.js';
import { exportWorkloads } from './exports.js';

type Exchange = readonly [request: IncomingMessage, response: ServerResponse];
type Send = (exchanges: readonly Exchange[], rows: readonly Row[]) => Promise<void>;

const HEADERS = { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-cache' };
const QUIET_SESSION = { retry: null, keepAlive: null };
const EVENTS_PER_TURN = 10;
const OPENING_BRACE = 0x7b;

/** Each row has one opening brace, and no contestant's framing has any. */
async function countRows(url: string): Promise<number> {
  const [response] = (await once(get(url), 'response')) as [IncomingMessage];
  let count = 0;
  response.on('data', (bytes: Buffer) => {
    for (let at = bytes.indexOf(OPENING_BRACE); at >= 0; at = bytes.indexOf(OPENING_BRACE, at + 1)) count++;
  });
  await once(response, 'end');
  return count;
}

async function overLoopback(clients: number, events: number, send: Send): Promise<Pass> {
  const rows = rowTexts(events).map((text): Row => JSON.parse(text));
  const waiting: Exchange[] = [];
  const url = await serve((request, response) => {
    if (waiting.push([request, response]) === clients) void send(waiting.splice(0), rows);
  });
  return async () => {
    const counts = await Promise.all(Array.from({ length: clients }, () => countRows(url)));
    return counts.reduce((sum, count) => sum + count);
  };
}

const toOne = (send: (exchange: Exchange, rows: readonly Row[]) => Promise<void>): Promise<Pass> =>
  overLoopback(1, 50_000, ([exchange], rows) => send(exchange as Exchange, rows));
const toMany = (send: Send): Promise<Pass> => overLoopback(100, 1000, send);

async function inTurns(rows: readonly Row[], broadcast: (row: Row) => void): Promise<void> {
  for (const [i, row] of rows.entries()) {
    broadcast(row);
    if ((i + 1) % EVENTS_PER_TURN === 0) await nextTurn();
  }
}

const oneClient: Workload = {
  id: 'send-one',
  title: 'Sending 50,000 awaited JSON events to one client',
  ours: () =>
    toOne(async ([, response], rows) => {
      const output = writeEvents();
      output.sendTo(response);
      for (const data of rows) await output.write({ data });
      output.close();
    }),
  peers: {
    '`res.write` by hand': () =>
      toOne(async ([, response], rows) => {
        response.writeHead(200, HEADERS);
        for (const row of rows) if (!response.write(`data: ${JSON.stringify(row)}\n\n`)) await once(response, 'drain');
        response.end();
      }),
    async 'better-sse'() {
      const { createSession } = await import('better-sse');
      return toOne(async ([request, response], rows) => {
        const session = await createSession(request, response, QUIET_SESSION);
        // It has no back-pressure, so there is nothing to await. A fixed id spares it a UUID for each event.
        for (const row of rows) session.push(row, 'message', '0');
        response.end();
      });
    },
  },
};

const manyClients: Workload = {
  id: 'send-many',
  title: 'Broadcasting 1,000 JSON events to 100 clients, ten a turn',
  ours: () =>
    toMany(async (exchanges, rows) => {
      const room = new Broadcaster<OutgoingEvent>();
      for (const [, response] of exchanges) {
        const output = writeEvents();
        room.add(output);
        output.sendTo(response);
      }
      await inTurns(rows, (data) => room.broadcast({ data }));
      room.closeAll();
    }),
  peers: {
    '`res.write` by hand': () =>
      toMany(async (exchanges, rows) => {
        const responses = exchanges.map(([, response]) => response.writeHead(200, HEADERS));
        await inTurns(rows, (row) => {
          const text = `data: ${JSON.stringify(row)}\n\n`;
          for (const response of responses) response.write(text);
        });
        for (const response of responses) response.end();
      }),
    async 'better-sse'() {
      const { createChannel, createSession } = await import('better-sse');
      return toMany(async (exchanges, rows) => {
        const channel = createChannel();
        const sessions = exchanges.map(([request, response]) => createSession(request, response, QUIET_SESSION));
        for (const session of await Promise.all(sessions)) channel.register(session);
        await inTurns(rows, (row) => channel.broadcast(row, 'message', { eventId: '0' }));
        for (const [, response] of exchanges) response.end();
      });
    },
  },
  // One write a turn for each client, of bytes that they share.
  floor: () =>
    toMany(async (exchanges, rows) => {
      const responses = exchanges.map(([, response]) => response.writeHead(200, HEADERS));
      for (let at = 0; at < rows.length; at += EVENTS_PER_TURN) {
        const events = rows.slice(at, at + EVENTS_PER_TURN).map((row) => `data: ${JSON.stringify(row)}\n\n`);
        const bytes = Buffer.from(events.join(''));
        for (const response of responses) response.write(bytes);
        await nextTurn();
      }
      for (const response of responses) response.end();
    }),
};

export const sendingWorkloads: readonly Workload[] = [oneClient, manyClients, ...exportWorkloads];
