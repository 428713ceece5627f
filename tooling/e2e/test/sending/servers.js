// Serves scenarios.js from the named kind of server, each in the way that docs/sending.md shows. When its standard
// input ends it only stops listening, so the process exits only if no stream has left a timer or a socket behind.
import { createServer } from 'node:http';
import process from 'node:process';
import { outputFor } from './scenarios.js';

const [kind, port] = [process.argv[2], Number(process.argv[3])];
const hostname = '127.0.0.1';

async function nodeHandler(request, response) {
  (await outputFor(request.url)).sendTo(response);
}

async function fetchHandler(request) {
  return (await outputFor(request.url, { signal: request.signal })).toResponse();
}

function listen(server) {
  return new Promise((resolve) => server.listen(port, hostname, () => resolve(() => server.close())));
}

async function fastify(handler, { options, plugins = [] } = {}) {
  const app = (await import('fastify')).default(options);
  for (const plugin of plugins) await app.register(import(plugin));
  app.get('/*', handler);
  await app.listen({ port, host: hostname });
  return () => app.close();
}

const SERVERS = {
  'node:http': () => listen(createServer(nodeHandler)),
  'node:http2': async () => listen((await import('node:http2')).createServer(nodeHandler)),
  async express() {
    const [express, compression] = await Promise.all([import('express'), import('compression')]);
    return listen(createServer(express.default().use(compression.default()).get('/*path', nodeHandler)));
  },
  fastify: () => fastify(nodeHandler, { plugins: ['@fastify/cors', '@fastify/compress'] }),
  'fastify, in http2': () => fastify(nodeHandler, { options: { http2: true } }),
  async koa() {
    const [{ default: Koa }, compress] = await Promise.all([import('koa'), import('koa-compress')]);
    const app = new Koa().use(compress.default()).use((ctx) => nodeHandler(ctx, ctx));
    // Koa logs the socket's own ECONNRESET when a client leaves any response early.
    app.on('error', (error) => error.syscall || console.error(error));
    return listen(createServer(app.callback()));
  },
  'fastify, by hijack': () => fastify((request, reply) => nodeHandler(request, reply.hijack().raw)),
  'fastify, by toResponse': () => fastify(async (request) => (await outputFor(request.url)).toResponse()),
  async hono() {
    const [{ Hono }, { createAdaptorServer }] = await Promise.all([import('hono'), import('@hono/node-server')]);
    return listen(createAdaptorServer(new Hono().get('/*', (context) => fetchHandler(context.req.raw))));
  },
  async h3() {
    const { createApp, defineEventHandler, toNodeListener } = await import('h3');
    const app = createApp().use(defineEventHandler((event) => nodeHandler(event.node.req, event)));
    return listen(createServer(toNodeListener(app)));
  },
  'Bun.serve'() {
    const server = Bun.serve({ port, hostname, idleTimeout: 0, fetch: fetchHandler });
    return () => server.stop();
  },
  'Deno.serve'() {
    const server = Deno.serve({ port, hostname, onListen() {} }, fetchHandler);
    return () => server.shutdown();
  },
};

process.stdin.on('end', await SERVERS[kind]()).resume();
console.log('listening');
