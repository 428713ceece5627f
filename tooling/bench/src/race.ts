import { type Contestant, startContestant } from './contestant.js';
import { contestantsOf, FLOOR, OURS, type Workload } from './workload.js';

export interface RaceResult {
  readonly workload: Workload;
  /** The best time of each contestant that ran, in milliseconds. */
  readonly best: ReadonlyMap<string, number>;
  /** Why a peer did not run. */
  readonly failures: ReadonlyMap<string, string>;
}

export interface RacePlan {
  /** Best times differ from one process to the next, so a contestant can be started several times. */
  readonly processes: number;
  /** In each process, all contestants get the same number of rounds. It is this many, or more if they are quick. */
  readonly fewestRounds: number;
  /** More than the fewest rounds are run only while a process's rounds have taken less than this. */
  readonly roundsTimeMs: number;
  readonly withFloor: boolean;
  /** Whether to go on measuring a peer that is far behind the fastest peer. */
  readonly keepSlowPeers: boolean;
  /** The folder of the scripts that run the peer `OTHER_BUILD`. */
  readonly otherScripts?: string;
}

/** The name of a peer that is our own contestant, run with another checkout's packages. */
export const OTHER_BUILD = 'the other build';

const MOST_ROUNDS = 12;
/** A pass this long has warmed up long before its end, so it is run only once in each process. */
const LONG_PASS_MS = 1000;
/** After round 1, 2, and each later one: how many times the fastest peer's time another peer may take and stay in. */
const SLOWEST_KEPT = [8, 4, 2];

/** Gives each contestant a process of its own. They take rounds in turn, so that a busy machine slows all alike. */
export async function race(workload: Workload, runtime: readonly string[], plan: RacePlan): Promise<RaceResult> {
  const best = new Map<string, number>();
  const failures = new Map<string, string>();
  const entrants = new Set(Object.keys(contestantsOf(workload)).filter((name) => plan.withFloor || name !== FLOOR));
  let agreedChecksum: number | undefined;

  function startProcess(name: string): Contestant {
    if (name === OTHER_BUILD) return startContestant(runtime, workload.id, OURS, plan.otherScripts);
    return startContestant(runtime, workload.id, name);
  }

  function recordFailure(name: string, error: Error): undefined {
    if (name === OURS) throw error;
    failures.set(name, error.message);
    entrants.delete(name);
  }

  async function runPass(name: string, contestant: Contestant): Promise<void> {
    const pass = await contestant.pass().catch((error) => recordFailure(name, error));
    if (!pass) return;
    agreedChecksum ??= pass.checksum;
    if (pass.checksum !== agreedChecksum) {
      const error = new Error(`${workload.id}: ${name} gave checksum ${pass.checksum}, not ${agreedChecksum}`);
      // An older build may ignore an option that the row depends on.
      if (name === OTHER_BUILD) return recordFailure(name, error);
      throw error;
    }
    best.set(name, Math.min(pass.ms, best.get(name) ?? Infinity));
  }

  function dropSlowPeers(round: number): void {
    const peers = [...best].filter(([name]) => name in workload.peers && !failures.has(name));
    const limit = Math.min(...peers.map(([, ms]) => ms)) * (SLOWEST_KEPT[round] ?? (SLOWEST_KEPT.at(-1) as number));
    for (const [name, ms] of peers) if (ms > limit) entrants.delete(name);
  }

  for (let started = 0; started < plan.processes; started++) {
    const running = new Map([...entrants].map((name) => [name, startProcess(name)]));
    try {
      // They build their inputs at the same time. Nothing is timed until all have finished.
      await Promise.all([...running].map(([name, { ready }]) => ready.catch((error) => recordFailure(name, error))));
      const start = performance.now();
      for (let round = 0; needsRound(plan, round, performance.now() - start); round++) {
        for (const [name, contestant] of running) {
          const isDone = round > 0 && (best.get(name) ?? 0) > LONG_PASS_MS;
          if (entrants.has(name) && !isDone) await runPass(name, contestant);
        }
        if (!plan.keepSlowPeers) dropSlowPeers(round);
      }
    } finally {
      await Promise.all([...running.values()].map((contestant) => contestant.stop()));
    }
  }
  return { workload, best, failures };
}

function needsRound({ fewestRounds, roundsTimeMs }: RacePlan, roundsDone: number, elapsedMs: number): boolean {
  return roundsDone < fewestRounds || (roundsDone < MOST_ROUNDS && elapsedMs < roundsTimeMs);
}
