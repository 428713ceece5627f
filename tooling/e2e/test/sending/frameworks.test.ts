import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import awsLambdaFastify from '@fastify/aws-lambda';
import fastifyCompress from '@fastify/compress';
import fastifyCookie from '@fastify/cookie';
import fastifyCors from '@fastify/cors';
import koaCors from '@koa/cors';
import { readEvents, readLines, readNdjson } from '@x/chunked-input';
import { Broadcaster, writeEvents, writeLines, writeNdjson } from '@x/chunked-output';
import { outcomeOf, serve } from '@x/testing';
import Fastify from 'fastify';
import { createApp, defineEventHandler, setResponseHeaders, setResponseStatus, toNodeListener, toWebHandler } from 'h3';
import Koa from 'koa';
import koaCompress from 'koa-compress';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { recipe } from '../recipe.js';
import { http2Get } from './clients.js';

const ORIGIN = 'https://page.example';
const FROM_A_PAGE = { headers: { Origin: ORIGIN, 'Accept-Encoding': 'gzip' } };

async function listen(app) {
  onTestFinished(() => {
    app.server.closeAllConnections?.();
    return app.close();
  });
  return app.listen({ host: '127.0.0.1', port: 0 });
}

// Each calls the handler with what `sendTo` takes, and with the framework's own way to set a status and headers.
async function withFastify(handler, app = Fastify()) {
  await app.register(fastifyCors, { origin: ORIGIN }).register(fastifyCompress, { threshold: 0, customTypes: /./ });
  app.get('/', async (_, reply) => handler(reply, (status, headers) => reply.code(status).headers(headers)));
  return listen(app);
}

/** Passport needs these two methods of Node's response, so its users add them to the reply. */
function withPassportsFastify(handler) {
  const app = Fastify()
    .decorateReply('setHeader', function (name, value) {
      return this.raw.setHeader(name, value);
    })
    .decorateReply('end', function () {
      this.raw.end();
    });
  return withFastify(handler, app);
}

async function withH3(handler) {
  const app = createApp({ onError() {} }).use(
    defineEventHandler((event) => {
      setResponseHeaders(event, { 'Access-Control-Allow-Origin': ORIGIN });
      return handler(event, (status, headers) => {
        setResponseStatus(event, status);
        setResponseHeaders(event, headers);
      });
    }),
  );
  return (await serve(toNodeListener(app))).url;
}

async function withKoa(handler) {
  const app = new Koa().use(koaCors({ origin: ORIGIN })).use(koaCompress({ threshold: 0, filter: () => true }));
  app.silent = true;
  app.use((ctx) => handler(ctx, (status, headers) => Object.assign(ctx, { status }).set(headers)));
  return (await serve(app.callback())).url;
}

describe.each([
  ['Fastify', withFastify],
  ['Fastify with reply.setHeader', withPassportsFastify],
  ['Koa', withKoa],
  ['h3', withH3],
])('on %s, sendTo', (_, serveWith) => {
  it.each([
    ['returned', (sent) => sent],
    ['ignored', () => {}],
  ])('answers 200 with the CORS headers and holds nothing back, if its promise is %s', async (_, use) => {
    const output = writeNdjson();
    const response = await fetch(await serveWith((target) => use(output.sendTo(target))), FROM_A_PAGE);
    expect([response.status, response.headers.get('access-control-allow-origin')]).toEqual([200, ORIGIN]);
    const input = readNdjson(response);
    for (const n of [1, 2]) {
      output.write(n);
      expect(await input.read()).toBe(n);
    }
    output.close();
    expect(await input.toArray()).toEqual([]);
  });

  it.each([201, 404])("keeps the application's status of %d, and its headers but for the length", async (status) => {
    const url = await serveWith((target, set) => {
      set(status, { 'X-Own': '1', 'Set-Cookie': ['a=1', 'b=2'], 'Cache-Control': 'private', 'Content-Length': 2 });
      return writeLines(['a whole line'], { headers: { 'Set-Cookie': 'c=3' } }).sendTo(target);
    });
    const response = await fetch(url);
    const { headers } = response;
    expect([response.status, headers.get('x-own'), await response.text()]).toEqual([status, '1', 'a whole line\n']);
    expect(headers.getSetCookie()).toEqual(['a=1', 'b=2', 'c=3']);
    expect(headers.get('cache-control')).toBe('private, no-cache, no-transform');
  });

  it('shows a failure to the client when its promise is returned', async () => {
    const output = writeEvents();
    const input = readEvents(await fetch(await serveWith((target) => output.sendTo(target))));
    output.write({ data: 'a' });
    output.abort(new Error('a secret'));
    expect(await outcomeOf(input)).toMatchObject({ chunks: [{ data: 'a' }], error: { code: 'SOURCE' } });
  });

  it('answers HEAD at once, and leaves no member', async () => {
    const room = new Broadcaster();
    const url = await serveWith((target) => {
      const output = writeEvents();
      room.add(output);
      return output.sendTo(target);
    });
    const { status, headers } = await fetch(url, { method: 'HEAD' });
    expect([status, headers.get('content-type'), room.size]).toEqual([200, 'text/event-stream', 0]);
  });

  it('leaves the error page to the framework when it refuses a header', async () => {
    const output = writeEvents({ headers: { 'X-Name': 'Ģ' } });
    const response = await fetch(await serveWith((target) => output.sendTo(target)));
    expect([response.status, output.signal.aborted]).toEqual([500, true]);
    expect(response.headers.get('content-type')).not.toMatch('event-stream');
  });
});

it("sendTo works with Fastify's inject, and runs its onResponse hook", async () => {
  const onResponse = vi.fn(async () => {});
  let sent;
  const app = Fastify().addHook('onResponse', onResponse);
  app.get('/', (_, reply) => {
    sent = writeLines(['a']).sendTo(reply);
  });
  expect((await app.inject('/')).body).toBe('a\n');
  await sent;
  expect(onResponse).toHaveBeenCalledOnce();
});

it('sendTo streams from h3 where that has no real response', async () => {
  const output = writeLines();
  const app = createApp().use(defineEventHandler((event) => output.sendTo(event)));
  const input = readLines(await toWebHandler(app)(new Request('http://127.0.0.1/')));
  output.write('a');
  expect(await input.read()).toBe('a');
  input.close();
  await vi.waitFor(() => expect(output.signal.aborted).toBe(true));
});

describe('with payloadAsStream,', () => {
  async function* slowly(...chunks) {
    for (const chunk of chunks) yield await sleep(20, chunk);
  }

  it.each([
    ['events', () => writeEvents(slowly({ data: 1 })), ':\n\ndata: 1\n\n'],
    ['rows', () => writeNdjson(slowly(1, 2)), '1\n2\n'],
    ['an empty body', () => writeNdjson([]), ''],
  ])('@fastify/aws-lambda gets %s', async (_, write, body) => {
    const app = Fastify().get('/', (_, reply) => write().sendTo(reply));
    const { meta, stream } = await awsLambdaFastify(app, { payloadAsStream: true })(
      { httpMethod: 'GET', path: '/' },
      {},
    );
    expect([meta.statusCode, meta.headers['x-accel-buffering'], await text(stream)]).toEqual([200, 'no', body]);
  });

  it('inject gets the headers before the first chunk', async () => {
    const output = writeLines();
    const app = Fastify().get('/', (_, reply) => output.sendTo(reply));
    const response = await app.inject({ url: '/', payloadAsStream: true });
    output.write('a');
    output.close();
    expect(await text(response.stream())).toBe('a\n');
  });
});

describe("Fastify's onSend hooks", () => {
  const slowHook = async (_, reply) => {
    await sleep(20);
    reply.header('X-Seen', reply.getHeader('Content-Type'));
  };

  it.each([
    ['GET', 'returned', (sent) => sent],
    ['GET', 'ignored', () => {}],
    ['HEAD', 'returned', (sent) => sent],
  ])('add their cookies and headers to a %s whose promise is %s, and hold nothing back', async (method, _, use) => {
    const app = Fastify().addHook('onSend', slowHook);
    await app.register(fastifyCookie).register(fastifyCompress, { threshold: 0, customTypes: /./ });
    const output = writeLines({ headers: { 'Set-Cookie': 'b=2' } });
    app.get('/', async (_, reply) => use(output.sendTo(reply.header('Set-Cookie', 'a=1').setCookie('c', '3'))));
    const response = await fetch(await listen(app), { ...FROM_A_PAGE, method });
    const { headers } = response;
    expect(headers.getSetCookie().map((cookie) => cookie.split(';')[0])).toEqual(['a=1', 'b=2', 'c=3']);
    expect([headers.get('x-seen'), headers.get('content-length')]).toEqual(['text/plain;charset=utf-8', null]);
    if (method === 'HEAD') return;
    output.write('a');
    expect(await readLines(response).read()).toBe('a');
  });

  it.each([
    ['HTTP/1.1', {}, fetch],
    ['HTTP/2', { http2: true }, http2Get],
  ])('fail the output if they fail, in %s', async (_, options, get) => {
    const fault = new Error('The session store is down');
    const output = writeEvents();
    let sent;
    const app = Fastify(options).addHook('onSend', (_request, _reply, _payload, done) => done(fault));
    app.get('/', (_, reply) => {
      sent = output.sendTo(reply);
    });
    await expect(get(await listen(app))).rejects.toThrow();
    await expect(sent).rejects.toBe(fault);
    expect(output.signal.reason).toBe(fault);
  });

  it('leave no output open if the client goes while they run', async () => {
    const output = writeEvents();
    const leaving = new AbortController();
    const app = Fastify().addHook('onSend', async (_, reply) => {
      leaving.abort();
      await once(reply.raw, 'close');
    });
    app.get('/', (_, reply) => output.sendTo(reply));
    await expect(fetch(await listen(app), leaving)).rejects.toThrow();
    await vi.waitFor(() => expect(output.signal.aborted).toBe(true));
  });
});

// A connection that is left open would hold each of these servers for longer than the test may take.
describe('with clients connected, shutdown() lets a server close:', () => {
  async function connectAndClose(room, url, close, get = fetch) {
    const inputs = await Promise.all([1, 2, 3].map(async () => readEvents(await get(url), { endMarker: 'end' })));
    const received = Promise.all(inputs.map((input) => input.toArray()));
    room.broadcast({ data: 'bye' });
    await close();
    expect(await received).toMatchObject(Array(3).fill([{ data: 'bye' }]));
  }

  function member(room) {
    const output = writeEvents({ endMarker: 'end' });
    room.add(output);
    return output;
  }

  /** Reads to the very end, as a browser does, so that the connection is kept alive. */
  async function fetchToEnd(url) {
    const [body, rest] = (await fetch(url)).body.tee();
    rest.pipeTo(new WritableStream());
    return body;
  }

  it.each([
    ['sendTo(reply)', {}, (output, reply) => output.sendTo(reply)],
    ['sendTo(reply.hijack().raw)', {}, (output, reply) => output.sendTo(reply.hijack().raw)],
    ['toResponse()', {}, (output) => output.toResponse()],
    ['HTTP/2', { http2: true }, (output, reply) => output.sendTo(reply)],
  ])('Fastify, with %s', async (_, options, send) => {
    const room = new Broadcaster();
    const app = Fastify(options).addHook('preClose', () => room.shutdown());
    app.get('/', async (_, reply) => send(member(room), reply));
    await connectAndClose(room, await listen(app), () => app.close(), options.http2 ? http2Get : fetchToEnd);
  });

  it.each([
    ['before', (room, close) => room.shutdown().then(close)],
    ['after', (room, close) => Promise.all([close(), room.shutdown()])],
  ])('node:http, when it is called %s server.close()', async (_, stop) => {
    const room = new Broadcaster();
    const server = createServer({ keepAliveTimeout: 600_000 }, (_, response) => member(room).sendTo(response));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const url = `http://127.0.0.1:${server.address().port}`;
    await connectAndClose(room, url, () => stop(room, () => once(server.close(), 'close')), fetchToEnd);
  });
});

describe("the manual's example", () => {
  const WORDS = [{ data: 'Hello' }, { data: 'world' }];

  it('for Fastify serves its events', async () => {
    const { app } = await import(recipe('sending.md', 'Fastify'));
    expect(await readEvents(await fetch(`${await listen(app)}/events`)).toArray()).toMatchObject(WORDS);
  });

  it.each(['Express', 'Koa'])('for %s serves its events', async (name) => {
    const { app } = await import(recipe('sending.md', name));
    const { url } = await serve(app.callback?.() ?? app);
    expect(await readEvents(await fetch(`${url}/events`)).toArray()).toMatchObject(WORDS);
  });

  it('for Nuxt serves its events', async () => {
    const { default: handler } = await import(recipe('sending.md', 'Nuxt and h3'));
    const { url } = await serve(toNodeListener(createApp().use(handler)));
    expect(await readEvents(await fetch(url)).toArray()).toMatchObject(WORDS);
  });

  it('for Hono serves its events', async () => {
    const { app } = await import(recipe('sending.md', 'Hono'));
    expect(await readEvents(await app.request('/events')).toArray()).toMatchObject(WORDS);
  });
});
