// What React Native adds to Hermes, as far as it needs no device. The check sets POLYFILLS.
globalThis.global = globalThis;
globalThis.self = globalThis;
globalThis.console = { log: print, warn: print, error: print, assert() {} };
globalThis.performance = { now: Date.now };
globalThis.queueMicrotask = (task) => Promise.resolve().then(task);
globalThis.AbortController = require('abort-controller/dist/abort-controller').AbortController;
require('whatwg-fetch');

// The Hermes program's own rejects `undefined`, which the standard allows.
const { clearTimeout } = globalThis;
globalThis.clearTimeout = (timer) => timer && clearTimeout(timer);

if (POLYFILLS.includes('asyncIterator')) Symbol.asyncIterator ??= Symbol.for('Symbol.asyncIterator');
if (POLYFILLS.includes('text')) require('fast-text-encoding');
