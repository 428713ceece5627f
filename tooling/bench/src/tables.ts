import { table } from './markdown.js';
import { formatSpread, verdictOf } from './spread.js';
import type { Standing } from './standing.js';

export type StandingsByRuntime = ReadonlyMap<string, readonly Standing[]>;

export function speedTable(standings: readonly Standing[]): string {
  const rows = standings.map((standing) => {
    const { workload, ourMs, peer, peerMs, ratio, floorMs } = standing;
    return [
      workload.title,
      `${ourMs.toFixed(1)} ms`,
      `${peer}, ${peerMs.toFixed(1)} ms`,
      formatSpread(ratio),
      floorMs === undefined ? '' : `${Math.round((100 * floorMs) / ourMs)}%`,
    ];
  });
  return table(['Work', 'Ours', 'Fastest peer', 'Ratio', 'Share of floor'], rows);
}

/** A row for each peer, and not only for the fastest. */
export function peerTable(standings: readonly Standing[]): string {
  const rows = standings.flatMap(({ workload, byPeer }) =>
    byPeer.map(({ peer, peerMs, ourMs, ratio }) => [
      workload.title,
      `${ourMs.toFixed(1)} ms`,
      `${peer}, ${peerMs.toFixed(1)} ms`,
      formatSpread(ratio),
    ]),
  );
  return table(['Work', 'Ours', 'Peer', 'Ratio'], rows);
}

export function runtimeTable(byRuntime: StandingsByRuntime): string {
  const columns = [...byRuntime.values()];
  const cell = ({ ratio, peer }: Standing): string =>
    verdictOf(ratio) === 'loss' ? `**${formatSpread(ratio)}**, ${peer}` : formatSpread(ratio);
  const rows = (columns[0] ?? []).map(({ workload }, row) => [
    workload.title,
    ...columns.map((standings) => cell(standings[row] as Standing)),
  ]);
  return table(['Work', ...byRuntime.keys()], rows);
}

/** A line for each peer that did not run. */
export function absentPeers(byRuntime: StandingsByRuntime): string {
  const lines = [...byRuntime].flatMap(([runtime, standings]) =>
    standings.flatMap(({ failures }) => [...failures.keys()].map((peer) => `${peer} does not run on ${runtime}.`)),
  );
  return [...new Set(lines)].join(' ');
}
