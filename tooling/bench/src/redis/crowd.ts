import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import process from 'node:process';

const OPENING_BRACE = 0x7b;

export interface Visit {
  readonly path: string;
  readonly lastEventId?: string | undefined;
}

/** Many clients of event streams. They only count events, so that the servers' work is what is measured. */
export class Crowd {
  readonly #sockets: Socket[] = [];
  #awaited = 0;
  #delays: number[] | undefined;
  #settle: { resolve(): void; reject(error: Error): void } | undefined;

  /** Connects a client for each visit, all at once. Resolves when each has had its headers. */
  async join(port: number, visits: readonly Visit[]): Promise<void> {
    await Promise.all(visits.map((visit) => once(this.#connect(port, visit), 'data')));
  }

  /** Visits, and leaves again. Gives the visits that resume from the first id of each. */
  async comeAndGo(port: number, visits: readonly Visit[]): Promise<Visit[]> {
    const visiting = visits.map(async ({ path }) => {
      const socket = this.#connect(port, { path });
      let text = '';
      const lastEventId = await new Promise<string>((resolve) => {
        socket.on('data', (bytes: Buffer) => {
          text += bytes;
          const id = /^id: (.*)\n/m.exec(text)?.[1];
          if (id) resolve(id);
        });
      });
      socket.removeAllListeners('close').destroy();
      return { path, lastEventId };
    });
    return Promise.all(visiting);
  }

  /** Resolves when the clients have had so many more events in all. Each one's delay in milliseconds goes into `delays`. */
  receive(events: number, delays?: number[]): Promise<void> {
    this.#awaited = events;
    this.#delays = delays;
    return new Promise((resolve, reject) => {
      this.#settle = { resolve, reject };
    });
  }

  leave(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  #connect(port: number, { path, lastEventId = '' }: Visit): Socket {
    const socket = connect(port, '127.0.0.1');
    this.#sockets.push(socket);
    socket.write(`GET /${path} HTTP/1.1\r\nHost: localhost\r\nLast-Event-ID: ${lastEventId}\r\n\r\n`);
    socket.on('data', (bytes: Buffer) => this.#count(bytes));
    return socket.on('error', () => {}).on('close', () => this.#settle?.reject(new Error('A client was dropped')));
  }

  /** Each event has one opening brace, and the framing has none. */
  #count(bytes: Buffer): void {
    for (let at = bytes.indexOf(OPENING_BRACE); at >= 0; at = bytes.indexOf(OPENING_BRACE, at + 1)) this.#awaited--;
    if (this.#delays) {
      const now = Number(process.hrtime.bigint());
      for (const [, at] of bytes.toString().matchAll(/"at":(\d+)\}/g)) this.#delays.push((now - Number(at)) / 1e6);
    }
    if (this.#awaited === 0) this.#settle?.resolve();
  }
}

export async function withCrowd<Result>(work: (crowd: Crowd) => Promise<Result>): Promise<Result> {
  const crowd = new Crowd();
  return work(crowd).finally(() => crowd.leave());
}
