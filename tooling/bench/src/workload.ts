/** One timed pass over the input. It returns a checksum, on which all contestants must agree. */
export type Pass = () => number | Promise<number>;

/** Loads the contestant and builds its input, outside the timing. */
export type Prepare = () => Pass | Promise<Pass>;

export interface Workload {
  /** The name on the command line. */
  readonly id: string;
  readonly title: string;
  readonly ours: Prepare;
  readonly peers: Readonly<Record<string, Prepare>>;
  /** The work that no contestant can avoid. */
  readonly floor?: Prepare;
}

export const OURS = 'ours';
export const FLOOR = 'floor';

export function contestantsOf(workload: Workload): Record<string, Prepare> {
  return { [OURS]: workload.ours, ...workload.peers, ...(workload.floor && { [FLOOR]: workload.floor }) };
}
