import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Kind, Orders } from './server-process.js';

/** A process of server-process.ts. Give it one order at a time. */
export interface Server {
  readonly port: number;
  order<Name extends keyof Orders>(
    name: Name,
    ...values: Parameters<Orders[Name]>
  ): Promise<Awaited<ReturnType<Orders[Name]>>>;
}

/** Runs server processes, each with a heap of 256 MB, for as long as the work takes. */
export async function withServers<Result>(
  count: number,
  kind: Kind,
  redisUrl: string,
  work: (servers: Server[]) => Promise<Result>,
): Promise<Result> {
  const program = new URL('server-process.js', import.meta.url);
  const execArgv = ['--expose-gc', '--max-old-space-size=256'];
  const children = Array.from({ length: count }, () => fork(program, [kind, redisUrl], { execArgv }));
  const exits = children.map((child) => once(child, 'exit'));
  const servers = children.map(async (child): Promise<Server> => {
    const [port] = await once(child, 'message');
    return { port, order: async (...order) => child.send(order) && (await once(child, 'message'))[0].result };
  });
  const died = Promise.race(exits).then(() => Promise.reject(new Error('A server process has died')));
  try {
    return await Promise.race([Promise.all(servers).then(work), died]);
  } finally {
    for (const child of children) child.kill();
    await Promise.all(exits);
  }
}
