import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readEvents } from '@x/chunked-input';
import { writeEvents } from '@x/chunked-output';
import { RedisBroadcaster } from '@x/chunked-output/redis';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { describe, onTestFinished } from 'vitest';
import { describeWith, freePort } from '../programs.js';

/** `REDIS_SERVER=valkey-server` runs the same tests against Valkey. */
export const SERVER = process.env.REDIS_SERVER ?? 'redis-server';
export const KEY = 'news';
const host = '127.0.0.1';

export const upTo = (length, from = 0) => Array.from({ length }, (_, i) => from + i);

/** Each connects to a port, for the length of one test. */
export const clients = {
  async 'node-redis'(port, options = {}) {
    const client = createClient({ url: `redis://${host}:${port}`, ...options }).on('error', () => {});
    onTestFinished(() => void (client.isOpen && client.destroy()));
    return await client.connect();
  },
  async ioredis(port, options = {}) {
    const client = new Redis({ host, port, ...options }).on('error', () => {});
    onTestFinished(() => client.disconnect());
    await once(client, 'ready');
    return client;
  },
};

export function describeEachClient(tests) {
  describeWith(SERVER, () => describe.each(Object.keys(clients))('with %s', (name) => tests(clients[name], name)));
}

/** A server of its own for one test, or until `cleanUp` says. It keeps only what `SAVE` has written. */
export async function startRedis(options = [], cleanUp = onTestFinished) {
  const port = await freePort();
  const dir = mkdtempSync(join(tmpdir(), 'redis-'));
  const configuration = join(dir, 'redis.conf');
  writeFileSync(configuration, options.join('\n'));
  const mode = options.some((line) => line.startsWith('sentinel')) ? ['--sentinel'] : ['--save', ''];
  let child;
  let admin;
  cleanUp(async () => {
    if (admin?.isOpen) await redis.kill();
    rmSync(dir, { recursive: true, force: true });
  });
  const redis = {
    port,
    async start() {
      child = spawn(SERVER, [configuration, ...mode, '--bind', host, '--port', `${port}`, '--dir', dir]);
      await new Promise((resolve, reject) => {
        child.stdout.on('data', (log) => /Ready to accept|\+monitor/.test(log) && resolve(undefined));
        child.on('exit', () => reject(new Error(`${SERVER} did not start`)));
      });
      admin = await createClient({ url: `redis://${host}:${port}`, RESP: 2 })
        .on('error', () => {})
        .connect();
    },
    signal: (name) => child.kill(name),
    async kill() {
      admin.destroy();
      child.kill('SIGKILL');
      await once(child, 'exit');
    },
    send: (...words) => admin.sendCommand(words.map(String)),
    /** The connections other than the one that `send` uses. */
    async connections() {
      const own = `id=${await redis.send('CLIENT', 'ID')} `;
      const lines = (await redis.send('CLIENT', 'LIST')).trim().split('\n');
      return lines.filter((line) => !line.startsWith(own));
    },
  };
  await redis.start();
  return redis;
}

/** A TCP proxy in front of Redis. `links` has each connection, in the order in which they were opened. */
export async function startProxy(redisPort) {
  const links = [];
  const server = createServer({ noDelay: true }, (client) => {
    const redis = connect({ port: proxy.target, host, noDelay: true });
    function onRequest(text, action) {
      client.prependListener('data', function listener(bytes) {
        if (!bytes.includes(text)) return;
        client.off('data', listener);
        action();
      });
    }
    const link = {
      holdRequests: () => client.unpipe(redis),
      isHoldingReplies: false,
      holdReplies() {
        link.isHoldingReplies = true;
        redis.unpipe(client);
      },
      releaseRequests: () => client.pipe(redis),
      releaseReplies: () => redis.pipe(client),
      /** Holds the replies from the first request that has this text. */
      holdRepliesFrom: (text) => onRequest(text, link.holdReplies),
      /** Cuts the connection in place of passing on the first request that has this text. */
      cutAtRequest: (text) => onRequest(text, link.cut),
      get isOpen() {
        return !client.destroyed;
      },
      cut: () => [client, redis].forEach((socket) => socket.destroy()),
    };
    client.pipe(redis).pipe(client);
    for (const socket of [client, redis]) socket.on('error', () => {}).on('close', link.cut);
    links.push(link);
    if (proxy.isSilent) link.holdReplies();
  });
  await once(server.listen(0, host), 'listening');
  onTestFinished(() => {
    server.close();
    for (const link of links) link.cut();
  });
  const proxy = { port: server.address().port, target: redisPort, links, isSilent: false };
  return proxy;
}

export function openRoom(client, options = {}) {
  const room = new RedisBroadcaster({ client, key: KEY, ...options });
  onTestFinished(() => room.shutdown());
  return room;
}

/** Adds an output to a room, and reads what its client would. */
export async function joinRoom(room, lastEventId?, options = {}) {
  const output = writeEvents(options);
  const input = readEvents(output.toReadableStream());
  onTestFinished(() => input.close());
  const isComplete = await room.add(output, { lastEventId });
  async function take(count) {
    const events = [];
    while (events.length < count) events.push(await input.read());
    return events;
  }
  const numbers = async (count) => (await take(count)).map(({ data }) => Number(data));
  return { output, input, isComplete, take, numbers };
}

/** The id that a new client is given. */
export async function startingId(room) {
  const output = writeEvents();
  await room.add(output);
  output.close();
  return /^id: (.+)\n\n$/.exec(await output.toResponse().text())[1];
}

export function broadcastAll(room, values) {
  return Promise.all(values.map((data) => room.broadcast({ data })));
}
