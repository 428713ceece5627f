export { installTool } from './install-tool.js';
export { installRuntimes, type Runtime } from './runtimes.js';
