// Clients follow answers and channels on two server processes, while faults chosen by a seed strike everything between
// them and Redis. PROPERTY_SEED and PROPERTY_FACTOR give other and longer runs.
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { followEvents } from '@x/chunked-input';
import { propertyRuns } from '@x/testing';
import { expect, it, onTestFinished } from 'vitest';
import { describeWith } from '../programs.js';
import { SERVER, startProxy, startRedis } from './setup.js';
import { expectExpiries, startServer, upTo } from './store-setup.js';

const { seed, numRuns: FAULTS } = propertyRuns(24);
const TOKENS = 60;
const CHANNELS = ['a', 'b'];

/** The Park-Miller generator. It gives a whole number below its argument. */
function seeded(seed) {
  let state = (seed * 7919) % 2_147_483_647 || 1;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

async function deploy(random) {
  let redis = await startRedis(['repl-diskless-sync-delay 0']);
  const proxy = await startProxy(redis.port);
  const start = (n) =>
    startServer({ name: ['node-redis', 'ioredis'][n], port: proxy.port, leaseMs: 1500, graceMs: 200 });
  const servers = await Promise.all([0, 1].map(start));
  const clientProxies = await Promise.all(servers.map(({ url }) => startProxy(Number(new URL(url).port))));
  const anyLink = ({ links }) => links.filter(({ isOpen }) => isOpen).at(random(4) - 4);

  async function replace(n, signal) {
    servers[n].child.kill(signal);
    await once(servers[n].child, 'exit');
    servers[n] = await start(n);
    clientProxies[n].target = Number(new URL(servers[n].url).port);
  }
  async function holdThenCut(hold) {
    const link = anyLink(proxy);
    link?.[hold]();
    await sleep(random(200));
    link?.cut();
  }
  const faults = {
    'kill a server': () => replace(random(2), 'SIGKILL'),
    'shut a server down': () => replace(random(2), 'SIGTERM'),
    async 'stop and wake a server'() {
      const { child } = servers[random(2)];
      child.kill('SIGSTOP');
      await sleep(random(2) ? 100 : 1700);
      child.kill('SIGCONT');
    },
    'cut a connection to Redis': () => anyLink(proxy)?.cut(),
    'lose requests': () => holdThenCut('holdRequests'),
    'lose replies': () => holdThenCut('holdReplies'),
    'cut the clients': () => clientProxies[random(2)].links.forEach(({ cut }) => cut()),
    async 'restart Redis from an older copy'() {
      await redis.send('SAVE');
      await sleep(random(2) * 100);
      await redis.kill();
      await redis.start();
    },
    async 'fail over to a replica that lags'() {
      const replica = await startRedis(['repl-diskless-sync-delay 0']);
      await replica.send('REPLICAOF', '127.0.0.1', redis.port);
      while (!(await replica.send('INFO', 'replication')).includes('master_link_status:up')) await sleep(20);
      await replica.send('REPLICAOF', 'NO', 'ONE');
      await sleep(random(2) * 100);
      proxy.target = replica.port;
      await redis.kill();
      redis = replica;
    },
  };
  let requests = 0;
  const send = (path, init) => fetch(`http://127.0.0.1:${clientProxies[requests++ % 2].port}${path}`, init);
  return { faults, send, redis: () => redis };
}

describeWith(SERVER, () => {
  it('gives every client each event once and in order, or tells it', { timeout: 60_000 + FAULTS * 6000 }, async () => {
    const random = seeded(seed);
    const { faults, send, redis } = await deploy(random);
    const stopping = new AbortController();
    onTestFinished(() => stopping.abort());
    const post = (path, method = 'POST') =>
      send(path, { method }).then(
        ({ ok }) => ok,
        () => false,
      );
    const follow = (path, options = {}) =>
      followEvents(({ headers, signal }) => send(path, { headers, signal }), {
        maxRetryMs: 200,
        signal: stopping.signal,
        ...options,
      });
    let isFaulty = true;

    const endings = {};
    async function askAgainAndAgain(user) {
      for (let n = 0; isFaulty; n++) {
        const path = `/streams/${user}-${n}`;
        while (!(await post(`${path}?count=${TOKENS}&pauseMs=10`))) await sleep(50);
        if (n % 5 === 4) void sleep(100).then(() => post(path, 'DELETE'));
        const numbers = [];
        let ending = 'done';
        try {
          for await (const { event, data } of follow(path, { endMarker: '[DONE]' })) {
            if (event === 'ended') ending = data;
            else numbers.push(Number(data));
          }
        } catch (error) {
          expect(error.status, error.message).toBeOneOf([404, 410]);
          if (ending === 'done') ending = error.status;
        }
        expect(numbers).toEqual(upTo(ending === 'done' ? TOKENS : numbers.length));
        endings[ending] = (endings[ending] ?? 0) + 1;
      }
    }

    // Each channel has one publisher, which never tries a number twice.
    async function publish(name) {
      for (let n = 0; isFaulty; n++)
        if (!(await post(`/channels/${name}?data=${n}`))) await sleep(50);
        else await sleep(5);
    }
    async function listen(input) {
      const received = Object.fromEntries(CHANNELS.map((name) => [name, []]));
      const ended = new Set();
      for await (const { event, data } of input) {
        if (event === 'reload') received[data].push('gap');
        else if (data !== 'end') received[event].push(Number(data));
        else if (ended.add(event).size === CHANNELS.length) break;
      }
      return received;
    }

    const inputs = upTo(3).map(() => follow(`/channels/${CHANNELS}`));
    const listening = Promise.all(inputs.map(listen));
    const working = Promise.all([...upTo(4).map(askAgainAndAgain), ...CHANNELS.map(publish)]);
    // A failure is reported where these are awaited.
    for (const promise of [listening, working]) promise.catch(() => {});
    const names = Object.keys(faults);
    for (const n of upTo(FAULTS)) {
      await sleep(100 + random(300));
      await faults[names[n < names.length ? n : random(names.length)]]();
    }
    isFaulty = false;
    await working;
    let hasEnded = false;
    const finished = listening.finally(() => (hasEnded = true));
    while (!hasEnded) await Promise.all([...CHANNELS.map((name) => post(`/channels/${name}?data=end`)), sleep(100)]);

    // Whatever a client was given since its last gap is an unbroken run of what Redis has.
    const stored = {};
    for (const name of CHANNELS) {
      const fields = await redis().send('HGETALL', `chunked:channel:{${name}}`);
      const entries = upTo(fields.length / 2).map((n) => [
        Number(fields[2 * n]),
        /data: (\d+)/.exec(fields[2 * n + 1])?.[1],
      ]);
      stored[name] = entries
        .filter(([, data]) => data)
        .sort(([a], [b]) => a - b)
        .map(([, data]) => Number(data));
    }
    let gaps = 0;
    for (const received of await finished) {
      for (const name of CHANNELS) {
        const numbers = received[name].filter((n) => n !== 'gap');
        expect([new Set(numbers).size, numbers.length > FAULTS]).toEqual([numbers.length, true]);
        gaps += received[name].length - numbers.length;
        for (const run of received[name]
          .join()
          .split('gap')
          .map((text) => text.split(',').filter(Boolean).map(Number))) {
          // The end of a run may be events that Redis has lost since, and its start may have been trimmed.
          const kept = run.filter((n) => stored[name].includes(n));
          const from = stored[name].indexOf(kept[0]);
          expect(kept).toEqual(from < 0 ? [] : stored[name].slice(from, from + kept.length));
          expect(run.join()).toContain(kept.join());
        }
        const sinceGap = received[name].slice(received[name].lastIndexOf('gap') + 1);
        const length = Math.min(sinceGap.length, stored[name].length);
        expect(sinceGap.slice(sinceGap.length - length)).toEqual(stored[name].slice(stored[name].length - length));
      }
    }
    await expectExpiries(redis());
    console.log(`Seed ${seed}, ${FAULTS} faults. Answers: ${JSON.stringify(endings)}. Gaps in channels: ${gaps}`);
    expect(endings.done).toBeGreaterThan(0);
  });
});
