import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { promisify } from 'node:util';

/** Debian keeps the server's programs off PATH, in a folder for each version. */
const DEBIAN_FOLDER = '/usr/lib/postgresql';

export interface Postgres {
  readonly url: string;
  /** Stops the server, and removes its data. */
  stop(): Promise<void>;
}

/** The path of the `postgres` program, or `undefined` if it is not installed. */
export function findPostgres(): string | undefined {
  const versions = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER) : [];
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...versions.map((v) => join(DEBIAN_FOLDER, v, 'bin'))];
  return folders.map((folder) => join(folder, 'postgres')).find(existsSync);
}

/** Starts an empty PostgreSQL on loopback, which asks for no password. */
export async function startPostgres(): Promise<Postgres> {
  const program = findPostgres();
  if (!program) throw new Error('PostgreSQL is required, and not installed');
  const data = mkdtempSync(join(tmpdir(), 'postgres-'));
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: idOfNobody('-u'), gid: idOfNobody('-g') } : undefined;
  if (user) chownSync(data, user.uid, user.gid);
  const options = { ...user, cwd: data };
  const setup = ['-D', data, '--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C', '--no-sync'];
  await promisify(execFile)(join(program, '../initdb'), setup, options);

  const port = await unusedPort();
  const server = spawn(program, ['-D', data, '-h', '127.0.0.1', '-p', `${port}`, '-k', '', '-F'], options);
  const exited = once(server, 'exit').finally(() => rmSync(data, { recursive: true, force: true }));
  await new Promise((resolve, reject) => {
    server.stderr.on('data', (text: Buffer) => text.includes('ready to accept connections') && resolve(text));
    exited.then(([status]) => reject(new Error(`postgres exited with ${status}`)), reject);
  });
  return {
    url: `postgres://postgres@127.0.0.1:${port}/postgres`,
    async stop() {
      // The default signal would wait for every client to disconnect.
      server.kill('SIGINT');
      await exited;
    },
  };
}

function idOfNobody(flag: '-u' | '-g'): number {
  return Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
}

async function unusedPort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
