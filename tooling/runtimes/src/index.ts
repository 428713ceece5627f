export { installTool } from './install-tool.js';
export { findNode, type InstalledNode } from './node.js';
export { findPostgres, startPostgres } from './postgres.js';
export { installRuntimes, type Runtime } from './runtimes.js';
