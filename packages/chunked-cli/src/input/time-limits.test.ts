import { serve } from '@x/testing';
import { describe, expect, it } from 'vitest';
import { chunkcat, live, success } from '../../test/chunkcat.js';

const failure = (out, message) => ({ status: 1, out, err: expect.stringMatching(message) });

describe.each([
  [['--idle-timeout-ms', '100'], /^chunkcat: IDLE_TIMEOUT: No (data|response) came for 100 ms[^:]*\n$/],
  [['--max-time', '.1'], /^chunkcat: The stream did not end within --max-time, which is 0.1 s\n$/],
])('%j', (flags, message) => {
  it('ends the wait for a response', async () => {
    const { url } = await serve(() => {});
    expect(await chunkcat([...flags, url])).toEqual(failure('', message));
  });

  it.each([
    ['before the format is known', '', '', []],
    ['in NDJSON', '1\n2', '1\n', []],
    ['in a JSON array', '[1,2', '1\n', ['-f', 'json-array', '--skip-invalid']],
  ])('ends a silence %s, after the whole chunks', async (_, input, out, args) => {
    const { stdin, stdout, stderr, status } = live([...flags, ...args]);
    stdin.write(input);
    expect({ status: await status, out: stdout.text, err: stderr.text }).toEqual(failure(out, message));
  });
});

it('ends a stream that is never silent at --max-time, with --follow too', async () => {
  const { url } = await serve((_, response) => {
    const timer = setInterval(() => response.write('data: a\n\n'), 5);
    response.on('close', () => clearInterval(timer));
  });
  for (const flags of [[], ['--follow']]) {
    expect(await chunkcat(['-m', '0.2', ...flags, url])).toEqual(failure(expect.any(String), /--max-time/));
  }
});

it.each(['0', '9999999999'])('takes --max-time %s for no limit', async (seconds) => {
  const { url } = await serve((_, response) => setTimeout(() => response.end('1\n'), 20));
  expect(await chunkcat(['-m', seconds, url])).toEqual(success('1'));
});
