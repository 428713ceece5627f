import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { findPostgres } from '@x/runtimes';
import { describe, onTestFinished } from 'vitest';

// Debian keeps nginx where only root looks for programs.
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

/** Tests that need a program of the system: skipped where it is absent, unless REQUIRE_SERVERS makes that a failure. */
export function describeWith(program, tests) {
  const isAbsent = program === 'postgres' ? !findPostgres() : spawnSync(program, ['-h'], { env }).error !== undefined;
  if (isAbsent && process.env.REQUIRE_SERVERS) throw new Error(`${program} is required, and not installed`);
  if (isAbsent) console.warn(`Skipping the tests that need ${program}, which is not installed.`);
  describe.skipIf(isAbsent)(program, tests);
}

/** A process for the length of one test. */
export function start(program, args) {
  const child = spawn(program, args, { env, stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** The values that the real `chunkcat` prints. */
export async function chunkcat(...args) {
  const bin = createRequire(import.meta.url).resolve('@x/chunked-cli/bin/chunkcat.js');
  const { stdout } = await promisify(execFile)(process.execPath, [bin, ...args]);
  const lines = stdout.trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}
