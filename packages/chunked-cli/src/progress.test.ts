// Under a real pseudo-terminal, made by util-linux's `script`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { serve } from '@x/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BIN, folder, lacks, live } from '../test/chunkcat.js';

const ERASE_LINE = '\r\x1b[K';

/** What a terminal is sent while a stream of two chunks pauses, until progress shows or has had its chance. */
async function terminalOf(rest, expectsProgress) {
  let sent = '';
  const { url } = await serve(async (_, response) => {
    response.write('1\n');
    await (expectsProgress ? vi.waitUntil(() => sent.includes('1 chunk'), 4000) : sleep(600));
    response.end('2\n');
  });
  const env = { PATH: process.env.PATH, NODE: process.execPath, BIN };
  const child = spawn('script', ['-qec', `"$NODE" "$BIN" ${url} ${rest}`, '/dev/null'], { cwd: folder, env });
  child.stdout.on('data', (bytes) => (sent += bytes));
  expect(await once(child, 'close')).toEqual([0, null]);
  return sent;
}

/** What is left on the screen. */
const screenOf = (sent) => sent.split('\r\n').map((line) => line.split(ERASE_LINE).at(-1));

describe.skipIf(lacks('script'))('in a terminal, progress', { timeout: 15_000 }, () => {
  it.each(['', '| cat'])('leaves the output of "chunkcat URL %s" alone', async (rest) => {
    expect(await terminalOf(rest, false)).toBe('1\r\n2\r\n');
  });

  it.each(['> out', '--progress | cat > out'])('shows with "%s", and is erased at the end', async (rest) => {
    const sent = await terminalOf(rest, true);
    expect(sent).toMatch(/1 chunk in \d+ s/);
    expect(screenOf(sent)).toEqual(['']);
    expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('1\n2\n');
  });

  it('makes room for output on the same terminal', async () => {
    expect(screenOf(await terminalOf('--progress', true))).toEqual(['1', '2', '']);
  });

  it.each(['-s > out', '-s --progress > out', '> out 2>&1'])('does not show with "%s"', async (rest) => {
    expect(await terminalOf(rest, false)).toBe('');
    expect(readFileSync(join(folder, 'out'), 'utf8')).toBe('1\n2\n');
  });
});

it('writes --progress to a log as plain lines', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const { stdin, stdout, stderr, status } = live(['--progress']);
  stdin.write('1\n2\n');
  while (stdout.text !== '1\n2\n') await sleep(5);
  vi.advanceTimersByTime(2000);
  stdin.end();
  await status;
  expect(stderr.text).toMatch(/^(2 chunks in \d+ s, 4 B\n){2}$/);
});

it.each(['', '--retry=1'])('shows the share of the bytes that were sent, before decompression: %j', async (flag) => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const body = Buffer.concat([gzipSync('1\n'.repeat(5000))], 4000);
  let finish;
  const { url } = await serve((_, response) => {
    response.writeHead(200, { 'Content-Encoding': 'gzip', 'Content-Length': 4000 }).write(body.subarray(0, 1000));
    finish = () => response.end(body.subarray(1000));
  });
  const { stdout, stderr, status } = live(['--progress', flag, url].filter(Boolean));
  while (stdout.text.length < 10_000) await sleep(5);
  vi.advanceTimersByTime(1000);
  finish();
  expect(await status).toBe(0);
  expect(stderr.text).toMatch(/^5,000 chunks in \d+ s, 1.0 kB of 4.0 kB \(25%\)\n$/);
});
