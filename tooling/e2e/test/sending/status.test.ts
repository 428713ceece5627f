import { once } from 'node:events';
import { createServer as createHttp2Server } from 'node:http2';
import { text } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import { httpGet, serve } from '@x/testing';
import compression from 'compression';
import express from 'express';
import Fastify from 'fastify';
import { createApp, defineEventHandler, setResponseHeaders, setResponseStatus, toNodeListener } from 'h3';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, it, onTestFinished } from 'vitest';
import { brokenOutput, statusOutput } from '../../../../packages/chunked-output/src/event-outputs.js';
import { http2Get } from './clients.js';

// Each application sets a status and headers of its own, which suit a stream and not a refusal.
const HEADERS = { 'Cache-Control': 'public, max-age=60', 'Content-Type': 'text/event-stream', 'X-Own': '1' };

const nodeHandler = (output) => (_, response) => {
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  output.sendTo(Object.assign(response, { statusCode: 200 }));
};
const fromListener = async (listener) => httpGet((await serve(listener)).url);

async function fromFastify(output, http2) {
  const app = Fastify({ http2 }).addHook('onSend', async (_, reply) => void reply.headers(HEADERS));
  app.get('/', (_, reply) => output.sendTo(reply.code(200)));
  onTestFinished(() => app.close());
  return (http2 ? http2Get : httpGet)(await app.listen({ host: '127.0.0.1', port: 0 }));
}

const SERVERS = {
  'node:http': (output) => fromListener(nodeHandler(output)),
  async 'node:http2'(output) {
    const server = createHttp2Server(nodeHandler(output)).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close());
    await once(server, 'listening');
    return http2Get(`http://127.0.0.1:${server.address().port}`);
  },
  Express: (output) => fromListener(express().use(compression()).use(nodeHandler(output))),
  Fastify: (output) => fromFastify(output, false),
  'Fastify in HTTP/2': (output) => fromFastify(output, true),
  Koa(output) {
    const app = new Koa().use((ctx) => {
      ctx.set(HEADERS);
      return output.sendTo(ctx);
    });
    return fromListener(app.callback());
  },
  h3(output) {
    const handler = defineEventHandler((event) => {
      setResponseStatus(event, 200);
      setResponseHeaders(event, HEADERS);
      return output.sendTo(event);
    });
    return fromListener(toNodeListener(createApp().use(handler)));
  },
  Hono(output) {
    const app = new Hono().get('/', () => output.toResponse({ status: 200, headers: HEADERS }));
    return fromListener(getRequestListener(app.fetch, { overrideGlobalObjects: false }));
  },
};

const statusOf = (response) => response.statusCode ?? response.headers[':status'];

describe.each(Object.entries(SERVERS))('%s', (_, request) => {
  it.each([
    [204, undefined, ''],
    [404, undefined, ''],
    [410, { state: 'failed' }, '{"state":"failed"}'],
  ])("sends an output's status of %d", async (status, json, body) => {
    const response = await request(
      statusOutput(status, { retryMs: 1, endMarker: 'end', acceptEncoding: 'gzip' }, json),
    );
    expect([statusOf(response), await text(response)]).toEqual([status, body]);
    expect(response.headers).toMatchObject({ 'cache-control': 'no-store, no-transform', 'x-own': '1' });
    expect(response.headers['content-type'] ?? '').toMatch(json ? 'application/json' : /^(?!text\/event)/);
  });

  it('sends a broken output as a 200 that fails', async () => {
    const response = await request(brokenOutput(new Error('away')));
    expect(statusOf(response)).toBe(200);
    await expect(text(response)).rejects.toThrow();
  });
});
