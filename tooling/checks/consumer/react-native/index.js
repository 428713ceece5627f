// Babel's helpers look for Symbol.asyncIterator as they load, so the globals come first.
import './globals.js';
import './app.js';
