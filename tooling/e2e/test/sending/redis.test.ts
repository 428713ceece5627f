import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { followEvents, readEvents } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { createClient } from 'redis';
import { expect, it, onTestFinished, vi } from 'vitest';
import { describeWith, freePort, start } from '../programs.js';
import { recipe } from '../recipe.js';
import { upTo } from './clients.js';

async function startRedis() {
  const port = await freePort();
  const server = start('redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    `${port}`,
    '--save',
    '',
    '--logfile',
    '/dev/null',
  ]);
  const url = `redis://127.0.0.1:${port}`;
  const redis = await createClient({ url })
    .on('error', () => {})
    .connect();
  onTestFinished(() => redis.destroy());
  const module = pathToFileURL(recipe('sending.md', 'Several processes, with Redis Streams')).href;
  const { publish } = await import(module);

  async function startServer() {
    const port = await freePort();
    const program = `
      import { createServer } from 'node:http';
      import { subscribe } from '${module}';
      process.env.REDIS_URL = '${url}';
      console.error = () => {};
      createServer(subscribe).listen(${port}, '127.0.0.1', () => console.log('listening'));`;
    const child = start(process.execPath, ['--input-type=module', '--eval', program]);
    await once(child.stdout, 'data');
    return { url: `http://127.0.0.1:${port}`, child };
  }
  return { server, redis, startServer, publish: (data) => publish(redis, data) };
}

describeWith('redis-server', () => {
  it('lets a client resume on the second server when the first is killed', async () => {
    const { startServer, publish } = await startRedis();
    const servers = await Promise.all([startServer(), startServer()]);
    const resumedFrom = [];
    const connect = ({ headers, signal, lastEventId }) =>
      fetch(servers[Math.min(resumedFrom.push(lastEventId) - 1, 1)].url, { headers, signal });
    const input = followEvents(connect, { retryMs: 20 });
    expect(await input.read()).toMatchObject({ event: 'start' });

    const killed = once(servers[0].child, 'exit');
    const publishing = (async () => {
      for (const n of upTo(600)) {
        await publish(n);
        if (n === 200) await killed;
      }
    })();
    const received = [];
    for await (const { data } of input) {
      if (received.push(Number(data)) === 100) servers[0].child.kill('SIGKILL');
      if (data === '599') break;
    }
    await publishing;
    expect(received).toEqual(upTo(600));
    expect(resumedFrom).toEqual([undefined, expect.stringMatching(/^\d+-\d+$/)]);
  });

  it('starts a client afresh whose id was trimmed away or is none, and disconnects when it leaves', async () => {
    const { redis, startServer, publish } = await startRedis();
    const { url } = await startServer();
    const [trimmed, , newest] = [await publish(1), await publish(2), await publish(3)];
    await redis.xTrim('news', 'MAXLEN', 1);
    for (const id of [trimmed, '$', '99999999999999-0']) {
      const input = readEvents(await fetch(url, { headers: { 'Last-Event-ID': id } }));
      expect(await input.read()).toEqual({ event: 'start', data: '', id: newest });
      input.close();
    }
    await vi.waitFor(async () => expect(await redis.clientList()).toHaveLength(1), 10_000);
  });

  it('breaks the stream when Redis dies, and the server lives on', async () => {
    const { server, startServer } = await startRedis();
    const { url, child } = await startServer();
    const input = readEvents(await fetch(url));
    await input.read();
    server.kill('SIGKILL');
    expect(await outcomeOf(input)).toMatchObject({ chunks: [], error: { code: 'SOURCE' } });
    expect(await outcomeOf(readEvents(await fetch(url)))).toMatchObject({ chunks: [], error: { code: 'SOURCE' } });
    expect(child.exitCode).toBe(null);
  });
});
