import type { RaceResult } from './race.js';
import { type Spread, spreadOf } from './spread.js';
import { FLOOR, OURS, type Workload } from './workload.js';

/** Our speed against a peer's, over several runs. The name and the times are those of the median run. */
interface Comparison {
  readonly peer: string;
  readonly peerMs: number;
  readonly ourMs: number;
  readonly floorMs: number | undefined;
  /** How many times faster we are. Below 1 is a loss. */
  readonly ratio: Spread;
}

/** Our place in one workload. It compares us with whichever peer was the fastest in each run. */
export interface Standing extends Comparison {
  readonly workload: Workload;
  /** Each peer that ran, fastest first. */
  readonly byPeer: readonly Comparison[];
  readonly failures: ReadonlyMap<string, string>;
}

/** Takes the runs of one workload. */
export function standingIn(runs: readonly RaceResult[]): Standing {
  const { workload } = runs[0] as RaceResult;
  const peers = Object.keys(workload.peers);
  const failures = new Map(runs.flatMap((run) => [...run.failures]));
  const fastest = compareWithFastest(peers, runs);
  if (!fastest) throw new Error(`No peer ran in ${workload.id}: ${[...failures.values()].join('; ')}`);
  const byPeer = peers.flatMap((peer) => compareWithFastest([peer], runs) ?? []);
  return { ...fastest, workload, byPeer: byPeer.sort((a, b) => a.ratio.median - b.ratio.median), failures };
}

function compareWithFastest(peers: readonly string[], runs: readonly RaceResult[]): Comparison | undefined {
  const pairs = runs.flatMap(({ best }) => {
    const [fastest] = [...best].filter(([name]) => peers.includes(name)).sort(([, a], [, b]) => a - b);
    if (!fastest) return [];
    const [peer, peerMs] = fastest;
    return { peer, peerMs, ourMs: best.get(OURS) as number, floorMs: best.get(FLOOR) };
  });
  const ratio = spreadOf(pairs.map(({ peerMs, ourMs }) => peerMs / ourMs));
  const medianRun = pairs.find(({ peerMs, ourMs }) => peerMs / ourMs === ratio.median);
  return medianRun && { ...medianRun, ratio };
}
