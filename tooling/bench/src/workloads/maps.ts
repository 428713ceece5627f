import type { Workload } from '../workload.js';

export const mapWorkloads: readonly Workload[] = [];
