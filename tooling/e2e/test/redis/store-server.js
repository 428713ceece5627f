// A server process with streams and channels. SIGTERM shuts it down.
//
//   POST /streams/ID?count=N&pauseMs=M   starts a stream of the numbers below N. With `hang`, it then stays silent
//   GET, DELETE /streams/ID              follows or cancels it
//   POST /channels/NAME?data=TEXT        publishes
//   GET /channels/NAME,NAME              subscribes
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { Channels, ResumableStreams } from '@x/chunked-output';
import { RedisStore } from '@x/chunked-output/redis';

const { name, port, isCluster, graceMs, ...options } = JSON.parse(process.argv[2]);
const url = `redis://127.0.0.1:${port}`;

async function connect() {
  if (name === 'ioredis') {
    const { Cluster, Redis } = await import('ioredis');
    return (isCluster ? new Cluster([url]) : new Redis(url)).on('error', () => {});
  }
  const { createClient, createCluster } = await import('redis');
  return (isCluster ? createCluster({ rootNodes: [{ url }] }) : createClient({ url })).on('error', () => {}).connect();
}

const client = await connect();
const store = new RedisStore({ client });
const streams = new ResumableStreams({ store, endMarker: '[DONE]', onException: () => {}, ...options });
const channels = new Channels({ store, ...options });

async function* numbers(id, query, signal) {
  signal.addEventListener('abort', () => process.send({ aborted: id }));
  for (let data = 0; data < Number(query.get('count')); data++) {
    yield { data };
    await sleep(Number(query.get('pauseMs')), undefined, { signal });
  }
  if (query.has('hang')) await new Promise(() => {});
}

async function handle(request, response) {
  const { pathname, searchParams: query } = new URL(request.url, 'http://localhost');
  const [, kind, id] = pathname.split('/');
  const common = { lastEventId: request.headers['last-event-id'], retryMs: 20 };
  switch (`${request.method} ${kind}`) {
    case 'POST streams':
      return response.end(`${(await streams.start(id, (signal) => numbers(id, query, signal))).isNew}`);
    case 'DELETE streams':
      return response.end(`${await streams.cancel(id)}`);
    case 'GET streams': {
      const onError = ({ state }) => ({ event: 'ended', data: state });
      return void (await streams.subscribe(id, { ...common, onError })).sendTo(response);
    }
    case 'POST channels':
      return response.end(await channels.publish(id, { event: id, data: query.get('data') }));
    default: {
      const onGap = (name) => ({ event: 'reload', data: name });
      return void (await channels.subscribe(id.split(','), { ...common, onGap })).sendTo(response);
    }
  }
}

const server = createServer((request, response) =>
  handle(request, response).catch(() => response.writeHead(503).end()),
);
server.listen(0, '127.0.0.1', () => process.send(server.address().port));

process.once('SIGTERM', async () => {
  await Promise.all([streams.shutdown({ graceMs }), channels.shutdown()]);
  const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout');
  server.close();
  server.closeAllConnections();
  await (name === 'ioredis' ? client.disconnect() : client.destroy());
  process.send({ timers }, () => process.disconnect());
});
