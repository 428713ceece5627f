import { createRequire } from 'node:module';
import process from 'node:process';
import { run } from './run.js';

// The library finds node:zlib with this function, which Node has only since 20.16.
process.getBuiltinModule ??= createRequire(import.meta.url);

process.exitCode = await run(process.argv.slice(2), process);
