import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { BIN } from './chunkcat.js';

/** Answers with the request as JSON, less what each client says of itself and its connection. */
export async function echo(request, response) {
  const { connection, 'proxy-connection': _, ...headers } = request.headersDistinct;
  if (/^(curl\/|chunkcat$)/.test(headers['user-agent'])) headers['user-agent'] = ['its own'];
  const seen = { method: request.method, url: request.url, headers, body: (await buffer(request)).toString('latin1') };
  response.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(seen));
}

/** Starts any server for the length of one test, on a Unix socket or on loopback. Gives `127.0.0.1:port`. */
export async function listen(server, path) {
  const sockets = [];
  server.on('connection', (socket) => sockets.push(socket)).listen(path ? { path } : { port: 0, host: '127.0.0.1' });
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  await once(server, 'listening');
  return `127.0.0.1:${server.address().port}`;
}

function outcomeOf(program, args, input, env) {
  return new Promise((resolve) => {
    const child = execFile(program, args, { env: { PATH: process.env.PATH, ...env } }, (error, out, err) =>
      resolve({ status: error?.code ?? 0, out, err }),
    );
    child.stdin.on('error', () => {}).end(input);
  });
}

/** The real programs, with none of this machine's settings. */
export const curl = (args, input = '', env = {}) => outcomeOf('curl', ['-q', '-sS', ...args], input, env);
export const realChunkcat = (args, input = '', env = {}) => outcomeOf(process.execPath, [BIN, ...args], input, env);

export function echoed({ status, out, err }) {
  if (status !== 0) throw new Error(err);
  return JSON.parse(out);
}
