import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { transformSync } from 'esbuild';
import { onTestFinished } from 'vitest';

const DOCS = new URL('../../../docs/', import.meta.url);

/** The path of a module that holds the code under a heading of the manual. Any web address in it becomes `origin`. */
export function recipe(page, heading, origin?) {
  const [, section] = readFileSync(new URL(page, DOCS), 'utf8').split(`\n## ${heading}\n`);
  const code = /^```ts\n(.*?)^```/ms.exec(section)[1].replace(/https?:\/\/[^/'"`]+/g, origin);
  return scratchModule(code);
}

/** The path of a module that holds this TypeScript, for the length of one test. */
export function scratchModule(code) {
  // Inside this package, so that the recipe can import what it depends on.
  const folder = mkdtempSync(fileURLToPath(new URL('scratch-', import.meta.url)));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, 'recipe.js');
  writeFileSync(path, transformSync(code, { loader: 'ts' }).code);
  return path;
}
