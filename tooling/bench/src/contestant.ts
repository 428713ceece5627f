import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

/** A process that runs one contestant of one workload. */
export interface Contestant {
  /** Resolves when it has loaded its library and built its input. */
  readonly ready: Promise<unknown>;
  /** Runs one timed pass. */
  pass(): Promise<{ readonly ms: number; readonly checksum: number }>;
  stop(): Promise<unknown>;
}

const SCRIPTS = fileURLToPath(new URL('.', import.meta.url));

export function startContestant(
  [program = '', ...flags]: readonly string[],
  id: string,
  name: string,
  scripts: string = SCRIPTS,
): Contestant {
  const child = spawn(program, [...flags, join(scripts, 'contestant-process.js'), id, name]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const exited = new Promise((resolve) => child.on('exit', resolve));
  const closed = new Promise((resolve) => child.on('close', resolve));
  let errorOutput = '';
  child.stderr.on('data', (text: Buffer) => {
    errorOutput += text;
  });
  // Writing to a contestant that has died fails. `nextLine` reports that, with the contestant's own message.
  child.stdin.on('error', () => {});

  async function nextLine(): Promise<string> {
    const line = await lines.next();
    if (!line.done) return line.value;
    await closed;
    throw new Error(/^\w*error.*/im.exec(errorOutput)?.[0] ?? errorOutput);
  }

  return {
    ready: nextLine(),
    async pass() {
      child.stdin.write('\n');
      return JSON.parse(await nextLine());
    },
    stop() {
      child.kill();
      return exited;
    },
  };
}
