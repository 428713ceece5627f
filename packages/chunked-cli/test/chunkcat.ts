import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { run } from '../src/run.js';

export const BIN = fileURLToPath(new URL('../bin/chunkcat.js', import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), 'chunkcat-'));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export function sink() {
  const stream = new Writable({
    write(bytes, _, done) {
      stream.text += bytes;
      done();
    },
  });
  return Object.assign(stream, { text: '' });
}

/** `input` is bytes, or text with one character for each byte, or a list of such reads. */
export async function chunkcat(args, input = '', env = {}) {
  const reads = [input].flat().map((read) => Buffer.from(read, 'latin1'));
  const streams = { stdin: Readable.from(reads), stdout: sink(), stderr: sink(), env };
  return { status: await run(args, streams), out: streams.stdout.text, err: streams.stderr.text };
}

/** A run whose standard input stays open. */
export function live(args) {
  const streams = { stdin: new PassThrough(), stdout: sink(), stderr: sink(), env: {} };
  return { ...streams, status: run(args, streams) };
}

export const success = (...lines) => ({ status: 0, out: lines.map((line) => `${line}\n`).join(''), err: '' });

/** For `skipIf`. Where REQUIRE_SERVERS is set, as in CI, a missing program is a failure instead. */
export function lacks(program, versionFlag = '--version') {
  const isAbsent = spawnSync(program, [versionFlag]).status !== 0;
  if (isAbsent && process.env.REQUIRE_SERVERS) throw new Error(`${program} is required, and not installed`);
  return isAbsent;
}
