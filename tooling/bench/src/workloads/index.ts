import type { Workload } from '../workload.js';
import { mapWorkloads } from './maps.js';
import { mediaTypeWorkloads } from './media-types.js';

export const workloads: readonly Workload[] = [...mapWorkloads, ...mediaTypeWorkloads];
