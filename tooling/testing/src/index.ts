export { outcomeOf } from './outcome.js';
export { propertyRuns } from './property-runs.js';
export { publicTestFiles } from './public-test-files.js';
export { httpGet, serve, serveHttp2 } from './server.js';
export { typeErrors } from './type-errors.js';
