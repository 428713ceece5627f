import { createRequire } from 'node:module';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

if (process.argv.length > 2) {
  // pnpm runs scripts at the workspace's root, but a path means what it meant where it was typed.
  process.chdir(process.env.INIT_CWD ?? '.');
  if (process.argv[2] === '--') process.argv.splice(2, 1);
  await import(pathToFileURL(createRequire(import.meta.url).resolve('@x/chunked-cli/bin/chunkcat.js')).href);
} else await import('./tour.js');
