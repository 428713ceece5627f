import type { Workload } from '../workload.js';

export const mediaTypeWorkloads: readonly Workload[] = [];
