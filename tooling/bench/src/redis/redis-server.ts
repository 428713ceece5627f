import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { createClient } from 'redis';

export interface RedisServer {
  readonly url: string;
  /** A number from INFO. Its count of commands includes those inside scripts. */
  info(name: 'total_commands_processed' | 'connected_clients' | 'used_memory'): Promise<number>;
  cpuSeconds(): Promise<number>;
}

/** Runs an empty Redis on loopback for as long as the work takes. */
export async function withRedis<Result>(work: (redis: RedisServer) => Promise<Result>): Promise<Result> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  const child = spawn('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
  await new Promise<void>((resolve, reject) => {
    child.stdout.on('data', (log: Buffer) => log.includes('Ready to accept') && resolve());
    child.on('error', (cause) => reject(new Error('This benchmark needs redis-server on the PATH', { cause })));
    child.on('exit', () => reject(new Error('redis-server did not start')));
  });
  const url = `redis://127.0.0.1:${port}`;
  const admin = await createClient({ url }).connect();
  const info = async (name: string): Promise<number> =>
    Number(new RegExp(`^${name}:(.*)`, 'm').exec(String(await admin.info()))?.[1]);
  try {
    return await work({
      url,
      info,
      cpuSeconds: async () => (await info('used_cpu_user')) + (await info('used_cpu_sys')),
    });
  } finally {
    admin.destroy();
    child.kill();
  }
}
