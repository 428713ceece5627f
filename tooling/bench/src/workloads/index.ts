import type { Workload } from '../workload.js';
import { awsWorkloads } from './aws-events.js';
import { downloadWorkloads } from './downloads.js';
import { eventWorkloads } from './events.js';
import { jsonArrayWorkloads, ndjsonWorkloads } from './json.js';
import { jsonDocumentWorkloads } from './json-documents.js';
import { mapWorkloads } from './maps.js';
import { mediaTypeWorkloads } from './media-types.js';
import { multipartWorkloads } from './multipart.js';
import { partialJsonWorkloads } from './partial-json.js';
import { sendingWorkloads } from './sending.js';
import { typedWorkloads } from './typed.js';
import { uploadWorkloads } from './uploads.js';

export const workloads: readonly Workload[] = [
  ...typedWorkloads,
  ...ndjsonWorkloads,
  ...downloadWorkloads,
  ...eventWorkloads,
  ...jsonArrayWorkloads,
  ...jsonDocumentWorkloads,
  ...multipartWorkloads,
  ...uploadWorkloads,
  ...awsWorkloads,
  ...partialJsonWorkloads,
  ...sendingWorkloads,
  ...mapWorkloads,
  ...mediaTypeWorkloads,
];
