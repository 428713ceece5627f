// The order and the timing of commands, on connections that the test answers. tooling/e2e runs them on a real Redis.
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { Topics } from './topics.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
const newWatcher = () => ({ onUpdate: vi.fn(), onMissed: vi.fn() });

function open() {
  const connections = [];
  function connect(listener) {
    const unanswered = [];
    const send = (text) => new Promise((resolve, reject) => unanswered.push({ text, resolve, reject }));
    const connection = {
      ...{ listener, unanswered, opened: Promise.resolve(), openTimeoutMs: 5000, close: vi.fn(async () => {}) },
      send: ([word]) => send(word),
      subscribe: (topic) => send(`subscribe ${topic}`),
      unsubscribe: (topic) => send(`unsubscribe ${topic}`),
      async answer() {
        await pass();
        const answered = unanswered.splice(0);
        for (const { resolve } of answered) resolve();
        await pass();
        return answered.map(({ text }) => text);
      },
    };
    connections.push(connection);
    return connection;
  }
  return { connections, topics: new Topics({ serverOf: () => ({ address: '', connect }) }) };
}

it('never overlaps two commands for one topic', async () => {
  const { topics, connections } = open();
  topics.watch('a', newWatcher())();
  expect(await connections[0].answer()).toEqual(['subscribe a']);
  const watcher = newWatcher();
  topics.watch('a', watcher);
  expect(await connections[0].answer()).toEqual(['unsubscribe a']);
  expect(watcher.onMissed).not.toHaveBeenCalled();
  expect(await connections[0].answer()).toEqual(['subscribe a']);
  expect(watcher.onMissed).toHaveBeenCalledOnce();
});

it("passes on an update, and ignores another program's message", async () => {
  const { topics, connections } = open();
  const watcher = newWatcher();
  topics.watch('a', watcher);
  const tag = '0123456789ab';
  for (const message of ['hello', `running 2 ${tag} 0 1 ${tag}\n${tag}data: \ndata: x\n\n`]) {
    connections[0].listener.onMessage('a', message);
  }
  expect(watcher.onUpdate.mock.calls).toMatchObject([
    [{ start: { sequence: 1 }, entries: [{ sequence: 2, tag, text: 'data: \ndata: x\n\n' }] }],
  ]);
});

it('replaces a connection that stops answering, within 15 seconds', async () => {
  const { topics, connections } = open();
  const watcher = newWatcher();
  topics.watch('a', watcher);
  await connections[0].answer();
  await pass(14_000);
  expect([connections[0].close.mock.calls.length, await connections[1].answer()]).toEqual([1, ['subscribe a']]);
  expect(watcher.onMissed).toHaveBeenCalledTimes(2);
});

it('tries a refused subscription again, and leaves no timer once nothing is watched', async () => {
  const { topics, connections } = open();
  const unwatch = topics.watch('a', newWatcher());
  for (let tries = 0; tries < 2; tries++) {
    await pass(500);
    connections[0].unanswered.shift().reject(new Error('NOPERM'));
  }
  await pass();
  unwatch();
  await topics.release();
  expect([vi.getTimerCount(), connections[0].close.mock.calls.length]).toEqual([0, 1]);
});

it('closes a connection that has had no topic for a while', async () => {
  const { topics, connections } = open();
  topics.watch('a', newWatcher())();
  for (let seconds = 0; seconds < 12; seconds++) await Promise.all([connections[0].answer(), pass(1000)]);
  expect([vi.getTimerCount(), connections[0].close.mock.calls.length]).toEqual([0, 1]);
});
