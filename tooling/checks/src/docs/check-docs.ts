import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { failIfAny, PACKAGES, ROOT } from '../workspace.js';
import { examplesInComments, uncheckedExamplesIn } from './doc-comments.js';
import { brokenLinksIn, type Example, examplesIn } from './markdown.js';
import { faultsInExamples } from './run-examples.js';

/**
 * Checks the links of every page, and type-checks and runs the examples in the pages and in the doc comments.
 * `only` limits it to the files whose paths contain one of the given texts.
 */
export async function checkDocs(only: readonly string[] = ['']): Promise<void> {
  const isChosen = (path: string): boolean => only.some((text) => path.includes(text));
  const pages = (await pagePaths()).filter(isChosen);
  const examples: Example[] = [];
  const faults: string[] = [];
  for (const page of pages) {
    const text = await readFile(join(ROOT, page), 'utf8');
    // An example app's README quotes parts of the app, which has a check of its own.
    if (!page.startsWith('examples/')) examples.push(...examplesIn(page, text));
    faults.push(...brokenLinksIn(join(ROOT, page), text).map((link) => `${page} has a broken link to ${link}`));
  }
  const inPages = examples.length;
  for (const file of (await sourcePaths()).filter(isChosen)) {
    const source = await readFile(join(ROOT, file), 'utf8');
    examples.push(...examplesInComments(file, source));
    faults.push(...uncheckedExamplesIn(source).map((line) => `${file}:${line} has an @example with no ts block`));
  }

  faults.push(...(examples.length > 0 ? await faultsInExamples(examples) : ['No example was found']));
  failIfAny(faults);
  console.log(`  the links of ${pages.length} pages resolve`);
  console.log(`  ${inPages} examples in pages and ${examples.length - inPages} in doc comments type-check and run`);
}

async function pagePaths(): Promise<string[]> {
  const manual = (await readdir(join(ROOT, 'docs'), { recursive: true })).filter((file) => file.endsWith('.md'));
  const apps = await readdir(join(ROOT, 'examples')).catch(() => []);
  return [
    'README.md',
    'CONTRIBUTING.md',
    ...manual.map((file) => `docs/${file}`),
    ...PACKAGES.map((name) => `packages/${name}/README.md`),
    ...apps.map((name) => `examples/${name}/README.md`).filter((page) => existsSync(join(ROOT, page))),
  ];
}

async function sourcePaths(): Promise<string[]> {
  const paths: string[] = [];
  for (const folder of PACKAGES.map((name) => `packages/${name}/src`)) {
    const files = await readdir(join(ROOT, folder), { recursive: true });
    paths.push(...files.filter((file) => /(?<!\.test)\.ts$/.test(file)).map((file) => `${folder}/${file}`));
  }
  return paths;
}
