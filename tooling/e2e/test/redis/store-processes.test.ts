import { once } from 'node:events';
import { followEvents } from '@x/chunked-input';
import { expect, it } from 'vitest';
import { describeEachClient, startRedis } from './setup.js';
import { eventually, expectExpiries, startServer, upTo } from './store-setup.js';

describeEachClient((_connect, name) => {
  /** A client follows an answer on the process that produces it, and goes to another if that fails. */
  async function answering(query, settings = {}) {
    const redis = await startRedis();
    const [producer, other] = await Promise.all(
      [0, 1].map(() => startServer({ name, port: redis.port, leaseMs: 2000, ...settings })),
    );
    await fetch(`${producer.url}/streams/a?${query}`, { method: 'POST' });
    const urls = [producer.url];
    const connect = ({ headers, signal }) => fetch(`${urls.pop() ?? other.url}/streams/a`, { headers, signal });
    const input = followEvents(connect, { endMarker: '[DONE]' });
    const received = [(await input.read()).data];
    async function rest() {
      const error = await input.forEach(({ data }) => void received.push(data)).catch((error) => error);
      await expectExpiries(redis);
      return { received, status: error?.status };
    }
    return { producer, other, rest };
  }

  function expectNumbersThen({ received, status }, state) {
    expect([received, status]).toEqual([[...upTo(received.length - 1).map(String), state], 410]);
  }

  it('tells a client that its answer was abandoned, when the producer is killed', async () => {
    const { producer, rest } = await answering('count=100000&pauseMs=2');
    producer.child.kill('SIGKILL');
    expectNumbersThen(await rest(), 'abandoned');
  });

  it('lets a producer that was stopped add nothing when it wakes', async () => {
    const { producer, other, rest } = await answering('count=100000&pauseMs=2');
    producer.child.kill('SIGSTOP');
    const seenMeanwhile = await (await fetch(`${other.url}/streams/a`)).text();
    producer.child.kill('SIGCONT');
    await eventually(() => expect(producer.reports).toEqual([{ aborted: 'a' }]));
    expectNumbersThen(await rest(), 'abandoned');
    const withoutComments = (text) => text.replaceAll(/^:\n\n/gm, '');
    expect(withoutComments(await (await fetch(`${other.url}/streams/a`)).text())).toBe(withoutComments(seenMeanwhile));
  });

  it('stops an answer from another process', async () => {
    const { producer, other, rest } = await answering('count=1&hang', { leaseMs: 600_000 });
    expect(await (await fetch(`${other.url}/streams/a`, { method: 'DELETE' })).text()).toBe('true');
    await eventually(() => expect(producer.reports).toEqual([{ aborted: 'a' }]));
    expectNumbersThen(await rest(), 'cancelled');
  });

  it('finishes an answer during a deploy, and then ends by itself', async () => {
    const { producer, rest } = await answering('count=100&pauseMs=5', { graceMs: 600_000 });
    producer.child.kill('SIGTERM');
    const [outcome, exit] = await Promise.all([rest(), once(producer.child, 'exit')]);
    expect([outcome, exit]).toEqual([{ received: upTo(100).map(String), status: undefined }, [0, null]]);
    expect(producer.reports).toEqual([{ timers: [] }]);
  });

  it('abandons at once an answer that a deploy cannot wait for', async () => {
    const { producer, rest } = await answering('count=100000&pauseMs=2', { graceMs: 100, leaseMs: 600_000 });
    producer.child.kill('SIGTERM');
    const [outcome, exit] = await Promise.all([rest(), once(producer.child, 'exit')]);
    expectNumbersThen(outcome, 'abandoned');
    expect([exit, producer.reports]).toEqual([
      [0, null],
      [{ aborted: 'a' }, { timers: [] }],
    ]);
  });
});
