// Helpers for the tests that every store must pass. The package runs them in memory, and tooling/e2e runs them on Redis.
import { readEvents } from '@x/chunked-input';
import { outcomeOf } from '@x/testing';
import { onTestFinished, vi } from 'vitest';

export const upTo = (length, from = 0) => Array.from({ length }, (_, i) => from + i);
export const numbered = (length, from = 0) => upTo(length, from).map((data) => ({ data }));
export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 20 });

/** A source that gives what the test pushes into it, and is silent in between. */
export function manualSource() {
  let controller;
  const source = {
    signal: undefined,
    isCancelled: false,
    produce(signal) {
      source.signal = signal;
      return stream;
    },
    push: (...values) => values.forEach((data) => controller.enqueue({ data })),
    end: () => controller.close(),
    fail: (error) => controller.error(error),
  };
  const stream = new ReadableStream({
    start(given) {
      controller = given;
    },
    cancel() {
      source.isCancelled = true;
    },
  });
  return source;
}

/** Subscribes, and reads what a client would. */
export async function subscribe(owner, target, lastEventId?, options = {}) {
  const output = await owner.subscribe(target, { lastEventId, ...options });
  const input = readEvents(output.toReadableStream());
  onTestFinished(() => input.close());
  async function take(count) {
    const events = [];
    while (events.length < count) events.push(await input.read());
    return events;
  }
  async function rest() {
    const { chunks, error } = await outcomeOf(input);
    return { data: chunks.map(({ data }) => data), isBroken: error !== undefined };
  }
  const numbers = async (count) => (await take(count)).map(({ data }) => Number(data));
  return { output, input, take, numbers, rest };
}

/** The status and the body of a subscription that ends. */
export async function answerTo(owner, target, lastEventId?, options = {}) {
  const response = (await owner.subscribe(target, { lastEventId, ...options })).toResponse();
  return [response.status, await response.text()];
}

/** Texts that are near an id, or nothing like one. */
export function notIds(id) {
  const cut = upTo(id.length - 1, 1).map((length) => id.slice(0, length));
  return [
    ...cut,
    ` ${id}`,
    `${id}0`,
    `${id}, ${id}`,
    [id, id],
    '0',
    '-1',
    '$',
    'zoë',
    '\ud800',
    '9'.repeat(5000),
    {},
    7,
  ];
}

/** Names that a careless key would mix up. */
export const ODD_NAMES = [
  'a',
  'A',
  'a ',
  '{a}',
  'a}',
  '%0020',
  ' ',
  '*',
  'a\n',
  'é',
  '\ud800',
  '\ufffd',
  '__proto__',
  'a}:publishers',
];
