// What is in Redis, and the ids that clients hold, outlive a release. Add to these tests, and never change them.
import { expect, it } from 'vitest';
import { describeWith } from '../programs.js';
import { clients, SERVER, startRedis } from './setup.js';
import { answerTo, openStore, subscribe } from './store-setup.js';

const TAG = expect.stringMatching(/^[0-9a-f]{12}$/);

describeWith(SERVER, () => {
  async function open(options = {}) {
    const redis = await startRedis();
    const client = await clients.ioredis(redis.port);
    return { redis, client, ...openStore(client, options) };
  }

  it('writes a stream in the documented form', async () => {
    const { redis, client, streams } = await open();
    await (await streams.start('a b', () => [{ data: 'zoë\n' }, { event: 'n', data: { n: 1 }, retry: 5 }])).finished;
    const key = 'chunked:stream:{a%0020b}';
    const { tag, ...fields } = await client.hgetall(key);
    expect([await redis.send('KEYS', '*'), tag, fields]).toEqual([
      [key],
      TAG,
      {
        ...{ version: '1', state: 'done', first: '0', last: '2', leaseMs: '10000', ttlMs: '600000' },
        ...{ 0: tag, 1: `${tag}data: zoë\ndata: \n\n`, 2: `${tag}event: n\nretry: 5\ndata: {"n":1}\n\n` },
      },
    ]);
    expect(await client.pttl(key)).toSatisfy((ms) => ms > 500_000 && ms <= 600_000);
  });

  it('writes a channel in the documented form', async () => {
    const { client, channels } = await open({ history: 1, prefix: 'app:' });
    for (const data of ['a', 'b', 'c']) await channels.publish('user:7', { data });
    const key = 'app:channel:{user:7}';
    const { tag, ...fields } = await client.hgetall(key);
    const before = expect.stringMatching(/^[0-9a-f]{12}data: b\n\n$/);
    expect([tag, fields]).toEqual([
      TAG,
      { version: '1', state: 'running', first: '2', last: '3', 2: before, 3: `${tag}data: c\n\n` },
    ]);
    expect((await client.keys('*')).sort()).toEqual([key, `${key}:publishers`]);
    expect(await client.zrange(`${key}:publishers`, 0, -1)).toEqual([TAG]);
  });

  it('reads version 1, and resumes from its ids', async () => {
    const { client, streams, channels } = await open({ endMarker: 'end' });
    const [a, b] = ['aaaaaaaaaaaa', 'bbbbbbbbbbbb'];
    const common = { version: 1, first: 0, last: 2, 0: a, 1: `${a}data: 1\n\n`, unknown: 'is ignored' };
    await client.hset('chunked:stream:{s}', {
      ...common,
      state: 'done',
      tag: a,
      2: `${a}data: 2\n\n`,
      leaseMs: 1,
      ttlMs: 1,
    });
    await client.hset('chunked:channel:{news}', { ...common, state: 'running', tag: b, 2: `${b}data: 2\n\n` });
    const [status, body] = await answerTo(streams, 's', `1-${a}`);
    expect([status, body.replace(':\n\n', '')]).toEqual([200, `id: 2-${a}\ndata: 2\n\nid: 2-${a}-done\ndata: end\n\n`]);
    const { take } = await subscribe(channels, ['news'], `1,fklhjx13ef.1.${a}`);
    await channels.publish('news', { data: 3 });
    expect(await take(2)).toMatchObject([{ id: `1,fklhjx13ef.2.${b}`, data: '2' }, { data: '3' }]);
  });

  it('leaves a key of a later version alone', async () => {
    const { client, streams } = await open();
    await client.hset('chunked:stream:{s}', { version: 2 });
    await expect(streams.start('s', () => [])).rejects.toThrow(/version 2 of the format/);
    expect(await client.hgetall('chunked:stream:{s}')).toEqual({ version: '2' });
  });
});
