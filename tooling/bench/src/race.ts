import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { contestantsOf, OURS, type Workload } from './workload.js';

export interface RaceResult {
  readonly workload: Workload;
  /** The best time of each contestant that ran, in milliseconds. */
  readonly best: ReadonlyMap<string, number>;
  /** Why a peer did not run. */
  readonly failures: ReadonlyMap<string, string>;
}

interface Lap {
  readonly ms: number;
  readonly checksum: number;
}

interface Contestant {
  lap(): Promise<Lap>;
  stop(): void;
}

const SCRIPT = fileURLToPath(new URL('./contestant-process.js', import.meta.url));

function startContestant([program = '', ...flags]: readonly string[], id: string, name: string): Contestant {
  const child = spawn(program, [...flags, SCRIPT, id, name]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const closed = new Promise((resolve) => child.on('close', resolve));
  let complaints = '';
  child.stderr.on('data', (text: Buffer) => {
    complaints += text;
  });
  // A contestant that died is reported by `lap`, with its own words.
  child.stdin.on('error', () => {});
  return {
    async lap(): Promise<Lap> {
      child.stdin.write('\n');
      const line = await lines.next();
      if (!line.done) return JSON.parse(line.value);
      await closed;
      throw new Error(/^\w*error.*/im.exec(complaints)?.[0] ?? complaints);
    },
    stop: () => child.kill(),
  };
}

/** Gives each contestant a process of its own, and takes their rounds in turn so that drift hits all alike. */
export async function race(
  workload: Workload,
  runtime: readonly string[],
  processes: number,
  roundsPerProcess: number,
): Promise<RaceResult> {
  const best = new Map<string, number>();
  const failures = new Map<string, string>();
  const started = new Map<string, Contestant>();
  let agreedChecksum: number | undefined;
  const stopAll = (): void => {
    for (const contestant of started.values()) contestant.stop();
    started.clear();
  };
  try {
    for (let round = 0; round < processes * roundsPerProcess; round++) {
      if (round % roundsPerProcess === 0) stopAll();
      for (const name of Object.keys(contestantsOf(workload))) {
        if (failures.has(name)) continue;
        const contestant = started.get(name) ?? startContestant(runtime, workload.id, name);
        started.set(name, contestant);
        const lap = await contestant.lap().catch((error: Error) => {
          if (name === OURS) throw error;
          failures.set(name, error.message);
        });
        if (!lap) continue;
        agreedChecksum ??= lap.checksum;
        if (lap.checksum !== agreedChecksum) {
          throw new Error(`${workload.id}: ${name} gave checksum ${lap.checksum}, not ${agreedChecksum}`);
        }
        best.set(name, Math.min(lap.ms, best.get(name) ?? Infinity));
      }
    }
  } finally {
    stopAll();
  }
  return { workload, best, failures };
}
